/* When the next frame may go out. */
#include "tui/terminal/pace.h"

#include <math.h>

static const double FRAMES_A_SECOND = 30;

/* How long to wait for a terminal's first receipt, which may never come, and for a later one, which
 * may have been lost. */
static const double FIRST_PATIENCE_SECONDS = 1;
static const double PATIENCE_SECONDS = 10;

/* A key is answered even while frames are on their way, unless there are this many. */
enum { MOST_OWED = 3 };

double pace_given_up(const Pace *pace) {
    return pace->last_news + (pace->has_answered ? PATIENCE_SECONDS : FIRST_PATIENCE_SECONDS);
}

double pace_next_frame(const Pace *pace, FrameCause cause) {
    const double given_up = pace_given_up(pace);
    if (cause == FRAME_FOR_KEY)
        return pace->has_answered && pace->owed >= MOST_OWED ? given_up : 0;
    const double spaced = pace->last_frame + 1 / FRAMES_A_SECOND;
    return pace->owed > 0 ? fmax(spaced, given_up) : spaced;
}

bool pace_note_frame(Pace *pace, double now, bool can_answer) {
    pace->last_frame = now;
    if (pace->has_answered && now >= pace->last_news + PATIENCE_SECONDS)
        pace->owed = 0;
    if (!can_answer || (!pace->has_answered && pace->owed > 0))
        return false;
    pace->owed++;
    pace->last_news = now;
    return true;
}

void pace_note_receipt(Pace *pace, double now) {
    if (pace->owed > 0)
        pace->owed--;
    pace->has_answered = true;
    pace->last_news = now;
}
