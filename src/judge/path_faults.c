/* Whether a path is legal under a world's rules. */
#include "judge/path_faults.h"

#include "grid/moves.h"

#include <math.h>

static bool near(double a, double b) {
    return fabs(a - b) < JUDGE_TOLERANCE;
}

static bool same_place(Spot a, Spot b) {
    return near(a.x, b.x) && near(a.y, b.y);
}

static bool is_whole(Spot spot) {
    return same_place(spot, (Spot){round(spot.x), round(spot.y)});
}

/* For a spot on the map. */
static Point nearest_point(Spot spot) {
    return (Point){(int32_t)lround(spot.x), (int32_t)lround(spot.y)};
}

static bool is_on_map(const Rules *rules, Spot spot) {
    const Grid *grid = &rules->map->walls;
    const int32_t inset = rules->world != WORLD_ANY_ANGLE;
    return spot.x > -JUDGE_TOLERANCE && spot.x < grid->width - inset + JUDGE_TOLERANCE &&
           spot.y > -JUDGE_TOLERANCE && spot.y < grid->height - inset + JUDGE_TOLERANCE;
}

static bool is_run_of_moves(Spot from, Spot to, bool diagonals) {
    const double dx = fabs(round(to.x) - round(from.x)), dy = fabs(round(to.y) - round(from.y));
    return dx == 0 || dy == 0 || (diagonals && dx == dy);
}

/* The functions named find_ complete the fault and return true if there is one. */
static bool blame(Fault *fault, FaultKind kind, size_t wall_count, Point wall, Point other) {
    fault->kind = kind;
    fault->wall_count = wall_count;
    fault->walls[0] = wall;
    fault->walls[1] = other;
    return true;
}

static bool blame_no_wall(Fault *fault, FaultKind kind) {
    return blame(fault, kind, 0, (Point){0}, (Point){0});
}

static bool find_on_cells(const Rules *rules, bool first, Fault *fault) {
    if (!is_whole(fault->from) || !is_whole(fault->to))
        return blame_no_wall(fault, FAULT_NOT_A_CELL);
    if (!is_run_of_moves(fault->from, fault->to, rules->world == WORLD_OCTILE))
        return blame_no_wall(fault, FAULT_NOT_A_MOVE);
    const Point from = nearest_point(fault->from), to = nearest_point(fault->to);
    const Point step = {(to.x > from.x) - (to.x < from.x), (to.y > from.y) - (to.y < from.y)};
    const Grid *grid = &rules->map->walls;
    if (first && grid_blocked(grid, from))
        return blame(fault, FAULT_HITS_WALL, 1, from, from);
    for (Point cell = from; !point_equal(cell, to);) {
        const Point next = {cell.x + step.x, cell.y + step.y};
        const Point beside = {next.x, cell.y};
        const Point corner = grid_blocked(grid, beside) ? beside : (Point){cell.x, next.y};
        if (grid_blocked(grid, next))
            return blame(fault, FAULT_HITS_WALL, 1, next, next);
        if (step.x != 0 && step.y != 0 && grid_blocked(grid, corner))
            return blame(fault, FAULT_CUTS_CORNER, 1, corner, corner);
        cell = next;
    }
    return false;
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
    if (!rules->no_squeeze || !is_whole(spot) || !is_pinch(grid, at))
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
static bool find_at_any_angle(const Rules *rules, bool first, bool last, Fault *fault) {
    const Spot a = fault->from, b = fault->to;
    if (first && find_wrong_side(rules, a, b, fault))
        return true;
    int32_t columns = 1, rows = 1;
    for (double begin = 0; begin < 1;) {
        const double at_column = crossing(a.x, b.x, columns), at_row = crossing(a.y, b.y, rows);
        const double end = fmin(fmin(at_column, at_row), 1);
        const Spot cut = part_way(fault, end);
        if (find_wall_at(&rules->map->walls, part_way(fault, (begin + end) / 2), fault) ||
            (!same_place(cut, a) && !(last && same_place(cut, b)) &&
             find_squeeze_at(rules, cut, fault)))
            return true;
        columns += at_column == end;
        rows += at_row == end;
        begin = end;
    }
    return last && find_wrong_side(rules, b, a, fault);
}

static bool find_on_segment(const Rules *rules, bool first, bool last, Fault *fault) {
    if (!is_on_map(rules, fault->to))
        return blame_no_wall(fault, FAULT_OFF_MAP);
    if (!is_on_map(rules, fault->from))
        return false; /* the segment before, or the start, has been blamed for it */
    return rules->world == WORLD_ANY_ANGLE ? find_at_any_angle(rules, first, last, fault)
                                           : find_on_cells(rules, first, fault);
}

static void add_fault(Faults *faults, Fault fault) {
    if (faults->count < MAX_FAULTS_KEPT)
        faults->first[faults->count] = fault;
    faults->count++;
}

static void judge_segments(const Rules *rules, const Path *path, Faults *faults) {
    size_t last = path->count - 1;
    while (last > 0 && same_place(path->spots[last - 1], path->spots[path->count - 1]))
        last--;
    /* Measured from the last place judged, steps too small to count cannot add up unseen. */
    for (size_t from = 0, to = 1; to <= last; to++) {
        Fault fault = {.segment = to, .from = path->spots[from], .to = path->spots[to]};
        if (same_place(fault.from, fault.to))
            continue;
        if (find_on_segment(rules, from == 0, to == last, &fault))
            add_fault(faults, fault);
        from = to;
    }
}

static void judge_end(const Rules *rules, FaultKind kind, Spot end, Point endpoint,
                      Faults *faults) {
    const Spot wanted = judge_endpoint(rules, endpoint);
    if (same_place(end, wanted))
        return;
    add_fault(faults, (Fault){.kind = kind, .from = end, .to = wanted});
    faults->joins_endpoints = false;
}

Faults judge_path(const Rules *rules, const Path *path) {
    Faults faults = {.joins_endpoints = path->count > 0};
    if (path->count == 0) {
        add_fault(&faults, (Fault){.kind = FAULT_NO_PATH});
        return faults;
    }
    judge_end(rules, FAULT_WRONG_START, path->spots[0], rules->map->start, &faults);
    judge_segments(rules, path, &faults);
    judge_end(rules, FAULT_WRONG_GOAL, path->spots[path->count - 1], rules->map->goal, &faults);
    return faults;
}

Spot judge_endpoint(const Rules *rules, Point endpoint) {
    Point place = endpoint;
    if (rules->world != WORLD_ANY_ANGLE)
        map_cell_for_vertex(rules->map, endpoint, &place);
    return point_spot(place);
}

bool path_keeps_to_grid(const Path *path) {
    for (size_t i = 1; i < path->count; i++) {
        if (!is_whole(path->spots[i]) || !is_run_of_moves(path->spots[i - 1], path->spots[i], true))
            return false;
    }
    return true;
}
