/* Line of sight between vertices. A shallow line crosses each row in one run of cells, and a run is
 * tested with one mask. */
#include "grid/sight.h"

#include "grid/moves.h"
#include "grid/transpose.h"

enum { FRACTION_BITS = 32, HAIR = 2 * GRID_MAX_SIDE };

bool sight_init(Sight *sight, const Grid *grid, bool no_squeeze, Meter *meter) {
    *sight = (Sight){.grid = grid, .no_squeeze = no_squeeze};
    return grid_transpose(&sight->transposed, grid, meter);
}

void sight_free(Sight *sight) {
    grid_free(&sight->transposed);
}

/* Whether any of `count` cells, at least 1, is blocked both from one index rightward and from
 * another. Given one index twice, it tests a single run. */
static ALWAYS_INLINE bool both_blocked(const Grid *grid, uint32_t one, uint32_t other,
                                       uint32_t count) {
    for (; UNLIKELY(count > PEEK_CELLS); count -= PEEK_CELLS) {
        if ((grid_peek(grid, one) & grid_peek(grid, other)) << (64 - PEEK_CELLS) != 0)
            return true;
        one += PEEK_CELLS;
        other += PEEK_CELLS;
    }
    return (grid_peek(grid, one) & grid_peek(grid, other)) << (64 - count) != 0;
}

static bool grid_line_is_clear(const Grid *grid, Point left, uint32_t length, bool no_squeeze) {
    const uint32_t below = grid_index(grid, left);
    const uint32_t above = below - grid->stride;
    if (length > 0 && both_blocked(grid, above, below, length))
        return false;
    return !no_squeeze || length < 2 ||
           !(both_blocked(grid, above, below + 1, length - 1) ||
             both_blocked(grid, above + 1, below, length - 1));
}

static bool passes_pinch(const Grid *grid, Point a, Point b) {
    int32_t steps = abs(b.x - a.x); /* becomes the greatest common divisor */
    for (int32_t other = abs(b.y - a.y); other != 0;) {
        const int32_t rest = steps % other;
        steps = other;
        other = rest;
    }
    const Point step = {(b.x - a.x) / steps, (b.y - a.y) / steps};
    for (int32_t i = 1; i < steps; i++) {
        if (is_pinch(grid, (Point){a.x + i * step.x, a.y + i * step.y}))
            return true;
    }
    return false;
}

/* For a line that is no higher than it is wide. */
static bool shallow_line_is_clear(const Grid *grid, Point a, Point b, bool no_squeeze) {
    const Point left = a.x < b.x ? a : b;
    const Point right = a.x < b.x ? b : a;
    const uint32_t dx = (uint32_t)(right.x - left.x);
    const uint32_t dy = (uint32_t)abs(right.y - left.y);
    if (dy == 0)
        return grid_line_is_clear(grid, left, dx, no_squeeze);

    /* `entry` is the bit index, with a fraction, at which the line enters a row. Rounding `run` up
     * leaves it too large by less than HAIR, and true fractions are multiples of 1 / dy, which is
     * far more: so the cells are exactly right. */
    const bool rises = right.y < left.y;
    const uint64_t run = (((uint64_t)dx << FRACTION_BITS) + dy - 1) / dy;
    const uint64_t next_row = (uint64_t)(rises ? -grid->stride : grid->stride) << FRACTION_BITS;
    const Point first_cell = {left.x, rises ? left.y - 1 : left.y};
    uint64_t entry = (uint64_t)grid_index(grid, first_cell) << FRACTION_BITS;
    for (uint32_t row = 0; row < dy; row++, entry += run + next_row) {
        const uint32_t first = (uint32_t)(entry >> FRACTION_BITS);
        const uint32_t last = (uint32_t)((entry + run - HAIR) >> FRACTION_BITS);
        if (both_blocked(grid, first, first, last - first + 1))
            return false;
    }
    return !no_squeeze || !passes_pinch(grid, left, right);
}

bool line_of_sight(const Sight *sight, Point a, Point b) {
    if (abs(b.x - a.x) >= abs(b.y - a.y))
        return shallow_line_is_clear(sight->grid, a, b, sight->no_squeeze);
    return shallow_line_is_clear(&sight->transposed, point_transpose(a), point_transpose(b),
                                 sight->no_squeeze);
}
