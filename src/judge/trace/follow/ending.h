/* The end of a trace: whether the program was right to stop, and the path that it closes with. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_ENDING_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_ENDING_H

#include "judge/trace/follow/follower.h"

/* For a follower that has taken every event. True only on evidence that the goal was reached, or
 * that it cannot be; with neither that nor a fault, the finding is a doubt. */
bool judge_ending(Follower *follower);

#endif
