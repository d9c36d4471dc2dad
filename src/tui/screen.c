/* The main loop: wait, take a key, work a little, draw. */
#include "tui/screen.h"

#include "base/clock.h"
#include "tui/actions/keys.h"
#include "tui/panes/panes.h"
#include "tui/terminal/terminal.h"

#include <math.h>

/* Work comes in slices, so that a key never waits behind a search. The slice that a key starts is
 * longer, so that most steps and edits are done by the time of its answer. */
static const double SLICE_SECONDS = 0.005;
static const double KEY_SLICE_SECONDS = 0.015;

static void show(App *app, Terminal *terminal) {
    if (app->wants_redraw)
        terminal_forget(terminal);
    app->wants_redraw = false;
    draw_app(app, terminal_canvas(terminal));
    terminal_show(terminal);
}

/* Returns true if anything changed. A step that a key asked for belongs in its answer, but a run
 * that goes on anyway can wait. */
static bool work_after_key(Playback *playback, bool more_keys) {
    if (playback->mode == MODE_PLAYING && !playback_is_replaying(playback))
        return false;
    return playback_work(playback, more_keys ? SLICE_SECONDS : KEY_SLICE_SECONDS);
}

static void loop(App *app, Terminal *terminal) {
    Playback *playback = &app->playback;
    bool stale = true; /* the terminal does not show the present state */
    FrameCause cause = FRAME_FOR_KEY;
    while (!app->wants_quit) {
        /* A burst of keys is answered only once. */
        if (stale && !terminal_has_input(terminal) &&
            clock_seconds() >= terminal_next_frame(terminal, cause)) {
            show(app, terminal);
            stale = playback_is_replaying(playback);
            cause = FRAME_UNASKED;
        }
        const double next_frame = stale ? terminal_next_frame(terminal, cause) : INFINITY;
        const double wake = fmin(playback_next_work(playback), next_frame);
        Input input;
        const Wakening wakening = terminal_wait(terminal, wake - clock_seconds(), &input);
        if (wakening == WOKEN_TO_EXIT)
            return;
        bool worked = false;
        if (wakening == WOKEN_BY_INPUT) {
            dispatch(app, input);
            worked = work_after_key(playback, terminal_has_input(terminal));
        } else {
            worked = playback_work(playback, SLICE_SECONDS);
        }
        /* The end of the work is shown as promptly as a key. */
        const bool finished = worked && isinf(playback_next_work(playback));
        if (wakening != WOKEN_BY_TIME || finished)
            cause = FRAME_FOR_KEY;
        if (worked || wakening != WOKEN_BY_TIME)
            stale = true;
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
    App app;
    Terminal *terminal = NULL;
    if (app_init(&app, setup, error))
        terminal = terminal_open(setup->ascii, setup->keys_from_tty, error);
    const bool ok = terminal != NULL;
    if (ok) {
        if (!setup->ascii && terminal_is_limited_by_locale())
            log_note(&app.log, ENTRY_NOTICE, "For the full picture, start with LC_ALL=C.UTF-8.");
        loop(&app, terminal);
        /* Before the terminal is touched again: writing to a dead connection may never return. */
        if (!app.wants_quit && document_is_edited(&app.document))
            rescue_edits(&app, &ending->farewell);
        ending->exit_signal = terminal_close(terminal);
    }
    app_free(&app);
    return ok;
}
