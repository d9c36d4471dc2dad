/* Judging the path or the trail that a trace closes with. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_PATH_ENDING_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_PATH_ENDING_H

#include "judge/trace/follow/closing_path.h"

/* Makes the finding for a path that is not legal, and returns false. */
bool blame_path(Follower *follower, const ClosingPath *closing);

/* For a legal path on a known map: whether it is as short as the algorithm promises. */
bool judge_promise(Follower *follower, const ClosingPath *closing);

/* For a legal trail in the fog, which may stop short: whether an honest agent could walk it.
 * `is_stuck` says whether the walls seen along it prove that there is no path. */
bool judge_trail(Follower *follower, const ClosingPath *closing, bool *is_stuck);

#endif
