/* Whether a program with the policy could have made an expansion. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_EXPANSION_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_EXPANSION_H

#include "judge/trace/follow/follower.h"

/* Within the search in progress, which takes the expansion in if it is right. */
bool judge_expansion(Follower *follower, const TraceEvent *event);

#endif
