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

/* rules_step_cost on terrain for all eight steps, without a branch on any. Those that leave the map
 * mean nothing. */
static ALWAYS_INLINE void priced_steps(const Rules *rules, Point from,
                                       Cost costs[DIRECTION_COUNT]) {
    const Grid *grid = &rules->map->walls;
    const Price *here = &rules->map->prices[grid_cell_number(grid, from)];
    const ptrdiff_t across[] = {-(from.x > 0), 0, from.x + 1 < grid->width};
    const ptrdiff_t down[] = {from.y > 0 ? -grid->width : 0, 0,
                              from.y + 1 < grid->height ? grid->width : 0};
#pragma GCC unroll 8
    for (int d = EAST; d <= NORTH_EAST; d++) {
        const Point to = point_step((Point){1, 1}, (Direction)d);
        costs[d] = priced_step_cost(rules->step_cost, *here, here[down[to.y] + across[to.x]],
                                    (Direction)d);
    }
}

/* World.find_fault. A run of equal moves needs only its ends. */
bool find_fault_on_cells(const Rules *rules, bool first, bool last, Fault *fault);

#endif
