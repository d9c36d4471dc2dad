/* One pass over a trace, to its end or to the first line that belies the follower's hypothesis. */
#ifndef FOGPATH_JUDGE_TRACE_PASS_H
#define FOGPATH_JUDGE_TRACE_PASS_H

#include "judge/trace/follower.h"

/* Returns its reach, which grows by SYMPTOM_COUNT with each event that is right: UINT64_MAX if
 * nothing is wrong within `horizon` events, and 0 if the hypothesis is not to be considered. */
uint64_t follow_trace(Follower *follower, uint64_t horizon);

#endif
