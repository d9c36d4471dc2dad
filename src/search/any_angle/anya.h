/* The state of an Anya search, shared by the search itself and the code that describes it. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_ANYA_H
#define FOGPATH_SEARCH_ANY_ANGLE_ANYA_H

#include "search/any_angle/anya_interval.h"
#include "search/open_list.h"
#include "search/search.h"

/* The start, or a corner at which some path turns. A shorter way there makes a new root. */
typedef struct {
    Point at;
    Cost g;
    uint32_t parent; /* the start, root 0, is its own */
    bool outdone;    /* by a newer root, so that this one's nodes are not worth expanding */
} Root;

typedef struct {
    Interval interval;
    uint32_t root; /* in a spare node, the next spare one */
} AnyaNode;

typedef struct Mark Mark;

typedef struct {
    Search search;
    OpenList open;

    AnyaNode *nodes; /* those on the open list, and spare ones */
    size_t node_count, node_capacity;
    uint32_t spare_node;

    Root *roots;
    size_t root_count, root_capacity;
    uint32_t *root_at; /* for each vertex; never cleared, so trusted only if that root agrees */

    Mark *marks; /* for each vertex, in a watched search only */
    uint32_t query;
    bool failed; /* for want of memory */
} Anya;

static inline size_t vertex_number(const Grid *grid, Point vertex) {
    return (size_t)vertex.y * (size_t)(grid->width + 1) + (size_t)vertex.x;
}

static inline size_t vertex_count(const Grid *grid) {
    return vertex_number(grid, (Point){0, grid->height + 1});
}

/* The best root so far at a vertex, or NULL. */
static inline Root *anya_root_at(const Anya *self, Point vertex) {
    const uint32_t root = self->root_at[vertex_number(self->search.setup.grid, vertex)];
    const bool valid = root < self->root_count && point_equal(self->roots[root].at, vertex);
    return valid ? &self->roots[root] : NULL;
}

static inline Cost anya_g_via(const Anya *self, uint32_t root, Point vertex) {
    return self->roots[root].g + distance(EUCLID, self->roots[root].at, vertex);
}

static inline bool anya_sees_goal(const Anya *self, const Interval *interval) {
    const SearchSetup *setup = &self->search.setup;
    const Point goal = self->search.goal;
    return interval->y == goal.y && interval->first <= goal.x && goal.x <= interval->last &&
           (!setup->spec.no_squeeze || !setup->cell_endpoints ||
            cell_endpoint_admits(setup->grid, goal, point_spot(interval->root)));
}

/* The length from the root to the goal, at best. A flat interval leads on from its far end only. */
static inline Cost anya_h(const Anya *self, const Interval *interval) {
    const Point root = interval->root, goal = self->search.goal;
    if (!interval_is_flat(interval))
        return cost_of_length(cone_estimate(interval, goal));
    const Point end = anya_sees_goal(self, interval) ? goal : flat_end(interval);
    return abs(end.x - root.x) * COST_STRAIGHT + distance(EUCLID, end, goal);
}

/* Tries the successors of a node that has left the open list. */
void anya_expand(Anya *self, const AnyaNode *node);

/* For that code: a way to a corner from a root, or false if a way as short is known; and a node. */
bool anya_add_root(Anya *self, Point corner, uint32_t parent, uint32_t *root);
void anya_open(Anya *self, const AnyaNode *node);

/* For a watched search: the marks, a note of the vertices in a node, and a word to the watcher. */
bool anya_prepare_marks(Anya *self);
void anya_mark(Anya *self, const AnyaNode *node, NodeState state);
void anya_notify(Anya *self, NodeEvent event, const AnyaNode *node);

/* For SearchOps. */
void anya_inspect(const Search *search, Node *node);
void anya_each_open(const Search *search, NodeVisitor *visit, void *context);

#endif
