/* The end of a trace: whether the program was right to stop, and the path that it closes with. */
#ifndef FOGPATH_JUDGE_TRACE_ENDING_H
#define FOGPATH_JUDGE_TRACE_ENDING_H

#include "judge/trace/follower.h"

/* For a follower that has taken every event. */
bool judge_ending(Follower *follower);

#endif
