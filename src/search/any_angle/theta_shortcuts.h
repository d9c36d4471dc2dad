/* Work that Theta* and Lazy Theta* can skip without changing any result. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_THETA_SHORTCUTS_H
#define FOGPATH_SEARCH_ANY_ANGLE_THETA_SHORTCUTS_H

#include "search/best_first.h"

/* The & and | here spare branches that the processor could not predict. */
static inline bool is_child(const Vertex *vertex, Point parent) {
    return (vertex->state != NODE_UNTOUCHED) & (vertex->parent_x == parent.x) &
           (vertex->parent_y == parent.y);
}

/* The successors of s that are not closed, less those that have its parent already: unless a
 * vertex can be reopened, path 2 would only give them the g that they have. */
static ALWAYS_INLINE Moves successors_to_update(const BestFirst *self, Point s) {
    const Point parent = parent_of(self, s);
    Moves settled = 0;
#pragma GCC unroll 8
    for (int d = NORTH_EAST; d >= EAST; d--) {
        const Vertex *next = neighbour_of(self, vertex_at(self, s), (Direction)d);
        settled = 2 * settled + ((next->state == NODE_CLOSED) | is_child(next, parent));
    }
    return successors(self, s) & ~settled;
}

/* Whether s is known to be in sight of `parent`: it is its child, in a state of at least `checked`.
 * The endpoints are left out, since they alone can be pinches under no-squeeze. */
static inline bool is_witness(const BestFirst *self, Point s, Point parent, NodeState checked) {
    const Vertex *vertex = vertex_at(self, s);
    return vertex->state >= checked && is_child(vertex, parent) && !point_equal(s, parent) &&
           !point_equal(s, self->search.goal);
}

/* LineOfSight(parent, s), mostly without walking the line. One step before s it passes between two
 * adjacent vertices. If the parent sees both, it sees all between them, since no wall fits in so
 * thin a triangle; and then only the last step is in doubt. */
static ALWAYS_INLINE bool parent_sees(BestFirst *self, Point parent, Point s, NodeState checked) {
    const Point slanted = {s.x + sign_of(parent.x - s.x), s.y + sign_of(parent.y - s.y)};
    if (is_witness(self, slanted, parent, checked) &&
        is_witness(self, point_toward(s, parent), parent, checked) &&
        step_is_clear(self->sight.grid, s, slanted) && !point_equal(s, self->search.goal)) {
        self->search.counts.sight_checks++;
        return true;
    }
    return best_first_sees(self, parent, s);
}

#endif
