/* A line of sight followed a cell at a time, in whole numbers. */
#include "world/sight_walk.h"

#include "world/any_angle.h"

typedef struct {
    const Rules *rules;
    const Grid *walls;
    TestedCell *visit;
    void *context;
    Barrier barrier;
} SightWalk;

static bool test_cell(SightWalk *walk, Point cell) {
    if (grid_has_cell(walk->walls, cell)) {
        walk->barrier.tested++;
        if (walk->visit != NULL)
            walk->visit(walk->context, cell);
    }
    return grid_blocked(walk->walls, cell);
}

static void stop_at(SightWalk *walk, BarrierKind kind, Point wall, Point other) {
    walk->barrier.kind = kind;
    walk->barrier.walls[0] = wall;
    walk->barrier.walls[1] = other;
}

static void stop_at_pinch(SightWalk *walk, Point vertex) {
    if (grid_blocked(walk->walls, vertex))
        stop_at(walk, BARRIER_PINCH, point_step(vertex, NORTH_WEST), vertex);
    else
        stop_at(walk, BARRIER_PINCH, point_step(vertex, NORTH), point_step(vertex, WEST));
}

static bool is_stopped(const SightWalk *walk) {
    return walk->barrier.kind != BARRIER_NONE;
}

static void pass_vertex(SightWalk *walk, Point vertex) {
    if (!is_stopped(walk) && walk->rules->no_squeeze && is_pinch(walk->walls, vertex))
        stop_at_pinch(walk, vertex);
}

/* Only the start and the goal may lie on a pinch, and perhaps only on one side of it. */
static void test_end(SightWalk *walk, Point end, Point other) {
    const Map *map = walk->rules->map;
    const Journey journey = {walk->walls, map->start, map->goal, map->format != MAP_VERTEX};
    if (!unsqueezed_end(&journey, end, other))
        pass_vertex(walk, end);
}

/* Along a grid line, each step needs a free cell on one side or the other. */
static void walk_grid_line(SightWalk *walk, Point from, Point to) {
    const Direction ahead = direction_toward(from, to);
    const bool is_level = from.y == to.y;
    for (Point at = from; !point_equal(at, to) && !is_stopped(walk);) {
        const Point next = point_step(at, ahead);
        const Point second = ahead == EAST || ahead == SOUTH ? at : next;
        const Point first = point_step(second, is_level ? NORTH : WEST);
        const bool first_is_wall = test_cell(walk, first);
        if (test_cell(walk, second) && first_is_wall)
            stop_at(walk, BARRIER_SEAM, first, second);
        if (!point_equal(next, to))
            pass_vertex(walk, next);
        at = next;
    }
}

/* The line meets its i-th column after i / dx of its length, and its j-th row after j / dy. It
 * crosses whichever comes first, and both at once where it passes through a vertex. */
static void walk_slope(SightWalk *walk, Point from, Point to) {
    const int32_t dx = abs(to.x - from.x);
    const int32_t dy = abs(to.y - from.y);
    const Point step = {sign_of(to.x - from.x), sign_of(to.y - from.y)};
    Point cell = {step.x > 0 ? from.x : from.x - 1, step.y > 0 ? from.y : from.y - 1};
    for (int32_t i = 1, j = 1; i <= dx && !is_stopped(walk);) {
        if (test_cell(walk, cell))
            stop_at(walk, BARRIER_WALL, cell, cell);
        const int32_t to_column = i * dy;
        const int32_t to_row = j * dx;
        if (to_column == to_row && i < dx)
            pass_vertex(walk, (Point){from.x + i * step.x, from.y + j * step.y});
        if (to_column <= to_row) {
            cell.x += step.x;
            i++;
        }
        if (to_row <= to_column) {
            cell.y += step.y;
            j++;
        }
    }
}

Barrier sight_walk(const Rules *rules, Point from, Point to, TestedCell *visit, void *context) {
    SightWalk walk = {rules, &rules->map->walls, visit, context, {.kind = BARRIER_NONE}};
    test_end(&walk, from, to);
    if (from.x == to.x || from.y == to.y)
        walk_grid_line(&walk, from, to);
    else
        walk_slope(&walk, from, to);
    test_end(&walk, to, from);
    return walk.barrier;
}
