/* When the next frame may go out, so that a slow link never builds a backlog.
 *
 * Over SSH a write succeeds at once, however slow the link, because the server buffers megabytes.
 * So each frame ends by asking the terminal where its cursor is. The answer is a receipt: it comes
 * only when the frame has been drawn. Nothing here touches a terminal or reads a clock. */
#ifndef FOGPATH_TUI_TERMINAL_PACE_H
#define FOGPATH_TUI_TERMINAL_PACE_H

#include <stdbool.h>

typedef enum { FRAME_UNASKED, FRAME_FOR_KEY } FrameCause;

/* `Pace pace = {0};` is ready. */
typedef struct {
    int owed;          /* receipts that were asked for, and have not come */
    bool has_answered; /* this terminal is known to give them */
    double last_frame; /* the clock at the last frame */
    double last_news;  /* and at the last request or receipt */
} Pace;

/* Returns the clock after which the receipts that are owed count as lost. */
double pace_given_up(const Pace *pace);

/* Returns the clock at which a frame may go out, unless a receipt comes sooner. */
double pace_next_frame(const Pace *pace, FrameCause cause);

/* Notes a frame. Returns whether to ask for its receipt, if the terminal `can_answer` at all. */
bool pace_note_frame(Pace *pace, double now, bool can_answer);

void pace_note_receipt(Pace *pace, double now);

#endif
