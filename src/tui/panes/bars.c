/* The status line and the key bar. */
#include "base/escape.h"
#include "tui/actions/keys.h"
#include "tui/panes/panes.h"

#include <math.h>
#include <string.h>

enum { LEAST_SPEC_COLUMNS = 16 };

static const char *state_of(const Playback *playback) {
    static const char *const endings[] = {[RUN_ACTIVE] = "paused",
                                          [RUN_REACHED] = "reached",
                                          [RUN_UNREACHABLE] = "no path",
                                          [RUN_FAILED] = "failed"};
    const Run *run = playback->players[0].run;
    if (playback->mode == MODE_CONFIRMING)
        return "waiting";
    if (playback_is_replaying(playback))
        return "replay";
    if (playback->mode == MODE_PLAYING || playback_is_busy(playback))
        return "running";
    if (playback_is_over(playback) && player_follows_trace(playback->players))
        return "ended";
    if (run == NULL)
        return endings[RUN_FAILED];
    return endings[playback_is_over(playback) ? run_status(run) : RUN_ACTIVE];
}

static Phrase describe_option(OptionId option, const char *value) {
    const OptionInfo *info = option_info(option);
    Phrase phrase = {""};
    if (info->kind == OPTION_IS_SWITCH || option == OPTION_TIES)
        phrase_add(&phrase, "  %s", option == OPTION_TIES ? value : info->name);
    else
        phrase_add(&phrase, "  %s %s", info->name, value);
    return phrase;
}

/* Names the algorithm, every option that is not at its default, and the options in `also`. */
static Phrase describe_spec(const Spec *spec, uint32_t also) {
    const Spec usual = spec_default(spec->algorithm);
    Phrase phrase = {""};
    phrase_add(&phrase, "%s", spec->algorithm->name);
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        char value[OPTION_TEXT_SIZE];
        const bool changed = spec_differs(spec, &usual, option, value);
        if (spec_takes(spec, option) && option != OPTION_RULES &&
            (changed || (also & TAKES(option))))
            phrase_add(&phrase, "%s", describe_option(option, value).text);
    }
    return phrase;
}

void draw_status_line(const App *app, PaneArea area) {
    const Playback *playback = &app->playback;
    const Player *player = app_player(app);
    const uint32_t rules =
        TAKES(OPTION_TIES) | (player_walks(player) ? TAKES(OPTION_SENSE) | TAKES(OPTION_REPLAN)
                                                   : TAKES(OPTION_HEURISTIC));
    Phrase rate = {""};
    phrase_add(&rate, "%s", playback->confirm ? " confirm " : "");
    if (isfinite(playback->rate))
        phrase_add(&rate, " %g %s/s ", playback->rate,
                   playback_unit(playback) == UNIT_MOVE ? "moves" : "nodes");
    else
        phrase_add(&rate, " unlimited ");

    area_fill(area, glyph_of(' ', ROLE_BAR));
    const bool trace = player_follows_trace(player);
    const int32_t x = area_print(area, 0, 0, ROLE_BAR, " %-7s  %s%s%s", state_of(playback),
                                 app_racer_name(app, player, false),
                                 playback->count > 1 ? ": " : "", trace ? "trace of " : "");
    const int32_t room = most(area.rect.width - x - (int32_t)strlen(rate.text), LEAST_SPEC_COLUMNS);

    /* Short of room, the defaults go first, and then whole words. */
    const Spec settled = spec_on_map(trace ? &app->claimed : &player->spec, &app->document.map);
    Phrase spec = describe_spec(&settled, rules);
    if ((int32_t)strlen(spec.text) > room)
        spec = describe_spec(&settled, 0);
    const bool cut = (int32_t)strlen(spec.text) > room;
    area_print(area, x, 0, ROLE_BAR, "%.*s%s", (int)wrap_length(spec.text, cut ? room - 3 : room),
               spec.text, cut ? "..." : "");
    area_print(area, x + room, 0, ROLE_BAR, "%s", rate.text);
}

