/* The interactive program. */
#ifndef FOGPATH_TUI_SCREEN_H
#define FOGPATH_TUI_SCREEN_H

#include "tui/app.h"

/* What to tell the user, and how to end, once the terminal is theirs again. */
typedef struct {
    Notice farewell;
    int exit_signal;
} ScreenEnding;

bool screen_run(ScreenSetup *setup, ScreenEnding *ending, Error *error);

#endif
