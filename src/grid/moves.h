/* The single steps that the walls allow from a vertex or a cell. */
#ifndef FOGPATH_GRID_MOVES_H
#define FOGPATH_GRID_MOVES_H

#include "base/compiler.h"
#include "grid/peek.h"

/* A set of directions, in which bit d stands for Direction d. A loop over it takes
 * first_move(moves), and then drops that lowest bit with `moves &= moves - 1`. */
typedef uint32_t Moves;

enum { DIRECTION_COUNT = 8, STRAIGHT_MOVES = 0x0f, ALL_MOVES = 0xff };

static inline Moves move_if(bool allowed, Direction direction) {
    return (Moves)allowed << direction;
}

static inline Direction first_move(Moves moves) {
    return (Direction)lowest_bit(moves);
}

static inline bool is_diagonal(Direction direction) {
    return direction >= SOUTH_EAST;
}

static inline int32_t sign_of(int32_t value) {
    return (value > 0) - (value < 0);
}

/* One step along the longer axis toward a target, or diagonally if they are equally long. */
static inline Point point_toward(Point from, Point target) {
    const int32_t dx = target.x - from.x;
    const int32_t dy = target.y - from.y;
    const int32_t step_x = abs(dx) >= abs(dy) ? sign_of(dx) : 0;
    const int32_t step_y = abs(dy) >= abs(dx) ? sign_of(dy) : 0;
    return (Point){from.x + step_x, from.y + step_y};
}

/* The step that goes nearer to another point in each coordinate that differs. */
static inline Direction direction_toward(Point from, Point to) {
    static const Direction directions[3][3] = {
        {NORTH_WEST, NORTH, NORTH_EAST}, {WEST, EAST, EAST}, {SOUTH_WEST, SOUTH, SOUTH_EAST}};
    return directions[1 + sign_of(to.y - from.y)][1 + sign_of(to.x - from.x)];
}

/* Which of the four cells around a vertex are blocked. */
enum { WALL_NW = 1, WALL_NE = 2, WALL_SW = 4, WALL_SE = 8 };

/* These masks keep the first few bits of what grid_peek returns. */
enum { FIRST_TWO = 0x3, FIRST_THREE = 0x7 };

static inline uint32_t vertex_walls(const Grid *grid, Point vertex) {
    const uint32_t south_west = grid_index(grid, vertex) - 1;
    const uint32_t above = grid_peek(grid, south_west - grid->stride) & FIRST_TWO;
    const uint32_t below = grid_peek(grid, south_west) & FIRST_TWO;
    return above | below << 2;
}

/* A pinch is a vertex where two walls touch diagonally, with free cells on both sides. */
static inline bool is_pinch(const Grid *grid, Point vertex) {
    const uint32_t walls = vertex_walls(grid, vertex);
    return walls == (WALL_NW | WALL_SE) || walls == (WALL_NE | WALL_SW);
}

/* Whether any of the nine vertices around and at this one is a pinch. */
static inline bool is_near_pinch(const Grid *grid, Point vertex) {
    uint64_t pinches = 0;
    for (int32_t y = vertex.y > 0 ? vertex.y - 1 : 0; y <= vertex.y + 1 && y < grid->height; y++) {
        const uint32_t index = grid_index(grid, (Point){vertex.x - 1, y}) - 1;
        const uint64_t above = grid_peek(grid, index - grid->stride);
        const uint64_t below = grid_peek(grid, index);
        /* At a pinch, each of the four cells differs from the one beside it, and from the one above
         * or below it. Each bit tests one vertex of the row. */
        pinches |= (above ^ below) & (above ^ above >> 1) & (below ^ below >> 1);
    }
    return (pinches & FIRST_THREE) != 0;
}

/* For an endpoint that stands for a cell, under no-squeeze: whether a segment may join it to
 * another place. At a pinch it must stay on the side of that cell, unless that is a wall. */
static inline bool cell_endpoint_admits(const Grid *grid, Point endpoint, Spot other) {
    return vertex_walls(grid, endpoint) != (WALL_NE | WALL_SW) ||
           (other.x >= endpoint.x && other.y >= endpoint.y);
}

/* Each free cell at a vertex offers its diagonal and its two sides. */
static inline Moves vertex_moves(const Grid *grid, Point vertex) {
    const uint32_t walls = vertex_walls(grid, vertex);
    return (walls & WALL_NW ? 0 : 1U << NORTH | 1U << NORTH_WEST | 1U << WEST) |
           (walls & WALL_NE ? 0 : 1U << NORTH | 1U << NORTH_EAST | 1U << EAST) |
           (walls & WALL_SW ? 0 : 1U << SOUTH | 1U << SOUTH_WEST | 1U << WEST) |
           (walls & WALL_SE ? 0 : 1U << SOUTH | 1U << SOUTH_EAST | 1U << EAST);
}

/* Between adjacent vertices: whether a free cell touches both. */
static inline bool step_is_clear(const Grid *grid, Point a, Point b) {
    const Point first = {(a.x < b.x ? b.x : a.x) - 1, (a.y < b.y ? b.y : a.y) - 1};
    const Point last = {a.x < b.x ? a.x : b.x, a.y < b.y ? a.y : b.y};
    return !grid_bit(grid, grid_index(grid, first)) || !grid_bit(grid, grid_index(grid, last));
}

/* A grid's 3x3 block around a cell, row by row in 9 bits. */
static ALWAYS_INLINE uint32_t grid_block(const Grid *grid, Point cell) {
    const uint32_t left = grid_index(grid, cell) - 1;
    const uint64_t above = grid_peek(grid, left - grid->stride) & FIRST_THREE;
    const uint64_t middle = grid_peek(grid, left) & FIRST_THREE;
    const uint64_t below = grid_peek(grid, left + grid->stride) & FIRST_THREE;
    return (uint32_t)(above | middle << 3 | below << 6);
}

#endif