/* Returns what the user most needs to know just now, or NULL if that is the usual keys. */
static const char *hint_of(const App *app) {
    static const char *const pens[] = {
        [PEN_HIDDEN_WALLS] = "Pen: hidden walls. Move or drag to draw; D changes it, Esc lifts it.",
        [PEN_KNOWN_WALLS] = "Pen: known walls. Move or drag to draw; D changes it, Esc lifts it.",
        [PEN_ERASER] = "Pen: eraser. Move or drag to erase; D or Esc lifts it.",
        [PEN_TERRAIN] = "Pen: terrain. Move or drag to paint; T changes the price, Esc lifts it."};
    const Playback *playback = &app->playback;
    const Player *players = playback->players;
    const uint64_t a = players[0].done[UNIT_TICK];
    const uint64_t b = players[1].done[UNIT_TICK];
    if (playback_is_replaying(playback) && app->pen == PEN_UP)
        return "Replaying from the start to get there. Esc stops where it has got to.";
    if (playback->stepper.has_failed && playback->mode == MODE_PAUSED)
        return "The plain search cannot get here, so there are no lines to show. r restarts.";
    if (playback->mode == MODE_CONFIRMING)
        return "Enter makes the next move; c stops asking.";
    if (players[0].target.until != NULL && playback->mode == MODE_PAUSED)
        return "This is the first fault. d again has the whole verdict; E steps back.";
    if (playback->difference > 0 && (a > b ? a : b) == playback->difference)
        return "This is the first difference. E steps back to just before it.";
    if (players[0].target.stop_at_cell && player_is_over(players) &&
        !point_equal(players[0].node.at, players[0].target.cell))
        return "The run ended before that node was expanded. Home goes back to the start.";
    if (playback->never_differ && playback_is_over(playback))
        return "There is no difference: both expand the same nodes and make the same moves.";
    return pens[app->pen];
}

static bool is_for_code(const Reminder *reminder) {
    return strcmp(reminder->keys, ".") == 0;
}

/* Returns the word for a key just now, or NULL if it is not worth a place. */
static const char *word_for(const App *app, const Reminder *reminder) {
    if (is_for_code(reminder) && !app_has_code(app))
        return NULL;
    return player_walks(app_player(app)) ? reminder->in_fog : reminder->on_known_map;
}

/* Until the run starts, the sentence names the key for the pseudocode, so the bar need not. */
static int32_t rank_of(const App *app, const Reminder *reminder) {
    if (is_for_code(reminder) && !app_shows_code(app) && app_player(app)->done[UNIT_TICK] == 0)
        return LAST_RANK;
    return app->playback.mode == MODE_PLAYING ? reminder->rank_playing : reminder->rank_paused;
}

static const Reminder *reminder_for(const App *app, size_t index) {
    return app_shows_code(app) ? reminder_with_code_at(index) : reminder_at(index);
}

/* Draws the keys up to a rank, and returns the columns that they take. */
static int32_t draw_keys(const App *app, PaneArea area, int32_t last_rank) {
    int32_t x = 0;
    for (size_t i = 0; reminder_for(app, i) != NULL; i++) {
        const Reminder *reminder = reminder_for(app, i);
        const char *word = word_for(app, reminder);
        if (word == NULL || rank_of(app, reminder) > last_rank)
            continue;
        if (i == 0 && app->playback.mode == MODE_PLAYING)
            word = "pause";
        x = area_print(area, x > 0 ? x + 2 : 0, 0, ROLE_STRONG, "%s", reminder->keys);
        x = area_print(area, x, 0, ROLE_FAINT, " %s", word);
    }
    return x;
}

void draw_key_bar(const App *app, PaneArea area) {
    if (hint_of(app) != NULL) {
        area_print(area, 0, 0, ROLE_STRONG, "%s", hint_of(app));
        return;
    }
    /* The last column stays empty, since some terminals cannot write in that corner. */
    int32_t rank = LAST_RANK;
    while (rank > 0 && draw_keys(app, area_nowhere(area), rank) >= area.rect.width)
        rank--;
    draw_keys(app, area, rank);
}
