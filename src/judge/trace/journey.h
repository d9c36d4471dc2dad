/* A trace line by line: where its searches begin and end, and the moves between them. */
#ifndef FOGPATH_JUDGE_TRACE_JOURNEY_H
#define FOGPATH_JUDGE_TRACE_JOURNEY_H

#include "judge/trace/follower.h"

/* Sets habits.runs_again instead if the run is over and this line begins another. */
bool judge_event(Follower *follower, const TraceEvent *event);

/* Whether the search in progress is over, and this expansion is the first of another. */
bool starts_afresh(Shadow *shadow, const TraceEvent *event, Point at);

/* Ends the search in progress, if there is one, and sets `found` and `abandoned`. */
bool judge_end_of_search(Follower *follower);

#endif
