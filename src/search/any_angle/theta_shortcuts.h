/* Work that Theta* and Lazy Theta* can skip without changing any result. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_THETA_SHORTCUTS_H
#define FOGPATH_SEARCH_ANY_ANGLE_THETA_SHORTCUTS_H

#include "search/best_first.h"

/* The successors of s that are not closed, less those that have its parent already: unless a
 * vertex can be reopened, path 2 would only give them the g that they have. The | spares a branch
 * that the processor could not predict. */
static ALWAYS_INLINE Moves successors_to_update(const BestFirst *self, Point s) {
    const Vertex *vertex = vertex_at(self, s);
    Moves settled = 0;
#pragma GCC unroll 8
    for (int d = NORTH_EAST; d >= EAST; d--) {
        const Vertex *next = neighbour_of(self, vertex, (Direction)d);
        settled = 2 * settled + ((next->state == NODE_CLOSED) | (next->parent == vertex->parent));
    }
    return successors(self, s) & ~settled;
}

/* Whether a vertex is known to be in sight of `parent`: it is its child, in a state of at least
 * `checked`. */
static inline bool is_witness(const Vertex *vertex, Point parent, NodeState checked) {
    return vertex->parent == parent_code(parent) && vertex->state >= checked;
}

/* Under no-squeeze an endpoint, and nothing else in the tree, can be a pinch. */
static inline bool may_be_pinch(const BestFirst *self, Point s) {
    return point_equal(s, self->search.start) || point_equal(s, self->search.goal);
}

/* One step before s, the line from `parent` passes between `slanted` and an adjacent vertex. If the
 * parent sees both, it sees all between them, since no wall fits in so thin a triangle. */
static ALWAYS_INLINE bool is_witnessed(const BestFirst *self, Point parent, Point s, Point slanted,
                                       NodeState checked) {
    if (!is_witness(vertex_at(self, slanted), parent, checked))
        return false;
    const Point straight = point_toward(s, parent);
    if (!is_witness(vertex_at(self, straight), parent, checked))
        return false;
    return !self->sight.no_squeeze ||
           !(may_be_pinch(self, s) || may_be_pinch(self, slanted) || may_be_pinch(self, straight));
}

/* LineOfSight(parent, s), mostly without walking the line: a wall in its last step says no, and
 * otherwise two witnesses say yes. */
static ALWAYS_INLINE bool parent_sees(BestFirst *self, Point parent, Point s, NodeState checked) {
    const Point slanted = {s.x + sign_of(parent.x - s.x), s.y + sign_of(parent.y - s.y)};
    const bool last_step_is_clear = step_is_clear(self->sight.grid, s, slanted);
    if (last_step_is_clear && !is_witnessed(self, parent, s, slanted, checked))
        return best_first_sees(self, parent, s);
    self->search.counts.sight_checks++;
    return last_step_is_clear;
}

#endif
