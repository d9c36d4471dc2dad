/* A search that makes no choices: it is told which node another program expanded, and keeps the
 * open list that this implies.
 *
 * Where correct programs may differ, it keeps only what all of them must have. So an open node's g
 * is one that the other program has or has bettered, and a node that it might lack is not open.
 * What else it may have is worked out when it expands a node: see ways.h. */
#ifndef FOGPATH_JUDGE_TRACE_SHADOW_H
#define FOGPATH_JUDGE_TRACE_SHADOW_H

#include "grid/sight.h"
#include "judge/method.h"
#include "judge/trace/hypothesis.h"
#include "judge/trace/shadow_heap.h"
#include "search/search.h"

typedef struct {
    Cost g, key;
    uint32_t search; /* the rest is stale unless this is the current one */
    uint32_t parent;
    uint32_t opened; /* the number of the expansion that first opened it */
    uint8_t state;   /* a NodeState */
    bool was_expanded, is_unsure, on_plan;
} ShadowNode;

enum { MOST_PARENTS = 4 };

/* Of a node whose trace line left open which way led to it. */
typedef struct {
    Cost slack; /* how far below g its own g may be */
    uint32_t other_parents[MOST_PARENTS - 1], count;
} Unsure;

/* A parent, and the g that it gives: from g - slack to g. */
typedef struct {
    Point parent;
    Cost g, slack;
} Way;

typedef struct {
    Rules rules;
    Method method;
    Metric metric;
    Ties ties;
    uint32_t quirks;
    double diagonal_scale;
    double rounding; /* the share by which a sum in floating point may be off; 0 if none can be */
    const Grid *walls;
    const Grid *doubtful; /* walls that the program may or may not know; or NULL */
    Sight sight;

    int32_t columns;
    ShadowNode *nodes;
    Unsure *unsure;
    Cost *learned; /* 0 where nothing is */
    ShadowHeap open;
    uint32_t *closed;
    size_t closed_count, closed_capacity;

    uint32_t search, expansions;
    Point root, target, aim; /* h is the distance to the aim */
    bool out_of_memory;
} Shadow;

/* The grids may gain walls between searches. False when memory runs out; free it either way. */
bool shadow_init(Shadow *shadow, const Map *map, const Hypothesis *hypothesis, const Grid *walls,
                 const Grid *doubtful);
void shadow_free(Shadow *shadow);

void shadow_begin(Shadow *shadow, Point root, Point target, Point aim);

/* The two halves of an expansion, of a node that was reached in one of these ways. */
void shadow_close(Shadow *shadow, Point at, const Way *ways, size_t count);
void shadow_open_successors(Shadow *shadow, Point from);

static inline void shadow_expand(Shadow *shadow, Point at, const Way *ways, size_t count) {
    shadow_close(shadow, at, ways, count);
    shadow_open_successors(shadow, at);
}

/* The open node that should come first, or NULL. */
const ShadowEntry *shadow_best(Shadow *shadow);

/* Searches on by itself, among keys up to `limit`. The target's g, or COST_INFINITE. */
Cost shadow_solve(Shadow *shadow, Cost limit);

/* Adaptive A*'s update, after a search that reached its target. */
void shadow_learn(Shadow *shadow);

static inline bool shadow_has(const Shadow *shadow, uint32_t quirks) {
    return (shadow->quirks & quirks) != 0;
}

static inline uint32_t shadow_index(const Shadow *shadow, Point at) {
    return (uint32_t)(at.y * shadow->columns + at.x);
}

static inline Point shadow_point(const Shadow *shadow, uint32_t index) {
    return (Point){(int32_t)index % shadow->columns, (int32_t)index / shadow->columns};
}

static inline bool shadow_has_node(const Shadow *shadow, Point at) {
    return world_has_node(shadow->rules.world, shadow->walls, at);
}

/* NULL if it is off the map, or untouched in this search. */
static inline ShadowNode *shadow_node(const Shadow *shadow, Point at) {
    ShadowNode *node =
        shadow_has_node(shadow, at) ? &shadow->nodes[shadow_index(shadow, at)] : NULL;
    return node != NULL && node->search == shadow->search ? node : NULL;
}

static inline bool shadow_was_expanded(const Shadow *shadow, Point at) {
    const ShadowNode *node = shadow_node(shadow, at);
    return node != NULL && node->was_expanded;
}

/* By how much two sums of about this size may differ, and still be the same. */
static inline Cost shadow_tolerance(const Shadow *shadow, Cost size) {
    return (Cost)(shadow->rounding * (double)(llabs(size) + COST_STRAIGHT));
}

Cost shadow_h(const Shadow *shadow, Point at);

/* What orders the open list, and then its ties: the smaller goes first. */
Cost shadow_key(const Shadow *shadow, Point at, Cost g);
Cost shadow_tie(const Shadow *shadow, Cost g, uint32_t opened);

/* The cost of a step as the program counts it. */
Cost shadow_step(const Shadow *shadow, Point from, Successor step);

/* The way through a node's parent, and those parents. */
Way shadow_way_from(const Shadow *shadow, Point parent, Cost step);
size_t shadow_parents(const Shadow *shadow, Point at, Point parents[MOST_PARENTS]);

typedef enum { SIGHT_CLEAR, SIGHT_BLOCKED, SIGHT_EITHER } Seen;
Seen shadow_sees(const Shadow *shadow, Point from, Point to);

enum { HUGS_BORDER = QUIRK_HUGS_BORDER | QUIRK_MAY_HUG_BORDER };

/* Whether both lie on one edge of a map of vertices. */
bool shadow_along_border(const Shadow *shadow, Point a, Point b);

#endif
