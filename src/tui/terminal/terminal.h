/* The real terminal: showing a canvas, waiting for input, and surviving signals. */
#ifndef FOGPATH_TUI_TERMINAL_TERMINAL_H
#define FOGPATH_TUI_TERMINAL_TERMINAL_H

#include "base/error.h"
#include "tui/terminal/canvas.h"
#include "tui/terminal/input.h"

typedef struct Terminal Terminal;

typedef enum {
    WOKEN_BY_TIME,
    WOKEN_BY_INPUT,
    WOKEN_TO_REDRAW, /* resized, or back from Ctrl-Z */
    WOKEN_TO_EXIT    /* hung up, or told to stop */
} Wakening;

/* Takes over the terminal. With `keys_from_tty`, standard input has been used for something else.
 */
Terminal *terminal_open(bool ascii, bool keys_from_tty, Error *error);

/* Puts it back as it was. Returns the signal that asked for the exit, or 0. */
int terminal_close(Terminal *terminal);

/* Of the terminal's present size. */
Canvas *terminal_canvas(Terminal *terminal);

/* Sends what changed in the canvas, or about `budget` bytes of it, and says how many it took. */
size_t terminal_show(Terminal *terminal, size_t budget, bool *whole);

/* Clears the screen, so that the next terminal_show sends everything. */
void terminal_forget(Terminal *terminal);

/* Sleeps for up to that many seconds, which may be INFINITY. */
Wakening terminal_wait(Terminal *terminal, double seconds, Input *input);

bool terminal_has_input(const Terminal *terminal);

#endif
