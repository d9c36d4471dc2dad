/* How far a vertex sees, found by following its cones from row to row. */
#include "search/any_angle/horizon.h"

bool horizon_init(Horizon *horizon, const Grid *grid, Meter *meter) {
    *horizon = (Horizon){.grid = grid, .meter = meter};
    horizon->rows = memory_alloc(meter, (size_t)grid->height + 1, sizeof *horizon->rows);
    return horizon->rows != NULL;
}

void horizon_free(Horizon *horizon) {
    memory_free(horizon->rows);
    memory_free(horizon->cones);
}

/* Sight along a row ends between two walls, at the frame if not before. */
static int32_t end_of_row(const Grid *grid, Point from, Side side) {
    for (;;) {
        const int32_t above = free_length(grid, from.x, from.y - 1, side);
        const int32_t below = free_length(grid, from.x, from.y, side);
        if (above == 0 && below == 0)
            return from.x;
        from.x += side * (above > below ? above : below);
    }
}

void horizon_begin(Horizon *horizon, Point eye, int64_t budget) {
    horizon->budget = budget;
    horizon->eye = eye;
    horizon->top = horizon->bottom = eye.y;
    horizon->rows[eye.y] = (Stretch){end_of_row(horizon->grid, eye, LEFTWARD),
                                     end_of_row(horizon->grid, eye, RIGHTWARD)};
}

/* A cone comes from the row before it, so it is never more than one row beyond those seen. */
static void widen(Horizon *horizon, const Interval *cone) {
    Stretch *row = &horizon->rows[cone->y];
    if (cone->y < horizon->top || cone->y > horizon->bottom) {
        if (cone->y < horizon->top)
            horizon->top--;
        else
            horizon->bottom++;
        *row = (Stretch){INT32_MAX, -1};
    }
    if (cone->first > cone->last)
        return; /* it passes between two vertices */
    if (cone->first < row->first)
        row->first = cone->first;
    if (cone->last > row->last)
        row->last = cone->last;
}

/* Puts what is left of a cone beyond a gap on the stack of `count` cones. */
static bool pass_gap(Horizon *horizon, Interval cone, Heading heading, Gap gap, size_t *count) {
    horizon->budget -= 1 + (gap.right - gap.left) / 64;
    if (!cone_project(&cone, heading, gap))
        return true;
    widen(horizon, &cone);
    if (*count == horizon->cone_capacity) {
        Interval *cones = memory_grow(horizon->meter, horizon->cones, &horizon->cone_capacity,
                                      *count + 1, sizeof cone);
        if (cones == NULL)
            return false;
        horizon->cones = cones;
    }
    horizon->cones[(*count)++] = cone;
    return true;
}

bool horizon_look(Horizon *horizon, Heading heading, Ray left, Ray right) {
    const Point eye = horizon->eye;
    const Interval first = {.root = eye, .y = eye.y, .left = left, .right = right};
    Gap gap = gap_at(horizon->grid, eye.x, cell_row(eye.y, heading));
    size_t count = 0;
    bool ok = gap.left == gap.right || pass_gap(horizon, first, heading, gap, &count);
    while (ok && count > 0 && horizon->budget >= 0) {
        const Interval cone = horizon->cones[--count];
        for (int32_t x = cone.first - 1; ok && find_gap(horizon->grid, &cone, heading, x, &gap);
             x = gap.right + 1)
            ok = pass_gap(horizon, cone, heading, gap, &count);
    }
    return ok;
}

bool horizon_look_all_round(Horizon *horizon) {
    const Ray left = ray_along_row(LEFTWARD), right = ray_along_row(RIGHTWARD);
    return horizon_look(horizon, UPWARD, left, right) &&
           horizon_look(horizon, DOWNWARD, left, right);
}
