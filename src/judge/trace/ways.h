/* The ways by which a program may have reached a node, given what it has expanded. */
#ifndef FOGPATH_JUDGE_TRACE_WAYS_H
#define FOGPATH_JUDGE_TRACE_WAYS_H

#include "judge/trace/shadow.h"

/* Each has another parent. */
typedef struct {
    Way list[1 + DIRECTION_COUNT * (1 + MOST_PARENTS)];
    size_t count;
} Ways;

/* The way that the shadow itself holds comes first. `named` is the parent printed, or NULL. */
void ways_find(const Shadow *shadow, Point at, const Point *named, Ways *ways);

/* Whether the program may step between these neighbours, and at what cost. */
bool ways_step(const Shadow *shadow, Point from, Point to, Cost *cost);

#endif
