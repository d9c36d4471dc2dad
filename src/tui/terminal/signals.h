/* Signals as events: each one becomes a byte in a pipe, so that poll() cannot sleep through it. */
#ifndef FOGPATH_TUI_TERMINAL_SIGNALS_H
#define FOGPATH_TUI_TERMINAL_SIGNALS_H

#include <stdbool.h>

/* Catches the signals that end, suspend or resize a terminal program. Returns the descriptor to
 * wait on, or -1. */
int signals_catch(void);
void signals_release(void);

/* The next signal that arrived, or 0. */
int signals_next(void);

/* Whether a signal ends the program. The others suspend it, continue it or resize its window. */
bool signal_ends(int number);

/* Stops the process as Ctrl-Z would, and returns when it is continued. */
void signals_suspend(void);

#endif
