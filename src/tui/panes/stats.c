/* The stats pane: counters in aligned columns, and a chart of the searches. */
#include "tui/panes/panes.h"

#include "lab/measure.h"

#include <assert.h>
#include <math.h>
#include <string.h>

enum {
    USUAL_COUNTERS = 8,
    MOST_COUNTERS = USUAL_COUNTERS + (MEASURE_COUNT - FIRST_NEWER_COUNTER) + MOST_GAUGES,
    NARROW = 36,
    MOST_WIDTH = 48,
    GAP = 2,
    LABEL = 13
};

typedef struct {
    const char *label; /* a shorter one may follow, after a bar */
    Numeral value;
    double number; /* for a shorter form; 0 if there is none */
} Counter;

/* In order of importance, since a short pane shows only the first few. */
typedef struct {
    Counter rows[MOST_COUNTERS];
    int32_t count;
} Counters;

static void add_text(Counters *counters, const char *label, Numeral value) {
    counters->rows[counters->count++] = (Counter){label, value, 0};
}

static void add(Counters *counters, const char *label, double number) {
    counters->rows[counters->count++] = (Counter){label, describe_value(number), number};
}

static void add_exact(Counters *counters, const char *label, double number) {
    counters->rows[counters->count++] = (Counter){label, describe_exactly(number), number};
}

static void add_counted(Counters *counters, const Metrics *metrics, Measure counter) {
    add(counters, counter_info(counter)->on_screen, (double)counter_get(metrics, counter));
}

static void add_newer(Counters *counters, const Metrics *metrics, const World *world) {
    for (Measure counter = FIRST_NEWER_COUNTER; counter < MEASURE_COUNT; counter++) {
        if (counter_applies(counter, world))
            add_counted(counters, metrics, counter);
    }
}

/* Before and after, while the agent stands where a search has just raised it. */
static Numeral agent_h(const Player *player) {
    const SearchSummary search = run_search_summary(player->run);
    Numeral h = describe_value(run_agent_h(player->run));
    if (player->last.step == STEP_PLANNED && search.h_after > search.h_before)
        snprintf(h.text, sizeof h.text, "%.13s to %.13s", describe_value(search.h_before).text,
                 describe_value(search.h_after).text);
    return h;
}

static Counters counters_of(const Player *player) {
    const Metrics metrics = run_metrics(player->run);
    const SearchSummary search = run_search_summary(player->run);
    const double expanded = (double)metrics.counts.expanded;
    const bool reached = run_status(player->run) == RUN_REACHED;
    Counters counters = {.count = 0};
    const double optimum = player_optimum(player);
    add_counted(&counters, &metrics, MEASURE_EXPANDED);
    if (player_walks(player)) {
        add(&counters, "moves", (double)metrics.moves);
        add(&counters, "this search|latest", (double)search.counts.expanded);
        add_counted(&counters, &metrics, MEASURE_SEARCHES);
        add_text(&counters, "agent's h|h", agent_h(player));
        if (isnan(optimum))
            add(&counters, "plan length|plan", search.plan_length);
        else
            add(&counters, "optimum|best", optimum);
        add_counted(&counters, &metrics, MEASURE_GENERATED);
        add(&counters, "per search|mean",
            metrics.searches > 0 ? round(expanded / (double)metrics.searches) : NAN);
        add_newer(&counters, &metrics, run_world(player->run));
        return counters;
    }
    add_exact(&counters, "length", reached ? metrics.length : NAN);
    add_counted(&counters, &metrics, MEASURE_GENERATED);
    add_exact(&counters, "optimum|best", optimum);
    if (map_has_terrain(player->map))
        add_exact(&counters, "cost", reached ? metrics.cost : NAN);
    else
        add(&counters, counter_info(MEASURE_TURNS)->on_screen,
            reached ? (double)metrics.turns : NAN);
    add_counted(&counters, &metrics, MEASURE_REEXPANDED);
    add_newer(&counters, &metrics, run_world(player->run));
    /* A race pairs its rows by index, so the row that one racer may lack comes last. */
    if (metrics.counts.sight_checks > 0)
        add_counted(&counters, &metrics, MEASURE_SIGHT_CHECKS);
    return counters;
}

/* Ends just before column `end`. A long number loses digits, and never touches what is before. */
static void draw_value(PaneArea area, Point from, int32_t end, const Counter *counter) {
    static const char *const units[] = {"", "k", "M", "G", "T"};
    Numeral value = counter->value;
    const int unit = counter->number >= 1e3 ? least((int)log10(counter->number) / 3, 4) : 0;
    for (int decimals = 2;
         decimals >= 0 && counter->number > 0 && (int32_t)strlen(value.text) >= end - from.x;
         decimals--)
        snprintf(value.text, sizeof value.text, "%.*f%s", decimals,
                 counter->number / pow(1e3, unit), units[unit]);
    area_print(area, most(end - (int32_t)strlen(value.text), from.x + 1), from.y, ROLE_STRONG, "%s",
               value.text);
}

/* The expansions of the latest searches, as bars. It moves by half its width and rescales by
 * doubling, so that most searches change one character. */
