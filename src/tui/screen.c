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

/* Frames that no key asked for are spaced and cut short, to stay under 40 KB in any second. */
static const double FRAMES_A_SECOND = 30;
static const double BYTES_A_SECOND = 35000;
enum { FRAME_BYTES = 4000 };

typedef struct {
    double next_frame; /* the clock at which one may follow */
    bool stale;
} Pace;

static Pace show(App *app, Terminal *terminal, size_t budget) {
    if (app->wants_redraw)
        terminal_forget(terminal);
    app->wants_redraw = false;
    draw_app(app, terminal_canvas(terminal));
    bool whole = false;
    const double bytes = (double)terminal_show(terminal, budget, &whole);
    const double wait = fmax(1 / FRAMES_A_SECOND, fmin(bytes, FRAME_BYTES) / BYTES_A_SECOND);
    return (Pace){clock_seconds() + wait, !whole || playback_is_replaying(&app->playback)};
}

static void loop(App *app, Terminal *terminal) {
    Playback *playback = &app->playback;
    Pace pace = show(app, terminal, SIZE_MAX);
    while (!app->wants_quit) {
        const double wake =
            fmin(playback_next_work(playback), pace.stale ? pace.next_frame : INFINITY);
        Input input;
        const Wakening wakening = terminal_wait(terminal, wake - clock_seconds(), &input);
        if (wakening == WOKEN_TO_EXIT)
            return;
        const bool key = wakening == WOKEN_BY_INPUT;
        if (key)
            dispatch(app, input);
        /* A step that a key asked for belongs in its answer, but a run that goes on anyway can
         * wait. */
        const bool can_wait =
            key && playback->mode == MODE_PLAYING && !playback_is_replaying(playback);
        const bool last = !terminal_has_input(terminal);
        const bool worked =
            !can_wait && playback_work(playback, key && last ? KEY_SLICE_SECONDS : SLICE_SECONDS);

        /* A key is answered at once, but a burst of them only once. So is the end of the work. */
        const bool finished = worked && isinf(playback_next_work(playback));
        pace.stale |= worked || wakening != WOKEN_BY_TIME;
        if (last && (wakening != WOKEN_BY_TIME || finished))
            pace = show(app, terminal, SIZE_MAX);
        else if (pace.stale && clock_seconds() >= pace.next_frame)
            pace = show(app, terminal, FRAME_BYTES);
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
        loop(&app, terminal);
        /* Before the terminal is touched again: writing to a dead connection may never return. */
        if (!app.wants_quit && document_is_edited(&app.document))
            rescue_edits(&app, &ending->farewell);
        ending->exit_signal = terminal_close(terminal);
    }
    app_free(&app);
    return ok;
}
