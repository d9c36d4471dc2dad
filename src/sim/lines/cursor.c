/* A place among all the lines of a run. */
#include "sim/lines/cursor.h"

void line_cursor_place(LineCursor *cursor, uint64_t steps, int direction) {
    cursor->step = direction > 0 ? steps + 1 : steps;
    cursor->line = direction > 0 ? 0 : -1;
    cursor->counts_from_end = direction < 0;
}

void line_cursor_move(LineCursor *cursor, int direction) {
    cursor->line += direction;
}

/* Takes the walkthrough one step nearer to telling the cursor's step. */
static bool approach(LineCursor *cursor) {
    Walkthrough *walkthrough = cursor->walkthrough;
    cursor->told = 0;
    if (walkthrough_steps(walkthrough) >= cursor->step)
        walkthrough_restart(walkthrough);
    if (run_status(walkthrough_run(walkthrough)) != RUN_ACTIVE)
        return false;
    if (walkthrough_steps(walkthrough) + 1 < cursor->step)
        return walkthrough_skip(walkthrough);
    if (!walkthrough_tell(walkthrough))
        return false;
    cursor->told = cursor->step;
    return true;
}

SeekStatus line_cursor_seek(LineCursor *cursor) {
    if (cursor->step == 0)
        return SEEK_BEFORE_START;
    if (cursor->told != cursor->step)
        return approach(cursor) ? SEEK_UNDER_WAY : SEEK_FAILED;

    const int64_t length = (int64_t)script_length(walkthrough_script(cursor->walkthrough));
    if (cursor->counts_from_end)
        cursor->line += length;
    cursor->counts_from_end = cursor->line < 0;
    if (cursor->line < 0) {
        cursor->step--;
        return SEEK_UNDER_WAY;
    }
    if (cursor->line < length)
        return SEEK_AT_LINE;
    if (run_status(walkthrough_run(cursor->walkthrough)) == RUN_ACTIVE) {
        cursor->line -= length;
        cursor->step++;
    } else {
        cursor->line = length - 1;
    }
    return SEEK_UNDER_WAY;
}
