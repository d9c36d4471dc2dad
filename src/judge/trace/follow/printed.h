/* An expansion as the program printed it, in our coordinates and our unit of length. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_PRINTED_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_PRINTED_H

#include "judge/trace/follow/follower.h"

typedef struct {
    bool is_given; /* false if it was not printed, or is not to be judged */
    double as_printed;
    double length, error; /* the true value is within `error` of `length` */
} PrintedValue;

typedef struct {
    Point at, parent;
    bool has_parent;
    PrintedValue g, h;
} Printed;

/* For an expansion of the search in progress. The root is the only node on the open list when it is
 * taken, so its values cannot affect the search, and none of them is given. */
Printed printed_expansion(const Follower *follower, const TraceEvent *event);

/* Whether a value may stand for a cost from most - slack to most. One not given stands for any. */
bool printed_agrees(const Shadow *shadow, PrintedValue value, Cost most, Cost slack);

/* Whether a printed h may stand for this one, with or without its weight. */
bool printed_h_agrees(const Shadow *shadow, PrintedValue value, Cost h);

#endif
