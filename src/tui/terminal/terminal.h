/* The real terminal: showing a canvas, waiting for input, and surviving signals. */
#ifndef FOGPATH_TUI_TERMINAL_TERMINAL_H
#define FOGPATH_TUI_TERMINAL_TERMINAL_H

#include "base/error.h"
#include "tui/terminal/canvas.h"
#include "tui/terminal/input.h"
#include "tui/terminal/pace.h"

typedef struct Terminal Terminal;

typedef enum {
    WOKEN_BY_TIME, /* or by the receipt for a frame */
    WOKEN_BY_INPUT,
    WOKEN_TO_REDRAW, /* resized, or back from Ctrl-Z */
    WOKEN_TO_EXIT    /* hung up, or told to stop */
} Wakening;

/* Takes over the terminal. With `keys_from_tty`, standard input has been used for something else.
 */
Terminal *terminal_open(bool ascii, bool keys_from_tty, Error *error);

/* Puts it back as it was. Returns the signal that asked for the exit, or 0. */
int terminal_close(Terminal *terminal);

/* Returns the canvas to draw on, which has the terminal's present size. */
ScreenCanvas *terminal_canvas(Terminal *terminal);

/* Whether the open terminal could show more than ASCII, if only the locale were UTF-8. */
bool terminal_is_limited_by_locale(void);

/* Sends what has changed in the canvas. */
void terminal_show(Terminal *terminal);

/* Returns the clock at which the link to the terminal will be ready for another frame. */
double terminal_next_frame(const Terminal *terminal, FrameCause cause);

/* Takes the terminal's size again, and makes the next terminal_show send everything. */
void terminal_forget(Terminal *terminal);

/* Sleeps for up to that many seconds, which may be INFINITY. */
Wakening terminal_wait(Terminal *terminal, double seconds, Input *input);

bool terminal_has_input(const Terminal *terminal);

#endif
