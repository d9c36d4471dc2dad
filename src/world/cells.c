/* The world of cells: a known map, perhaps with terrain, and four or eight moves. */
#include "world/cells.h"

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
        const Point corner = grid_blocked(grid, beside) ? beside : (Point){cell.x, next.y};
        if (grid_blocked(grid, next))
            return blame(fault, FAULT_HITS_WALL, 1, next, next);
        const int walls_beside =
            grid_blocked(grid, beside) + grid_blocked(grid, (Point){cell.x, next.y});
        if (step.x != 0 && step.y != 0 && walls_beside > (int)rules->corners)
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
