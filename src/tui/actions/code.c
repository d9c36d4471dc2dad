/* The keys for the pseudocode. */
#include "tui/actions/actions.h"

/* Says why not, if the run has no pseudocode to show. */
static bool has_code(App *app) {
    const Player *player = app_player(app);
    if (app->playback.count > 1)
        app_say(app, "The pseudocode is for one run at a time; v ends the race.");
    else if (player_follows_trace(player))
        app_say(app, "A trace does not say which lines its program ran.");
    else if (player->spec.ancestors)
        app_say(app, "There is no pseudocode for theta with ancestors; o has the options.");
    else if (pseudocode_of(&player->spec).count == 0)
        app_say(app, "There is pseudocode for %s; m has the menu.", pseudocode_names().text);
    else
        return player->run != NULL;
    return false;
}

void toggle_code(App *app, int amount) {
    (void)amount;
    if (!has_code(app))
        return;
    app->arrangement.wants_code = !app->arrangement.wants_code;
    app->watch = WATCH_RUN;
    if (app->playback.stepper.phase != STEPPER_IDLE)
        playback_pause(&app->playback);
}

void step_line(App *app, int amount) {
    Playback *playback = &app->playback;
    const Stepper *stepper = &playback->stepper;
    if (!has_code(app) || (playback_is_replaying(playback) && !stepper_is_busy(stepper)))
        return;
    app->arrangement.wants_code = true;
    app->watch = WATCH_RUN;
    app->log.scroll = 0;
    if (stepper->phase == STEPPER_IDLE)
        playback_pause(playback);
    const bool is_at_end = stepper->phase == STEPPER_IDLE
                               ? playback_is_over(playback)
                               : stepper_is_at_end(stepper, playback->players);
    if (amount > 0 && is_at_end)
        app_say(app, "The run is over: r restarts it, and the comma steps a line back.");
    else
        stepper_move(&playback->stepper, playback->players, amount);
}
