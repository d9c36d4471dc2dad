/* The main loop: wait, take a key, work a little, draw. */
#include "tui/screen.h"

#include "base/clock.h"
#include "tui/actions/keys.h"
#include "tui/panes/panes.h"
#include "tui/terminal/terminal.h"

#include <math.h>

/* Work comes in slices this long, so that a key never waits behind a search. */
static const double SLICE_SECONDS = 0.005;

/* Frames that no key asked for are spaced to stay under both of these. */
static const double FRAMES_A_SECOND = 30;
static const double BYTES_A_SECOND = 40000;

/* Draws, and returns the clock at which the next frame may follow. */
static double show(App *app, Terminal *terminal) {
    if (app->wants_redraw)
        terminal_forget();
    app->wants_redraw = false;
    draw_app(app, terminal_canvas(terminal));
    const size_t bytes = terminal_show(terminal);
    return clock_seconds() + fmax(1 / FRAMES_A_SECOND, (double)bytes / BYTES_A_SECOND);
}

static void loop(App *app, Terminal *terminal) {
    double next_frame = show(app, terminal);
    bool stale = false;
    while (!app->wants_quit) {
        const double wake = fmin(playback_next_work(&app->playback), stale ? next_frame : INFINITY);
        Input input;
        const Wakening wakening = terminal_wait(terminal, wake - clock_seconds(), &input);
        if (wakening == WOKEN_TO_EXIT)
            return;
        if (wakening == WOKEN_BY_INPUT)
            dispatch(app, input);
        /* A step that a key asked for belongs in its answer, but a run that goes on anyway can
         * wait. */
        const bool can_wait = wakening == WOKEN_BY_INPUT && app->playback.mode == MODE_PLAYING;
        const bool worked = !can_wait && playback_work(&app->playback, SLICE_SECONDS);

        /* A key is answered at once, but a burst of them only once. So is the end of the work. */
        const bool answered = wakening != WOKEN_BY_TIME && !terminal_has_input(terminal);
        const bool finished =
            worked && isinf(playback_next_work(&app->playback)) && !terminal_has_input(terminal);
        stale = stale || worked || wakening != WOKEN_BY_TIME;
        if (answered || finished || (stale && clock_seconds() >= next_frame)) {
            next_frame = show(app, terminal);
            stale = false;
        }
    }
}

static void rescue_edits(App *app, Notice *farewell) {
    char path[PATH_SIZE];
    Error error;
    if (document_rescue(&app->document, path, &error))
        snprintf(farewell->text, sizeof farewell->text, "the unsaved edits are in %.900s", path);
    else
        snprintf(farewell->text, sizeof farewell->text, "the edits are lost: %.900s", error.text);
}

bool screen_run(ScreenSetup *setup, ScreenEnding *ending, Error *error) {
    *ending = (ScreenEnding){.exit_signal = 0};
    Terminal *terminal = terminal_open(setup->ascii, setup->keys_from_tty, error);
    if (terminal == NULL) {
        map_free(&setup->map);
        return false;
    }
    const Canvas *canvas = terminal_canvas(terminal);
    App app;
    const bool ok = app_init(&app, setup, (Point){canvas->width, canvas->height}, error);
    if (ok)
        loop(&app, terminal);
    /* Before the terminal is touched again: writing to a dead connection may never return. */
    if (!app.wants_quit && document_is_edited(&app.document))
        rescue_edits(&app, &ending->farewell);
    ending->exit_signal = terminal_close(terminal);
    app_free(&app);
    return ok;
}
