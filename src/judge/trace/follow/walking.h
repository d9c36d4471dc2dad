/* The moves of a trace. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_WALKING_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_WALKING_H

#include "judge/trace/follow/follower.h"

/* Judges a `move` or `bump` line. Sets habits.runs_again instead if the run is over and this line
 * begins another. */
bool follow_move(Follower *follower, const TraceEvent *event);

/* Judges any line after the agent has arrived. That is another run's, unless it is about the goal
 * or is a step on from there. */
bool follow_after_arrival(Follower *follower, const TraceEvent *event);

#endif
