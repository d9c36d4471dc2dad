/* The ways by which a program may have reached a node, given what it has expanded. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_WAYS_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_WAYS_H

#include "judge/trace/follow/shadow.h"

/* No two have the same parent. Each neighbour can offer itself, and each parent that it may have.
 */
typedef struct {
    Way list[1 + DIRECTION_COUNT * (1 + MOST_PARENTS)];
    size_t count;
} Ways;

/* Finds the ways that a program may hold if it has kept every rule of the policy. The one that the
 * shadow holds comes first. `named` is the parent that the program printed, or NULL. */
void ways_by_the_rules(const Shadow *shadow, Point at, const Point *named, Ways *ways);

/* Finds every way from an expanded neighbour, however long, and those that need a liberty too. */
void ways_conceivable(const Shadow *shadow, Point at, Ways *ways);

#endif