static void draw_chart(const Player *player, PaneArea area) {
    static const char ascii_bars[] = " _.-=+*#";
    const uint64_t *chart = player->history.chart;
    const uint64_t ended = player->done[UNIT_SEARCH];
    const uint64_t half = (uint64_t)clamp(area.rect.width - LABEL, 2, CHART_SEARCHES) / 2;
    const uint64_t first = ended > half ? ((ended - 1) / half - 1) * half : 0;
    uint64_t tallest = 1;
    for (uint64_t i = first; i < ended; i++) {
        while (tallest < chart[i % CHART_SEARCHES])
            tallest *= 2;
    }
    area_print(area, 0, 0, ROLE_FAINT, "each search");
    for (uint64_t i = first; i < ended; i++) {
        const int32_t height = 1 + (int32_t)(7 * chart[i % CHART_SEARCHES] / (tallest + 1));
        area_put(
            area, LABEL + (int32_t)(i - first), 0,
            glyph_of(either(area.canvas, LOWEST_BAR + height, ascii_bars[height]), ROLE_FAINT));
    }
}

/* Returns the column after the label. */
static int32_t draw_label(PaneArea area, Point at, const char *label) {
    const char *bar = strchr(label, '|');
    if (bar != NULL && area.rect.width < NARROW)
        return area_print(area, at.x, at.y, ROLE_FAINT, "%s", bar + 1);
    return area_print(area, at.x, at.y, ROLE_FAINT, "%.*s", (int)strcspn(label, "|"), label);
}

/* Returns the columns that every other counter needs, from the first or from the second. */
static int32_t columns_needed(PaneArea area, const Counters *counters, int32_t first) {
    int32_t columns = 0;
    for (int32_t i = first; i < counters->count; i += 2) {
        const Counter *counter = &counters->rows[i];
        const int32_t label = draw_label(area_nowhere(area), (Point){0, 0}, counter->label);
        columns = most(columns, label + 1 + (int32_t)strlen(counter->value.text));
    }
    return columns;
}

/* Gives the algorithm's own numbers the second row, so that even a short pane has them. */
static void insert_gauges(Counters *counters, const Insight *insight) {
    enum { ROW = 2 };
    static_assert(MOST_GAUGES == (int)ROW, "the gauges fill one row");
    if (insight->gauge_count == 0)
        return;
    Counter *second = &counters->rows[ROW];
    memmove(second + ROW, second, (size_t)(counters->count - ROW) * sizeof *second);
    counters->count += ROW;
    second[1] = (Counter){.label = ""};
    for (size_t i = 0; i < insight->gauge_count; i++) {
        const Gauge gauge = insight->gauges[i];
        second[i] = (Counter){gauge.name, describe_value(gauge.value), gauge.value};
    }
}

static void draw_counters(const Player *player, PaneArea area) {
    Counters counters = counters_of(player);
    insert_gauges(&counters, &player->survey.insight);
    /* In a narrow pane all lengths lose their last decimals alike, so that they still compare. */
    for (int32_t i = 0; i < counters.count && area.rect.width < NARROW; i++) {
        if (counters.rows[i].number > 0)
            counters.rows[i].value = describe_value(counters.rows[i].number);
    }
    const int32_t width = least(area.rect.width, MOST_WIDTH);
    const int32_t spare = width - GAP - columns_needed(area, &counters, 1);
    const int32_t ends[] = {clamp(columns_needed(area, &counters, 0), width / 2, spare), width};
    for (int32_t i = 0; i < counters.count; i++) {
        const int32_t x =
            draw_label(area, (Point){i % 2 * (ends[0] + GAP), i / 2}, counters.rows[i].label);
        draw_value(area, (Point){x, i / 2}, ends[i % 2], &counters.rows[i]);
    }
    if (player_walks(player))
        draw_chart(player, area_below(area, (counters.count + 1) / 2));
}

/* One row a counter, and the racers' names in the title. */
static void draw_race(const Player players[2], PaneArea area) {
    const Counters both[] = {counters_of(&players[0]), counters_of(&players[1])};
    const Counters *longer = both[1].count > both[0].count ? &both[1] : &both[0];
    /* The fourth counter tells more of a race than the third. */
    static const int32_t order[USUAL_COUNTERS] = {0, 1, 3, 2, 4, 5, 6, 7};
    const int32_t column = least(area.rect.width / 3, LABEL);
    for (int32_t racer = 0; racer < 2; racer++) {
        const int32_t end = least(area.rect.width, 3 * LABEL) - (1 - racer) * column;
        area_print(area, end - 2, 0, ROLE_STRONG, " %c ", 'A' + racer);
        for (int32_t y = 1; y <= longer->count; y++) {
            const int32_t i = y <= USUAL_COUNTERS ? order[y - 1] : y - 1;
            draw_label(area, (Point){0, y}, longer->rows[i].label);
            draw_value(area, (Point){end - column, y}, end,
                       i < both[racer].count ? &both[racer].rows[i] : &(Counter){.value = {"0"}});
        }
    }
}

void draw_stats(const App *app, PaneArea area) {
    area_title(area, title_role(app, PANE_STATS), "Stats");
    if (app->playback.count > 1)
        draw_race(app->playback.players, area);
    else
        draw_counters(app->playback.players, area_below(area, 1));
}
