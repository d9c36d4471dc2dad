/* Whether some correct planner could have made an expansion. */
#ifndef FOGPATH_JUDGE_TRACE_EXPANSION_H
#define FOGPATH_JUDGE_TRACE_EXPANSION_H

#include "judge/trace/follower.h"

/* Within the search in progress, which takes the expansion in if it is right. */
bool judge_expansion(Follower *follower, const TraceEvent *event);

#endif
