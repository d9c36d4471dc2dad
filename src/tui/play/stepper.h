/* Stepping a player through its pseudocode, a line at a time.
 *
 * A walkthrough of the same run finds the line. The player is then sent to the tick before it, and
 * its run is made to show the moment after that line. */
#ifndef FOGPATH_TUI_PLAY_STEPPER_H
#define FOGPATH_TUI_PLAY_STEPPER_H

#include "sim/lines/cursor.h"
#include "sim/lines/midway.h"
#include "tui/play/player.h"

typedef enum {
    STEPPER_IDLE, /* the player is between two ticks, as ever */
    STEPPER_SEEKING,
    STEPPER_AWAITING_PLAYER,
    STEPPER_SHOWING
} StepperPhase;

/* `Stepper stepper = {0};` is ready. It serves one run of one player, until stepper_free. That
 * player's `line` is set while the phase is STEPPER_SHOWING, and only then. */
typedef struct {
    StepperPhase phase;
    bool has_failed; /* the last move came to nothing, since the walkthrough could not go there */
    LineCursor cursor;
    LineStep line;
    Midway midway;
} Stepper;

/* Sets out for the next line (1) or the one before (-1). The player's spec must have a listing. */
void stepper_move(Stepper *stepper, Player *player, int direction);

/* Does a little of the work of getting there, while it is busy. */
void stepper_work(Stepper *stepper, Player *player);

/* Leaves the player at its last whole tick, free to go elsewhere. */
void stepper_leave(Stepper *stepper, Player *player);
void stepper_free(Stepper *stepper, Player *player);

static inline bool stepper_is_busy(const Stepper *stepper) {
    return stepper->phase == STEPPER_SEEKING || stepper->phase == STEPPER_AWAITING_PLAYER;
}

/* Whether it shows a moment that lies beyond the player's last tick. */
static inline bool stepper_is_midway(const Stepper *stepper) {
    return stepper->phase == STEPPER_SHOWING && !stepper->line.follows_step;
}

/* Whether it shows the last line of the whole run. */
bool stepper_is_at_end(const Stepper *stepper, const Player *player);

#endif
