/* A place among all the lines of a run, which moves a line at a time, forward and back.
 *
 * Getting there may take a replay. So a move only says where to go, and the caller then does the
 * work in pieces, between which it is free to do other things, or to move again. */
#ifndef FOGPATH_SIM_LINES_CURSOR_H
#define FOGPATH_SIM_LINES_CURSOR_H

#include "sim/lines/walkthrough.h"

typedef enum {
    SEEK_UNDER_WAY,
    SEEK_AT_LINE,
    SEEK_BEFORE_START, /* it has gone back from the first line of all */
    SEEK_FAILED
} SeekStatus;

typedef struct {
    Walkthrough *walkthrough; /* the caller's */
    uint64_t told;            /* the step whose script that holds, from 1; or 0 */

    /* On the way, `line` may lie outside the script, or count back from one past its end. */
    uint64_t step;
    int64_t line;
    bool counts_from_end;
} LineCursor;

/* Starts from a run that has taken so many steps: at the next line (1), or the last one (-1). */
void line_cursor_place(LineCursor *cursor, uint64_t steps, int direction);
void line_cursor_move(LineCursor *cursor, int direction);

/* Works toward the place, by one step of the run at most. It stops at the last line of all. */
SeekStatus line_cursor_seek(LineCursor *cursor);

#endif
