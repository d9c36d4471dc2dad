/* An interval: the stretch of a row of vertices that a root sees, and its way to the next row.
 *
 * An interval's ends are rays from the root through vertices, so every test is in whole numbers.
 * The code is inline because a search does little else. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_INTERVAL_H
#define FOGPATH_SEARCH_ANY_ANGLE_INTERVAL_H

#include "base/compiler.h"
#include "grid/peek.h"

#include <math.h>

typedef enum { LEFTWARD = -1, RIGHTWARD = 1 } Side;
typedef enum { UPWARD = -1, DOWNWARD = 1 } Heading;

/* A ray that moves `run` columns to the right for every `rise` rows away from the root. An open
 * one bounds an interval without being part of it. */
typedef struct {
    int32_t run, rise;
    bool open;
} Ray;

/* A cone's root is off its row. A flat interval's is on it, and then the rays are unused. */
typedef struct {
    Point root;
    int32_t y;
    int32_t first, last; /* the vertices in it; last is first - 1 if there are none */
    Ray left, right;
} Interval;

/* A whole run of free cells in one row, from one vertex to another. */
typedef struct {
    int32_t left, right;
} Gap;

/* Negative if `a` points to the left of `b`, and 0 if they coincide. */
static inline int32_t ray_compare(Ray a, Ray b) {
    return a.run * b.rise - b.run * a.rise;
}

/* So nearly level that any gap is narrower. */
static inline Ray ray_along_row(Side side) {
    return (Ray){.run = side * (GRID_MAX_SIDE + 1), .rise = 1};
}

/* The row of cells that lies beside a row of vertices. */
static inline int32_t cell_row(int32_t y, Heading heading) {
    return heading == DOWNWARD ? y : y - 1;
}

/* How many cells of a row, from vertex x toward one side, are walls or are free, up to `limit`. */
static ALWAYS_INLINE int32_t run_length(const Grid *grid, int32_t x, int32_t row, Side side,
                                        bool walls, int32_t limit) {
    const uint32_t index = grid_index(grid, (Point){x, row});
    for (int32_t length = 0; length < limit; length += PEEK_CELLS) {
        const uint32_t from =
            side == RIGHTWARD ? index + (uint32_t)length : index - (uint32_t)length - PEEK_CELLS;
        const uint64_t others = (walls ? ~grid_peek(grid, from) : grid_peek(grid, from))
                                << (64 - PEEK_CELLS);
        if (others != 0) {
            length += side == RIGHTWARD ? lowest_bit(others) - (64 - PEEK_CELLS)
                                        : 63 - highest_bit(others);
            return length < limit ? length : limit;
        }
    }
    return limit;
}

/* The grid's frame ends any run of free cells. */
static ALWAYS_INLINE int32_t free_length(const Grid *grid, int32_t x, int32_t row, Side side) {
    return run_length(grid, x, row, side, false, INT32_MAX);
}

/* The gap that vertex x is in or at an end of. It is empty between two walls. */
static ALWAYS_INLINE Gap gap_at(const Grid *grid, int32_t x, int32_t row) {
    return (Gap){x - free_length(grid, x, row, LEFTWARD), x + free_length(grid, x, row, RIGHTWARD)};
}

/* The first gap ahead of a cone that has a cell from x on and touches the cone. False if none. */
static ALWAYS_INLINE bool find_gap(const Grid *grid, const Interval *cone, Heading heading,
                                   int32_t x, Gap *gap) {
    const int32_t row = cell_row(cone->y, heading);
    x += run_length(grid, x, row, RIGHTWARD, true, cone->last + 1 - x);
    if (x > cone->last)
        return false;
    *gap = gap_at(grid, x, row);
    return true;
}

static inline bool interval_is_flat(const Interval *interval) {
    return interval->y == interval->root.y;
}

static inline int32_t interval_depth(const Interval *interval) {
    return abs(interval->y - interval->root.y);
}

static inline Side flat_side(const Interval *flat) {
    return flat->first > flat->root.x ? RIGHTWARD : LEFTWARD;
}

static inline Point flat_end(const Interval *flat) {
    return (Point){flat_side(flat) == RIGHTWARD ? flat->last : flat->first, flat->y};
}

static inline Heading cone_heading(const Interval *cone) {
    return cone->y > cone->root.y ? DOWNWARD : UPWARD;
}

/* How far to the right of the root a ray crosses a cone's row. */
static inline double cone_offset(const Interval *cone, Ray ray) {
    return (double)(ray.run * interval_depth(cone)) / ray.rise;
}

/* Moves a cone to another row, between the same rays. */
static ALWAYS_INLINE void cone_move_to(Interval *cone, int32_t y) {
    const Ray a = cone->left, b = cone->right;
    const int32_t x = cone->root.x, depth = abs(y - cone->root.y);
    cone->y = y;
    /* The left end is rounded up and the right end down. An open end leaves out its own vertex. */
    cone->first = (x * a.rise + a.run * depth + a.rise - (a.open ? 0 : 1)) / a.rise;
    cone->last = (x * b.rise + b.run * depth - (b.open ? 1 : 0)) / b.rise;
}

/* Moves a cone on by a row, keeping the rays that pass through a gap. False if none does. */
static ALWAYS_INLINE bool cone_project(Interval *cone, Heading heading, Gap gap) {
    /* A wall hides most with its far corner, unless the root is behind the wall's own column. */
    const int32_t x = cone->root.x, depth = interval_depth(cone) + 1;
    const Ray left = {.run = gap.left - x, .rise = gap.left > x ? depth - 1 : depth};
    const Ray right = {.run = gap.right - x, .rise = gap.right < x ? depth - 1 : depth};
    if (ray_compare(left, cone->left) > 0)
        cone->left = left;
    if (ray_compare(right, cone->right) < 0)
        cone->right = right;
    /* Rays that coincide still make a cone, unless one is open, which here adds 1. */
    if (ray_compare(cone->left, cone->right) + (cone->left.open | cone->right.open) > 0)
        return false;
    cone_move_to(cone, cone->y + heading);
    return true;
}

static inline double length_of(double dx, double dy) {
    return sqrt(dx * dx + dy * dy);
}

/* A goal on the root's side of the row is as far, by way of the row, as its mirror image. */
static inline Ray cone_ray_to(const Interval *cone, Point goal) {
    return (Ray){.run = goal.x - cone->root.x,
                 .rise = interval_depth(cone) + abs(goal.y - cone->y)};
}

/* The shortest way from the root through the interval to the goal, if there were no walls. */
static inline double cone_estimate(const Interval *cone, Point goal) {
    const int32_t depth = interval_depth(cone), beyond = abs(goal.y - cone->y);
    const Ray straight = cone_ray_to(cone, goal);
    const bool too_far_left = ray_compare(straight, cone->left) < 0;
    if (!too_far_left && ray_compare(straight, cone->right) <= 0)
        return length_of(straight.run, straight.rise);
    const double bend = cone_offset(cone, too_far_left ? cone->left : cone->right);
    return length_of(bend, depth) + length_of(straight.run - bend, beyond);
}

#endif
