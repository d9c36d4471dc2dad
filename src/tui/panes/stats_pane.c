/* The stats pane: live counters, a chart, what just happened, and the log. */
#include "tui/panes/panes.h"

#include <inttypes.h>
#include <math.h>

enum { MOST_COUNTERS = 10, RACE_COUNTERS = 7, COLUMN = 20, LABEL = 13, WIDE = 2 * LOG_WIDTH };

typedef struct {
    struct {
        const char *label;
        char value[32];
    } rows[MOST_COUNTERS];
    int32_t count;
} Counters;

static void add_text(Counters *counters, const char *label, const Phrase *value) {
    counters->rows[counters->count].label = label;
    snprintf(counters->rows[counters->count++].value, sizeof counters->rows->value, "%.31s",
             value->text);
}

static void add(Counters *counters, const char *label, double value) {
    Phrase phrase = {""};
    if (value >= 1e6)
        phrase_add(&phrase, value >= 1e9 ? "%.2fG" : "%.2fM", value / (value >= 1e9 ? 1e9 : 1e6));
    else
        phrase_add_value(&phrase, "", value);
    add_text(counters, label, &phrase);
}

static void add_time(Counters *counters, double seconds) {
    Phrase phrase = {""};
    if (seconds < 1e-4)
        phrase_add(&phrase, "<0.1ms");
    else
        phrase_add(&phrase, seconds < 1 ? "%.1fms" : "%.1fs",
                   seconds < 1 ? seconds * 1e3 : seconds);
    add_text(counters, "search time", &phrase);
}

static Counters counters_of(const Player *player) {
    const Metrics metrics = run_metrics(player->run);
    const SearchSummary search = run_search_summary(player->run);
    const double expanded = (double)metrics.counts.expanded;
    Counters counters = {.count = 0};
    add(&counters, "expanded", expanded);
    add(&counters, "generated", (double)metrics.counts.generated);
    if (!player->spec.algorithm->world->has_agent) {
        Phrase length = {""};
        phrase_add(&length, run_status(player->run) == RUN_REACHED ? "%.6f" : "-", metrics.length);
        add_text(&counters, "length", &length);
        add(&counters, "turns",
            run_status(player->run) == RUN_REACHED ? (double)metrics.turns : NAN);
        add(&counters, "sight checks", (double)metrics.counts.sight_checks);
        add(&counters, "re-expanded", (double)metrics.counts.reexpanded);
        add_time(&counters, metrics.seconds);
        return counters;
    }
    Phrase h = {""};
    phrase_add_value(&h, "", metrics.searches > 0 ? search.h_before : NAN);
    if (search.h_after > search.h_before)
        phrase_add_value(&h, " to ", search.h_after);
    add(&counters, "this search", (double)search.counts.expanded);
    add(&counters, "per search",
        metrics.searches > 0 ? round(expanded / (double)metrics.searches) : NAN);
    add(&counters, "moves", (double)metrics.moves);
    add(&counters, "searches", (double)metrics.searches);
    add(&counters, "plan length", search.plan_length);
    add_text(&counters, "agent's h", &h);
    add_time(&counters, metrics.seconds);
    return counters;
}

/* The expansions of the latest searches, as bars. It moves by half its width and rescales by
 * doubling, so that most searches change one character. */
static void draw_chart(const Player *player, Area area) {
    static const char ascii_bars[] = "_.,-=+*#";
    const uint64_t ended = player->done[UNIT_SEARCH];
    const uint64_t half = (uint64_t)clamp(area.rect.width - LABEL, 2, CHART_SEARCHES) / 2;
    const uint64_t first = ended > half ? ((ended - 1) / half - 1) * half : 0;
    uint64_t tallest = 1;
    for (uint64_t i = first; i < ended; i++) {
        while (tallest < player->chart[i % CHART_SEARCHES])
            tallest *= 2;
    }
    area_print(area, 0, 0, ROLE_PLAIN, "each search");
    for (uint64_t i = first; i < ended; i++) {
        const int32_t height =
            (int32_t)(UINT64_C(8) * player->chart[i % CHART_SEARCHES] / (tallest + 1));
        area_put(area, LABEL + (int32_t)(i - first), 0,
                 (Glyph){either(area.canvas, 0x2581 + height, ascii_bars[height]), ROLE_PLAIN});
    }
}

