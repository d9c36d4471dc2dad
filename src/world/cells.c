/* The world of cells: a known map, perhaps with terrain, and four or eight moves. */
#include "world/cells.h"

/* Whether a grid_block has a wall at this offset from its middle. */
static bool is_wall(uint32_t block, int32_t x, int32_t y) {
    return (block >> (3 * (y + 1) + x + 1) & 1) != 0;
}

/* Whether a step may pass between two cells, given which of them are walls. */
static bool may_brush(const Rules *rules, bool one_is_wall, bool other_is_wall) {
    if (one_is_wall && other_is_wall)
        return rules->corners == CORNERS_ANY;
    if (one_is_wall || other_is_wall)
        return rules->corners != CORNERS_NEVER;
    return true;
}

static Moves moves_in_block(const Rules *rules, uint32_t block) {
    Moves moves = 0;
    const Direction last = rules_have_diagonals(rules) ? NORTH_EAST : NORTH;
    for (Direction move = EAST; move <= last; move++) {
        const Point to = point_step((Point){0, 0}, move);
        const bool may_pass = may_brush(rules, is_wall(block, to.x, 0), is_wall(block, 0, to.y));
        moves |= move_if(!is_wall(block, to.x, to.y) && may_pass, move);
    }
    return is_wall(block, 0, 0) ? 0 : moves;
}

Moves moves_on_cells(const Rules *rules, const Grid *walls, Point from) {
    return moves_in_block(rules, grid_block(walls, from));
}

void move_table_fill(MoveTable *table, const Rules *rules) {
    for (uint32_t block = 0; block < COUNT_OF(table->moves); block++)
        table->moves[block] = (uint8_t)moves_in_block(rules, block);
}

bool find_fault_on_cells(const Rules *rules, bool first, bool last, Fault *fault) {
    (void)last;
    if (!spot_is_whole(fault->from) || !spot_is_whole(fault->to))
        return blame_no_wall(fault, FAULT_NOT_A_CELL);
    if (!is_run_of_moves(fault->from, fault->to, rules_have_diagonals(rules)))
        return blame_no_wall(fault, FAULT_NOT_A_MOVE);
    const Point from = nearest_point(fault->from), to = nearest_point(fault->to);
    const Point step = {sign_of(to.x - from.x), sign_of(to.y - from.y)};
    const Grid *grid = &rules->map->walls;
    if (first && grid_blocked(grid, from))
        return blame(fault, FAULT_HITS_WALL, 1, from, from);
    for (Point cell = from; !point_equal(cell, to);) {
        const Point next = {cell.x + step.x, cell.y + step.y};
        const Point beside = {next.x, cell.y};
        const Point other = {cell.x, next.y};
        const Point corner = grid_blocked(grid, beside) ? beside : other;
        if (grid_blocked(grid, next))
            return blame(fault, FAULT_HITS_WALL, 1, next, next);
        if (step.x != 0 && step.y != 0 &&
            !may_brush(rules, grid_blocked(grid, beside), grid_blocked(grid, other)))
            return blame(fault, FAULT_CUTS_CORNER, 1, corner, corner);
        cell = next;
    }
    return false;
}

const World cells_world = {
    .name = "octile",
    .summary = "Cells: four or eight moves, perhaps on terrain; map known.",
    .directions = ALL_MOVES,
    .heuristic = HEURISTIC_OCTILE,
    .moves = moves_on_cells,
    .find_fault = find_fault_on_cells,
    .exact = {"jps", "cell-astar"},
    .rivals = {"cell-astar", "jps"},
};
