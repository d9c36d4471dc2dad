/* The keys that drive a run or a race. */
#include "tui/actions/actions.h"

#include "base/clock.h"

/* Every key that moves the run brings the panes and the log back to it. */
static bool may_move(App *app, int direction) {
    app->watch = WATCH_RUN;
    app->log.scroll = 0;
    if (direction < 0 || !playback_is_over(&app->playback))
        return true;
    stepper_leave(&app->playback.stepper, app->playback.players);
    app_say(app, "The run is over: r restarts it, b and E step back.");
    return false;
}

/* A replay has not arrived yet, so only its own unit can be counted from where it is going. */
static bool waits_for_replay(const App *app, Unit unit) {
    const PlayTarget *target = &app->playback.players[0].target;
    if (stepper_is_busy(&app->playback.stepper))
        return true;
    return playback_is_replaying(&app->playback) &&
           (target->unit != unit || target->count == UINT64_MAX);
}

static void step(App *app, Unit unit, int direction) {
    if (!waits_for_replay(app, unit) && may_move(app, direction))
        playback_step(&app->playback, unit, direction);
}

void toggle_play(App *app, int amount) {
    (void)amount;
    Playback *playback = &app->playback;
    if (playback_is_replaying(playback))
        return;
    if (playback->mode == MODE_PLAYING || playback_is_busy(playback))
        playback_pause(playback);
    else if (may_move(app, 1))
        playback_play(playback, clock_seconds());
}

void step_move(App *app, int amount) {
    if (amount > 0 && app->playback.mode == MODE_CONFIRMING)
        toggle_play(app, 0);
    else
        step(app, UNIT_MOVE, amount);
}

void step_expansion(App *app, int amount) {
    step(app, UNIT_TICK, amount);
}

void step_search(App *app, int amount) {
    step(app, UNIT_SEARCH, amount);
}

void jump(App *app, int amount) {
    if (may_move(app, amount))
        playback_aim(&app->playback, (PlayTarget){.count = amount > 0 ? UINT64_MAX : 0});
}

void run_to_cursor(App *app, int amount) {
    (void)amount;
    if (!app->view.has_cursor) {
        app_say(app, "First put the cursor on a node, with the arrows, g or a click.");
    } else if (!playback_is_replaying(&app->playback) && may_move(app, 1)) {
        playback_aim(
            &app->playback,
            (PlayTarget){.count = UINT64_MAX, .stop_at_cell = true, .cell = app->view.cursor});
        app->watch = WATCH_CURSOR;
    }
}

void restart(App *app, int amount) {
    (void)amount;
    app_stop_runs(app, true);
    app_start_runs(app);
    app->watch = WATCH_RUN;
}

/* Starts the clock again, since the steps under way were planned with the old settings. */
static void retime(Playback *playback) {
    if (playback->mode == MODE_PLAYING || playback->mode == MODE_CONFIRMING)
        playback_play(playback, clock_seconds());
}

void change_rate(App *app, int amount) {
    Playback *playback = &app->playback;
    playback->rate = rate_beyond(playback->rate, amount);
    app->rate_chosen = true;
    if (playback->mode == MODE_PLAYING)
        retime(playback);
}

void toggle_rate_unit(App *app, int amount) {
    (void)amount;
    if (!player_walks(app_player(app))) {
        app_say(app, "On a known map there are no moves: the rate counts expansions.");
        return;
    }
    app->playback.by_expansion = !app->playback.by_expansion;
    retime(&app->playback);
}

void toggle_confirm(App *app, int amount) {
    (void)amount;
    app->playback.confirm = !app->playback.confirm;
    retime(&app->playback);
}

static void set_racers(App *app, size_t count, const Spec *rival) {
    app_stop_runs(app, true);
    app->playback.count = count;
    app->playback.players[1].spec = *rival;
    app->spec_chosen = true;
    app->watch = WATCH_RUN;
    app_start_runs(app);
}

static bool start_race(App *app, const char *text, Error *error) {
    const World *world = app->playback.players[0].spec.algorithm->world;
    Spec rival;
    if (!spec_parse(text, &rival, error))
        return false;
    if (rival.algorithm->world != world)
        return FAIL(error, "%s is not of the %s world", rival.algorithm->name, world->name);
    if (!spec_suits_map(&rival, &app->document.map, error))
        return false;
    set_racers(app, 2, &rival);
    log_note(&app->log, ENTRY_NOTICE, spec_warning(&rival, &app->document.map).text);
    app_say(app, "Both step together. d finds their first difference; v ends the race.");
    return true;
}

/* Returns the rival that a course is most likely to ask for, or else one that suits the map. */
static Spec natural_rival(const Spec *spec, const Map *map) {
    const char *const *pair = spec->algorithm->world->rivals;
    const char *name = spec->algorithm == algorithm_find(pair[0]) ? pair[1] : pair[0];
    const Spec rival = spec_switch(spec, algorithm_find(name));
    Error refused;
    return spec_suits_map(&rival, map, &refused) ? rival : spec_switch(spec, &dijkstra_algorithm);
}

void toggle_race(App *app, int amount) {
    (void)amount;
    const Spec rival = app->replay != NULL
                           ? app->claimed
                           : natural_rival(&app->playback.players[0].spec, &app->document.map);
    if (app->playback.count > 1) {
        set_racers(app, 1, &rival);
        return;
    }
    Phrase suggestion = {""};
    phrase_add_spec(&suggestion, &rival);
    dialog_prompt(&app->dialog, "Race against (name,option=value):", suggestion.text, start_race);
}

static bool has_shown_fault(const void *replay, const Run *run) {
    return replay_has_shown_fault(replay, run);
}

/* The first press goes there, and the second has the whole verdict. A rival goes back to the start,
 * since it has no such place. */
static void find_fault(App *app) {
    const ReplayFault *fault = replay_fault(app->replay);
    Playback *playback = &app->playback;
    if (fault == NULL ||
        (playback->players[0].target.until != NULL && !playback_is_busy(playback))) {
        app->dialog.page = PAGE_VERDICT;
        app->dialog.page_scroll = 0;
        return;
    }
    playback_aim(playback, (PlayTarget){.count = 0});
    playback->resumed = clock_seconds();
    player_aim(&playback->players[0], (PlayTarget){.behind = true,
                                                   .count = UINT64_MAX,
                                                   .until = has_shown_fault,
                                                   .context = app->replay});
    if (playback->count > 1)
        app->arrangement.focus = PANE_MAP;
    app->log.scroll = 0;
    place_cursor(app, fault->at);
    if (app->view.scale.high < SYMBOL_SCALE) /* the marks need their symbols */
        zoom_at(app, -1, app->view.cursor);
}

void find_difference(App *app, int amount) {
    (void)amount;
    if (app->replay != NULL)
        find_fault(app);
    else if (app->playback.count < 2 || app->playback.players[0].run == NULL)
        app_say(app, "That is for a race; v starts one.");
    else if (may_move(app, -1))
        playback_compare(&app->playback);
}