/* The label gives way to a long value. */
static void draw_counter(Area area, Point at, const char *label, const char *value) {
    const int32_t end = area_print(area, at.x, at.y, ROLE_PLAIN, "%s", label);
    const int32_t length = snprintf(NULL, 0, " %s", value);
    const int32_t x = at.x + COLUMN - 1 - length;
    area_print(area, x < end ? most(x, at.x) : x, at.y, ROLE_PLAIN, " %s", value);
}

/* Each of these returns the rows that it used. */
static int32_t draw_counters(const Player *player, Area area) {
    const Counters counters = counters_of(player);
    for (int32_t i = 0; i < counters.count; i++)
        draw_counter(area, (Point){i % 2 * COLUMN, i / 2}, counters.rows[i].label,
                     counters.rows[i].value);
    const int32_t rows = (counters.count + 1) / 2;
    if (!player->spec.algorithm->world->has_agent)
        return rows;
    draw_chart(player, area_part(area, (Rect){0, rows, area.rect.width, 1}));
    return rows + 1;
}

static int32_t draw_race_counters(const Player players[2], Area area) {
    const Counters a = counters_of(&players[0]);
    const Counters b = counters_of(&players[1]);
    area_print(area, 0, 0, ROLE_STRONG, "%*s%*c%*c", LABEL, "", LABEL, 'A', LABEL, 'B');
    for (int32_t i = 0; i < RACE_COUNTERS; i++)
        area_print(area, 0, i + 1, ROLE_PLAIN, "%-*s%*s%*s", LABEL, a.rows[i].label, LABEL,
                   a.rows[i].value, LABEL, b.rows[i].value);
    return RACE_COUNTERS + 1;
}

/* One sentence for each player and one for the cursor, `rows` rows each. */
static int32_t draw_sentences(const App *app, Area area, int32_t rows) {
    const int32_t players = (int32_t)app->playback.count;
    for (int32_t i = 0; i < players; i++) {
        Phrase phrase = {""};
        phrase_add(&phrase, "%s%s",
                   players == 1 ? ""
                   : i == 0     ? "A: "
                                : "B: ",
                   describe_progress(&app->playback.players[i]).text);
        area_wrap(area_part(area, (Rect){0, i * rows, area.rect.width, rows}), ROLE_PLAIN,
                  phrase.text);
    }
    const Area last = area_part(area, (Rect){0, players * rows, area.rect.width, rows});
    if (app->view.has_cursor)
        area_wrap(last, ROLE_STRONG, describe_node(app_player(app), app->view.cursor).text);
    else
        area_wrap(last, ROLE_FAINT, "Arrows or a click inspect a node.");
    return (players + 1) * rows;
}

static int32_t draw_numbers(const App *app, Area area) {
    const Player *players = app->playback.players;
    return app->playback.count > 1 ? draw_race_counters(players, area)
                                   : draw_counters(players, area);
}

static Area below(Area area, int32_t rows) {
    return area_part(area, (Rect){0, rows, area.rect.width, area.rect.height - rows});
}

void draw_stats_pane(App *app, Area area, Role title) {
    area_title(area, title, "Stats");
    if (area.rect.width < WIDE) {
        Area rest = below(area, 1);
        rest = below(rest, draw_numbers(app, rest));
        draw_log(app, below(rest, draw_sentences(app, rest, 2)));
        return;
    }
    /* Counters on the left and the log on the right, over the sentences. */
    const int32_t sentences = (int32_t)app->playback.count + 1;
    const int32_t rows = area.rect.height - sentences;
    const int32_t half = (area.rect.width - 1) / 2;
    draw_numbers(app, area_part(area, (Rect){0, 1, half, rows - 1}));
    area_fill(area_part(area, (Rect){half, 0, 1, rows}),
              (Glyph){either(area.canvas, 0x2502, '|'), ROLE_FAINT});
    draw_log(app, area_part(area, (Rect){half + 1, 0, area.rect.width - half - 1, rows}));
    draw_sentences(app, below(area, most(rows, 1)), 1);
}
