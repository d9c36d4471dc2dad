/* What a run had done before an edit, to tell whether the edit changed it. */
#ifndef FOGPATH_TUI_PLAY_PAST_H
#define FOGPATH_TUI_PLAY_PAST_H

#include "base/phrase.h"
#include "tui/play/player.h"

/* `Past past = {0};` holds none. If memory is short, it holds what could be had. */
typedef struct {
    bool is_kept;
    bool awaits_review; /* an edit has been made since it was last compared */
    bool was_told;      /* the user has heard of a change to it */
    Path trail;
    Milestone *milestones;
    size_t milestone_count;
    uint64_t ticks, fingerprint;
} Past;

/* Keeps the player's past, before an edit, unless an earlier one is kept. */
void past_keep(Past *past, const Player *player);

/* Says how the run on the edited map has departed from that past. Empty if it has not. */
Phrase past_compare(const Past *past, const Player *player);

void past_free(Past *past);

#endif
