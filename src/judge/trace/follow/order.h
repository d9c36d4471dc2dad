/* Whether a node may be the next to leave the open list. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_ORDER_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_ORDER_H

#include "judge/trace/follow/follower.h"

/* `g` is the least that the program can have for the node. */
bool judge_order(Follower *follower, Point at, Cost g);

#endif
