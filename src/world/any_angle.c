/* The any-angle world: a known map, on which straight lines join the corners of cells. */
#include "world/any_angle.h"

bool unsqueezed_end(const Journey *journey, Point s, Point other) {
    if (!is_pinch(journey->walls, s))
        return true;
    return (point_equal(s, journey->start) || point_equal(s, journey->goal)) &&
           (!journey->cell_endpoints || cell_endpoint_admits(journey->walls, s, point_spot(other)));
}

bool unsqueezed_ends(Journey journey, Point a, Point b) {
    return unsqueezed_end(&journey, a, b) && unsqueezed_end(&journey, b, a);
}

Moves unsqueezed_moves(Journey journey, Point from, Moves moves) {
    if (!is_near_pinch(journey.walls, from))
        return moves;
    Moves allowed = 0;
    for (; moves != 0; moves &= moves - 1) {
        const Direction move = first_move(moves);
        allowed |= move_if(unsqueezed_ends(journey, from, point_step(from, move)), move);
    }
    return allowed;
}

static Moves moves(const Rules *rules, const Grid *walls, Point from) {
    const Map *map = rules->map;
    const Journey journey = {walls, map->start, map->goal, map->format != MAP_VERTEX};
    const Moves all = vertex_moves(walls, from);
    return rules->no_squeeze ? unsqueezed_moves(journey, from, all) : all;
}

/* A place is clear if any cell that it lies in or on is free. */
static bool find_wall_at(const Grid *grid, Spot spot, Fault *fault) {
    const Point low = {(int32_t)floor(spot.x - JUDGE_TOLERANCE),
                       (int32_t)floor(spot.y - JUDGE_TOLERANCE)};
    const Point high = {(int32_t)floor(spot.x + JUDGE_TOLERANCE),
                        (int32_t)floor(spot.y + JUDGE_TOLERANCE)};
    if (!grid_blocked(grid, low) || !grid_blocked(grid, (Point){low.x, high.y}) ||
        !grid_blocked(grid, high) || !grid_blocked(grid, (Point){high.x, low.y}))
        return false;
    if (point_equal(low, high))
        return blame(fault, FAULT_HITS_WALL, 1, low, low);
    if (grid_has_cell(grid, low) && grid_has_cell(grid, high))
        return blame(fault, FAULT_BETWEEN_WALLS, 2, low, high);
    return blame(fault, FAULT_BETWEEN_WALLS, 1, grid_has_cell(grid, low) ? low : high, low);
}

static bool find_squeeze_at(const Rules *rules, Spot spot, Fault *fault) {
    const Grid *grid = &rules->map->walls;
    const Point at = nearest_point(spot);
    if (!rules->no_squeeze || !spot_is_whole(spot) || !is_pinch(grid, at))
        return false;
    const bool falling = grid_blocked(grid, at);
    return blame(fault, FAULT_SQUEEZES, 2, point_step(at, falling ? NORTH_WEST : NORTH),
                 falling ? at : point_step(at, WEST));
}

/* An endpoint that stands for a cell must be met on that cell's side of a pinch. */
static bool find_wrong_side(const Rules *rules, Spot end, Spot other, Fault *fault) {
    const Spot forgiven = {other.x + JUDGE_TOLERANCE, other.y + JUDGE_TOLERANCE};
    return rules->map->format != MAP_VERTEX &&
           !cell_endpoint_admits(&rules->map->walls, nearest_point(end), forgiven) &&
           find_squeeze_at(rules, end, fault);
}

/* The share of the way at which the count-th grid line is crossed; above 1 if it is not. */
static double crossing(double from, double to, int32_t count) {
    if (from == to)
        return INFINITY;
    return ((to > from ? floor(from) + count : ceil(from) - count) - from) / (to - from);
}

static Spot part_way(const Fault *fault, double t) {
    const Spot a = fault->from, b = fault->to;
    return (Spot){a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
}

/* The grid lines cut a segment into pieces, each inside one cell or along one side. */
static bool find_fault(const Rules *rules, bool first, bool last, Fault *fault) {
    const Spot a = fault->from, b = fault->to;
    if (first && find_wrong_side(rules, a, b, fault))
        return true;
    int32_t columns = 1, rows = 1;
    for (double begin = 0; begin < 1;) {
        const double at_column = crossing(a.x, b.x, columns), at_row = crossing(a.y, b.y, rows);
        const double end = fmin(fmin(at_column, at_row), 1);
        const Spot cut = part_way(fault, end);
        if (find_wall_at(&rules->map->walls, part_way(fault, (begin + end) / 2), fault) ||
            (!spot_equal(cut, a) && !(last && spot_equal(cut, b)) &&
             find_squeeze_at(rules, cut, fault)))
            return true;
        if (at_column == end)
            columns++;
        if (at_row == end)
            rows++;
        begin = end;
    }
    return last && find_wrong_side(rules, b, a, fault);
}

const World any_angle_world = {
    .name = "any-angle",
    .summary = "Any-angle: straight lines between corners, map known.",
    .on_vertices = true,
    .directions = ALL_MOVES,
    .heuristic = HEURISTIC_EUCLID,
    .moves = moves,
    .find_fault = find_fault,
    .exact = {"anya"},
    .rivals = {"theta", "astar"},
};
