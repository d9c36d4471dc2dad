/* The plans that a finished search allows. A trace need not show which of them its program took. */
#ifndef FOGPATH_JUDGE_TRACE_PLAN_H
#define FOGPATH_JUDGE_TRACE_PLAN_H

#include "judge/trace/follower.h"

/* Whether some plan of the last search goes on from the agent to this neighbour. */
bool plan_allows(Follower *follower, Point next);

/* For moves that were not printed: whether some plan joins the search's root to this cell without
 * meeting a wall. The agent learns what it must have seen on the way, and what it may have. */
bool plan_walk_to(Follower *follower, Point end);

#endif
