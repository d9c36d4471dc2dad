/* The plans that a finished search allows, and where they may have taken the agent. A trace need
 * not show which of them its program took. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_PLAN_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_PLAN_H

#include "judge/trace/follow/printed.h"

/* Whether some plan of the last search goes on from the agent to this neighbour. */
bool plan_allows(Follower *follower, Point next);

/* For forward searches without moves: whether some plan joins the agent to this cell without
 * meeting a wall. The agent learns what it must have seen on the way, and what it may have. */
bool plan_walk_to(Follower *follower, Point end);

/* For backward searches without moves: replaces the agent's whereabouts by every cell short of the
 * goal to which a plan leads without meeting a wall. Returns whether one leads to the goal too. */
bool whereabouts_walk_on(Follower *follower);

/* Keeps those whereabouts that are the printed h away from a node. False, and all are kept, if none
 * is. */
bool whereabouts_narrow(Follower *follower, Point at, PrintedValue h);

/* Whether the search has reached any of them. */
bool whereabouts_are_reached(const Follower *follower);

#endif
