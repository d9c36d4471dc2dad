/* Where the searches of a trace begin and end. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_SEARCHES_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_SEARCHES_H

#include "judge/trace/follow/follower.h"

/* Judges an `expand` line. Sets habits.runs_again instead if the run is over and this line begins
 * another. */
bool follow_expansion(Follower *follower, const TraceEvent *event);

/* Ends the search in progress, if there is one, and sets the stage that it has come to. */
bool end_search(Follower *follower);

/* The same where the trace goes on, so that a search that was abandoned is a fault. */
bool end_search_and_go_on(Follower *follower);

/* Puts the agent on a cell, from which it looks around. */
void move_agent(Follower *follower, Point to);

/* Whether the shadow's search is over, and this expansion is the first of another. `root_g` is what
 * the program prints for a root. */
bool starts_afresh(Shadow *shadow, const TraceEvent *event, double root_g);

/* Whether an expansion could be the second of a search whose root has no line. */
bool could_follow_root(const TraceEvent *event, Point at, Point root);

#endif
