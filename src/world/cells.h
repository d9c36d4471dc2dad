/* The moves between cells, for the worlds and the searches that make them. */
#ifndef FOGPATH_WORLD_CELLS_H
#define FOGPATH_WORLD_CELLS_H

#include "world/world.h"

/* World.moves. */
Moves moves_on_cells(const Rules *rules, const Grid *walls, Point from);

/* The same for a tuned search: the moves for each grid_block. */
typedef struct {
    uint8_t moves[1 << 9];
} MoveTable;

void move_table_fill(MoveTable *table, const Rules *rules);

static ALWAYS_INLINE Moves move_table_at(const MoveTable *table, const Grid *walls, Point from) {
    return table->moves[grid_block(walls, from)];
}

/* rules_step_cost on terrain for all eight steps, without a branch on any. Those that leave the map
 * mean nothing. */
static ALWAYS_INLINE void priced_steps(const Rules *rules, Point from,
                                       Cost costs[DIRECTION_COUNT]) {
    const Grid *grid = &rules->map->walls;
    const Price *here = &rules->map->prices[grid_cell_number(grid, from)];
    const ptrdiff_t across[] = {from.x > 0 ? -1 : 0, 0, from.x + 1 < grid->width ? 1 : 0};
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
