/* One pass over a trace, to its end or to the first line that belies the follower's policy. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_PASS_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_PASS_H

#include "judge/trace/follow/follower.h"

typedef struct {
    uint64_t events;      /* after so many the pass has seen enough, and ends with no finding */
    uint64_t choice_bits; /* liberties that cost more make the policy not worth following */
} PassLimits;

/* Leaves the finding and the habits in the follower. False if the policy is not to be considered at
 * all, because it costs too much or has mistaken what kind of trace this is. */
bool follow_trace(Follower *follower, PassLimits limits);

#endif
