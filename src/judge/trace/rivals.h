/* The ways in which programs depart from their algorithm: conventions, and faults. */
#ifndef FOGPATH_JUDGE_TRACE_RIVALS_H
#define FOGPATH_JUDGE_TRACE_RIVALS_H

#include "judge/trace/follower.h"

/* One departure, as it applies to some algorithm. */
typedef struct {
    size_t number;      /* in the table, which is in the order of preference */
    Cause cause;        /* CAUSE_NONE for a convention */
    unsigned price;     /* 0 for a convention, and more the more that it would excuse */
    const char *phrase; /* to follow "it" */
} Rival;

size_t rival_count(void);

/* Adds a departure to a hypothesis. False if it makes no sense there, or could not be the reason
 * for this finding. */
bool rival_apply(size_t number, const Map *map, const Finding *finding, Hypothesis *hypothesis,
                 Rival *rival);

/* Whether two would set the same thing. */
bool rivals_clash(size_t a, size_t b);

#endif
