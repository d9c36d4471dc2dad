/* A* along the edges of an eight-neighbour grid, for the algorithms that build on it. */
#ifndef FOGPATH_SEARCH_EDGE_MOVES_H
#define FOGPATH_SEARCH_EDGE_MOVES_H

#include "search/best_first.h"

/* Returns the steps from s that would lower a neighbour's g. Trying all eight without a branch is
 * quicker than a branch on each, which the processor could not predict. So each answer, 0 or 1, is
 * shifted into the set as its lowest bit, from the last direction to the first. */
static ALWAYS_INLINE Moves improving_moves(const BestFirst *self, Point s) {
    const Vertex *vertex = vertex_at(self, s);
    Moves moves = 0;
#pragma GCC unroll 8
    for (int d = NORTH_EAST; d >= EAST; d--) {
        const Cost g = vertex->g_minus_infinity + step_cost((Direction)d);
        moves = 2 * moves + (g < neighbour_of(self, vertex, (Direction)d)->g_minus_infinity);
    }
    return moves;
}

/* UpdateVertex(s, s') for each step in `moves`. */
static ALWAYS_INLINE void astar_update_vertices(BestFirst *self, Point s, Moves moves) {
    const Cost g = g_of(self, s);
    for (moves &= improving_moves(self, s); moves != 0; moves &= moves - 1) {
        const Point next = point_step(s, first_move(moves));
        if (!is_closed(self, next))
            open_vertex(self, next, s, g + step_cost(first_move(moves)), VIA_EDGE);
    }
}

#endif
