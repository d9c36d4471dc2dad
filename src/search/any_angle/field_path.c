/* Field D*'s path: from the goal, cell by cell down the interpolated g-values to the start.
 *
 * The path is walked, not read off parents, so its length is near g(goal) but seldom equal. */
#include "search/any_angle/field_path.h"

#include "search/any_angle/field_crossing.h"

/* A step must lower g by this much, unless it ends a crossing at a vertex that is no worse. There
 * is always such a step: a vertex has the one that gave it its g, and a crossing has its lower end.
 * So the walk ends. */
static const double LEAST_DESCENT = 1e-3;

enum { CELL_SIDES = 4, MAX_STEPS = 4 * CELL_SIDES };

typedef struct {
    Crossing items[MAX_STEPS];
    size_t count;
} Steps;

static bool is_vertex(Spot spot) {
    return spot.x == floor(spot.x) && spot.y == floor(spot.y);
}

static void add_steps_across(const BestFirst *self, Point cell, Crossing here, Steps *steps) {
    const Point corners[CELL_SIDES + 1] = {
        cell, point_step(cell, EAST), point_step(cell, SOUTH_EAST), point_step(cell, SOUTH), cell};
    for (size_t side = 0; side < CELL_SIDES; side++) {
        const Crossing step = field_cross(self, cell, here.to, corners[side], corners[side + 1]);
        if (step.g < here.g - LEAST_DESCENT ||
            (step.g <= here.g && is_vertex(step.to) && !is_vertex(here.to)))
            steps->items[steps->count++] = step;
    }
}

/* A vertex lies on four cells, and a crossing on two. */
static void list_steps(const BestFirst *self, Crossing here, Steps *steps) {
    const Point last = {(int32_t)here.to.x, (int32_t)here.to.y};
    const Point first = {last.x - (last.x == here.to.x), last.y - (last.y == here.to.y)};
    steps->count = 0;
    for (Point cell = first; cell.y <= last.y; cell.y++) {
        for (cell.x = first.x; cell.x <= last.x; cell.x++) {
            if (!grid_blocked(self->search.setup.grid, cell) &&
                (!is_vertex(here.to) || field_admits(self, cell, last)))
                add_steps_across(self, cell, here, steps);
        }
    }
}

/* Interpolation flatters a side whose ends are reached round opposite sides of a wall. So, as the
 * paper advises, a crossing is judged by its own best step rather than by its g. */
static double total_looking_ahead(const BestFirst *self, Crossing step) {
    if (is_vertex(step.to))
        return step.total;
    Steps next;
    list_steps(self, step, &next);
    double g = INFINITY;
    for (size_t i = 0; i < next.count; i++)
        g = fmin(g, next.items[i].total);
    return step.total - step.g + g;
}

static Crossing best_step(const BestFirst *self, Crossing here) {
    Steps steps;
    list_steps(self, here, &steps);
    Crossing best = {.total = INFINITY};
    for (size_t i = 0; i < steps.count; i++) {
        steps.items[i].total = total_looking_ahead(self, steps.items[i]);
        if (steps.items[i].total < best.total)
            best = steps.items[i];
    }
    return best;
}

bool field_path(Search *search, Path *path) {
    const BestFirst *self = (const BestFirst *)search;
    Crossing here = {.to = point_spot(search->goal), .g = cost_length(g_of(self, search->goal))};
    for (; path_add(path, here.to); here = best_step(self, here)) {
        if (here.g == 0) {
            path_reverse(path);
            return true;
        }
    }
    return false;
}
