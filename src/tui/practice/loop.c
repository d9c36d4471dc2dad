/* The loop of the practice screen: draw, wait, take a key. */
#include "tui/practice/loop.h"

#include "tui/practice/pages.h"
#include "tui/terminal/terminal.h"

static bool loop(PracticeDesk *desk, Terminal *terminal, Theme theme, Error *error) {
    bool stale = true; /* the terminal does not show the present state */
    while (!desk->wants_quit) {
        if (stale) {
            ScreenCanvas *canvas = terminal_canvas(terminal);
            canvas->theme = theme;
            pages_draw(desk, canvas);
        }
        /* A burst of keys is answered only once. */
        if (stale && !terminal_has_input(terminal)) {
            terminal_show(terminal);
            stale = false;
        }
        Input input;
        const Wakening wakening = terminal_wait(terminal, INFINITY, &input);
        if (wakening == WOKEN_TO_EXIT)
            return true;
        if (wakening == WOKEN_BY_INPUT && input.key == CONTROL('L'))
            terminal_forget(terminal);
        else if (wakening == WOKEN_BY_INPUT && !desk_take_input(desk, input, error))
            return false;
        if (wakening != WOKEN_BY_TIME)
            stale = true;
    }
    return true;
}

bool practise_on_screen(Practice *practice, Theme theme, bool ascii, int *exit_signal,
                        Error *error) {
    PracticeDesk *desk = calloc(1, sizeof *desk);
    if (desk == NULL)
        return FAIL_MEMORY(error);
    desk_init(desk, practice);
    Terminal *terminal = terminal_open(ascii, false, error);
    const bool ok = terminal != NULL && loop(desk, terminal, theme, error);
    if (terminal != NULL)
        *exit_signal = terminal_close(terminal);
    free(desk);
    return ok;
}
