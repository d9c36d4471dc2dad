/* What an Anya search stores: its roots, and the nodes on its open list. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_ANYA_STORE_H
#define FOGPATH_SEARCH_ANY_ANGLE_ANYA_STORE_H

#include "search/any_angle/interval.h"
#include "search/numbering.h"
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

/* The interval that reaches a vertex by the shortest way. */
typedef struct {
    uint32_t query; /* the mark counts only during this one */
    uint32_t root;
    float left, right;
    NodeState state;
} AnyaMark;

enum { NO_NODE = RANK_MASK + 1 };

typedef struct {
    Search search;
    OpenList open;

    AnyaNode *nodes; /* those on the open list, and spare ones */
    size_t node_count, node_capacity;
    uint32_t spare_node;

    Root *roots;
    size_t root_count, root_capacity;
    Numbering corners;
    uint32_t *root_at; /* for each corner; never cleared, so trusted only if that root agrees */

    AnyaMark *marks; /* for each vertex, in a watched search only */
    uint32_t query;
    bool failed; /* for want of memory */
} Anya;

static inline size_t vertex_number(const Grid *grid, Point vertex) {
    return (size_t)vertex.y * (size_t)(grid->width + 1) + (size_t)vertex.x;
}

static inline size_t vertex_count(const Grid *grid) {
    return vertex_number(grid, (Point){0, grid->height + 1});
}

static inline uint32_t *anya_root_slot(const Anya *self, Point vertex) {
    return &self->root_at[number_of(&self->corners, vertex, self->search.start, self->search.goal)];
}

/* The best root so far at a vertex, or NULL. */
static inline Root *anya_root_at(const Anya *self, Point vertex) {
    const uint32_t root = *anya_root_slot(self, vertex);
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

static inline bool anya_append_root(Anya *self, Root root) {
    if (self->root_count == self->root_capacity) {
        Root *roots = memory_grow(self->search.setup.meter, self->roots, &self->root_capacity,
                                  self->root_count + 1, sizeof root);
        if (roots == NULL) {
            self->failed = true;
            return false;
        }
        self->roots = roots;
    }
    *anya_root_slot(self, root.at) = (uint32_t)self->root_count;
    self->roots[self->root_count++] = root;
    return true;
}

/* Makes a corner a root, reached from `parent`. Returns false if a way as short is known. */
static inline bool anya_add_root(Anya *self, Point corner, uint32_t parent, uint32_t *root) {
    const Cost g = anya_g_via(self, parent, corner);
    Root *known = anya_root_at(self, corner);
    if (known != NULL && g + COST_TOLERANCE >= known->g) {
        /* One path may turn both ways at a pinch. */
        *root = (uint32_t)(known - self->roots);
        return known->parent == parent;
    }
    if (known != NULL)
        known->outdone = true;
    *root = (uint32_t)self->root_count;
    return anya_append_root(self, (Root){.at = corner, .g = g, .parent = parent});
}

static inline uint32_t anya_take_node(Anya *self) {
    const uint32_t spare = self->spare_node;
    if (spare != NO_NODE) {
        self->spare_node = self->nodes[spare].root;
        return spare;
    }
    if (self->node_count == self->node_capacity) {
        AnyaNode *nodes = memory_grow(self->search.setup.meter, self->nodes, &self->node_capacity,
                                      self->node_count + 1, sizeof *nodes);
        if (nodes == NULL)
            return NO_NODE;
        self->nodes = nodes;
    }
    return self->node_count <= RANK_MASK ? (uint32_t)self->node_count++ : NO_NODE;
}

static inline void anya_give_back_node(Anya *self, uint32_t number) {
    self->nodes[number].root = self->spare_node;
    self->spare_node = number;
}

#endif
