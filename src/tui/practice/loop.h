/* Practice on the screen. */
#ifndef FOGPATH_TUI_PRACTICE_LOOP_H
#define FOGPATH_TUI_PRACTICE_LOOP_H

#include "practice/course.h"
#include "tui/terminal/theme.h"

/* Runs until the student quits. A problem must have been set, unless a course has no lesson chosen
 * yet. If a signal ended it, that is left in `exit_signal`. */
bool practise_on_screen(Practice *practice, Theme theme, bool ascii, int *exit_signal,
                        Error *error);

#endif
