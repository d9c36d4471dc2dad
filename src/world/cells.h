/* The moves between cells, for the worlds and the searches that make them. */
#ifndef FOGPATH_WORLD_CELLS_H
#define FOGPATH_WORLD_CELLS_H

#include "world/world.h"

static inline Moves moves_on_cells(const Rules *rules, const Grid *walls, Point from) {
    if (rules->four_moves || rules->corners == CORNERS_NEVER)
        return cell_moves(walls, from) & (rules->four_moves ? STRAIGHT_MOVES : ALL_MOVES);
    Moves unblocked = 0;
#pragma GCC unroll 8
    for (int d = NORTH_EAST; d >= EAST; d--)
        unblocked =
            2 * unblocked + !grid_bit(walls, grid_index(walls, point_step(from, (Direction)d)));
    /* Diagonal number n lies between straight number n and the next one round. */
    const Moves straight = unblocked & STRAIGHT_MOVES;
    const Moves one_side_free = straight | straight >> 1 | straight << 3;
    return rules->corners == CORNERS_ANY ? unblocked
                                         : unblocked & (straight | one_side_free << SOUTH_EAST);
}

/* World.find_fault. A run of equal moves needs only its ends. */
bool find_fault_on_cells(const Rules *rules, bool first, bool last, Fault *fault);

#endif
