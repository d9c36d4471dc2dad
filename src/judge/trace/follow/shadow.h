/* A search that makes no choices: it is told which node another program expanded, and keeps the
 * open list that this implies under a policy.
 *
 * Where programs with that policy may differ, it keeps only what all of them must have. So an open
 * node's g is one that the other program has or has bettered, and a node that it might lack is not
 * open. What else it may have is worked out when it expands a node: see ways.h. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_SHADOW_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_SHADOW_H

#include "grid/sight.h"
#include "judge/trace/follow/shadow_heap.h"
#include "judge/trace/policy.h"
#include "search/search.h"

typedef struct {
    Cost g, key;
    uint32_t search; /* the rest is from an earlier search unless this is the current one */
    uint32_t parent;
    uint32_t opened; /* the number of the expansion that first opened it */
    uint8_t state;   /* a NodeState */
    bool was_expanded : 1;
    bool was_reached_before : 1; /* by an earlier search */
    bool has_lost_a_way : 1;     /* so the program has no better one than is held here */
    bool is_unsure : 1;          /* it has an entry in `unsure` */
    bool may_repeat : 1;         /* it has been offered an equal way since it was closed */
    bool on_plan : 1;
} ShadowNode;

enum { MOST_PARENTS = 4 };

/* Of a closed node whose trace line left open which way led to it. */
typedef struct {
    Cost slack; /* how far below g its own g may be */
    uint32_t other_parents[MOST_PARENTS - 1], count;
} Unsure;

/* A parent, and the g that it gives: from g - slack to g. */
typedef struct {
    Point parent;
    Cost g, slack;
    Liberty needs; /* LIBERTY_NONE if the policy's rules lead to it */
} Way;

/* `closed` lists each node that this search has expanded, once. Each open node has an entry in
 * `open` with its present key; any other entry there is stale. */
typedef struct {
    const Policy *policy;
    Metric metric;
    double rounding;      /* as policy_rounding has it */
    const Grid *walls;    /* those that the program must know */
    const Grid *may_know; /* those and the ones that it may know; NULL if there are no others */
    Sight sight;

    int32_t columns;
    ShadowNode *nodes;
    Unsure *unsure;
    Cost *learned; /* 0 where nothing is */
    ShadowHeap open;
    uint32_t *closed;
    size_t closed_count, closed_capacity;

    uint32_t search, expansions;
    Cost last_key;           /* of the node that was closed last */
    Point root, target, aim; /* h is the distance to the aim */
    bool out_of_memory;
} Shadow;

/* The policy and the grids must outlive it, and the grids may change between searches. False when
 * memory runs out; free it either way. */
bool shadow_init(Shadow *shadow, const Policy *policy, const Grid *walls, const Grid *may_know);
void shadow_free(Shadow *shadow);

void shadow_begin(Shadow *shadow, Point root, Point target, Point aim);

/* The two halves of an expansion, of a node that was reached in one of these ways. */
void shadow_close(Shadow *shadow, Point at, const Way *ways, size_t count);
void shadow_open_successors(Shadow *shadow, Point from);

/* Puts a node on the open list with this way, whatever it had before. */
void shadow_open(Shadow *shadow, Point at, Way way);

/* Takes an open node's way from it, and gives it a worse one, or with NULL none. */
void shadow_lose_way(Shadow *shadow, Point at, const Way *worse);

/* The open node that should come first, or NULL. */
const ShadowEntry *shadow_best(Shadow *shadow);

/* Expands that node by itself. There must be one. */
void shadow_expand_best(Shadow *shadow);

/* Searches on by itself, among keys up to `limit`. The target's g, or COST_INFINITE. */
Cost shadow_solve(Shadow *shadow, Cost limit);

/* Adaptive A*'s update, after a search. It does nothing unless the target was reached. */
void shadow_learn(Shadow *shadow);

static inline uint32_t shadow_index(const Shadow *shadow, Point at) {
    return (uint32_t)(at.y * shadow->columns + at.x);
}

static inline Point shadow_point(const Shadow *shadow, uint32_t index) {
    return (Point){(int32_t)index % shadow->columns, (int32_t)index / shadow->columns};
}

static inline bool shadow_has_node(const Shadow *shadow, Point at) {
    return policy_on_vertices(shadow->policy) ? grid_has_vertex(shadow->walls, at)
                                              : grid_has_cell(shadow->walls, at);
}

/* NULL if it is off the map, or neither open nor closed in this search. */
static inline ShadowNode *shadow_node(const Shadow *shadow, Point at) {
    if (!shadow_has_node(shadow, at))
        return NULL;
    ShadowNode *node = &shadow->nodes[shadow_index(shadow, at)];
    return node->search == shadow->search && node->state != NODE_UNTOUCHED ? node : NULL;
}

static inline bool shadow_was_expanded(const Shadow *shadow, Point at) {
    const ShadowNode *node = shadow_node(shadow, at);
    return node != NULL && node->was_expanded;
}

/* Whether a cell is a wall that the program may or may not know. Such a cell is never opened. */
static inline bool shadow_doubts(const Shadow *shadow, Point cell) {
    return shadow->may_know != NULL && grid_blocked(shadow->may_know, cell) &&
           !grid_blocked(shadow->walls, cell);
}

/* Whether the program never steps in the direction from a node to this neighbour. */
static inline bool shadow_lacks_step(const Shadow *shadow, Point from, Point to) {
    const Moves missing = shadow->policy->missing_moves;
    return missing != 0 && (missing & move_if(true, direction_toward(from, to))) != 0;
}

/* By how much two sums of about this size may differ, and still be the same. */
static inline Cost shadow_tolerance(const Shadow *shadow, Cost size) {
    return (Cost)(shadow->rounding * (double)(llabs(size) + COST_STRAIGHT));
}

Cost shadow_h(const Shadow *shadow, Point at);

/* What orders the open list, and then its ties: the smaller goes first. */
Cost shadow_key(const Shadow *shadow, Point at, Cost g);
Cost shadow_tie(const Shadow *shadow, Cost g, uint32_t opened);

/* The way that goes on from an expanded node by a step, at the cost that the program counts. */
Way shadow_way_by_step(const Shadow *shadow, Point from, Successor step);

/* The way that goes on from an expanded vertex in a straight line. */
Way shadow_way_by_sight(const Shadow *shadow, Point from, Point to);

/* The way that it holds for an open or closed node. */
Way shadow_way_held(const Shadow *shadow, const ShadowNode *node);

/* Lists the parents that an expanded node may have, and returns how many there are. */
size_t shadow_parents(const Shadow *shadow, Point at, Point parents[MOST_PARENTS]);

/* Whether the policy's rules find a line of sight clear. */
bool shadow_sees(const Shadow *shadow, Point from, Point to);

/* Whether both lie on one edge of a map of vertices. */
bool shadow_along_border(const Shadow *shadow, Point a, Point b);

#endif
