/* Field D*'s path: from the goal, cell by cell down the interpolated g-values to the start.
 *
 * The path is walked, not read off parents, so its length is near g(goal) but seldom equal. */
#include "search/any_angle/field_path.h"

#include "search/any_angle/field_crossing.h"
#include "search/best_first.h"

/* A step must lower g by this much, unless it ends a crossing at a vertex that is no worse. There
 * is always such a step: a vertex has the one that gave it its g, and a crossing has its lower end.
 * So the walk ends. */
static const double LEAST_DESCENT = 1e-3;

enum { CELL_SIDES = 4, MAX_STEPS = 4 * CELL_SIDES };

/* A straight way to a place on the border of a cell. */
typedef struct {
    Spot to;
    double g;     /* there, interpolated */
    double total; /* that g plus the length of the way; INFINITY if there is no way */
} Crossing;

typedef struct {
    Crossing items[MAX_STEPS];
    size_t count;
} Steps;

static bool is_vertex(Spot spot) {
    return spot.x == (int32_t)spot.x && spot.y == (int32_t)spot.y;
}

/* Whether a path may use a vertex from within a cell at it: no-squeeze limits the endpoints. */
static bool field_admits(const BestFirst *self, Point cell, Point vertex) {
    const SearchSetup *setup = &self->search.setup;
    return !setup->spec.no_squeeze || !setup->cell_endpoints ||
           cell_endpoint_admits(setup->grid, vertex, point_spot(cell));
}

static double known_g(const BestFirst *self, Point cell, Point vertex) {
    return field_admits(self, cell, vertex) ? cost_length(g_of(self, vertex)) : INFINITY;
}

/* The best way from a place to the side between two vertices, whose g are given. */
static Crossing cross_to(Spot from, Point a, Point b, double g_a, double g_b) {
    const int32_t dx = b.x - a.x, dy = b.y - a.y;
    const double along = (from.x - a.x) * dx + (from.y - a.y) * dy;
    const double away = fabs((from.x - a.x) * dy - (from.y - a.y) * dx);
    const SideCrossing way = cross_side(g_a, g_b, along, away);
    return (Crossing){{a.x + way.t * dx, a.y + way.t * dy}, way.g, way.total};
}

static void add_steps_across(const BestFirst *self, Point cell, Crossing here, Steps *steps) {
    const Point corners[CELL_SIDES] = {cell, point_step(cell, EAST), point_step(cell, SOUTH_EAST),
                                       point_step(cell, SOUTH)};
    double g[CELL_SIDES];
    for (size_t i = 0; i < CELL_SIDES; i++)
        g[i] = known_g(self, cell, corners[i]);
    for (size_t a = 0; a < CELL_SIDES; a++) {
        const size_t b = (a + 1) % CELL_SIDES;
        if (g[a] > here.g && g[b] > here.g)
            continue; /* the whole side is uphill */
        const Crossing step = cross_to(here.to, corners[a], corners[b], g[a], g[b]);
        if (step.g < here.g - LEAST_DESCENT ||
            (step.g <= here.g && is_vertex(step.to) && !is_vertex(here.to)))
            steps->items[steps->count++] = step;
    }
}

/* A vertex lies on four cells, and a crossing on two. */
static void list_steps(const BestFirst *self, Crossing here, Steps *steps) {
    const Point last = {(int32_t)here.to.x, (int32_t)here.to.y};
    const Point first = {last.x == here.to.x ? last.x - 1 : last.x,
                         last.y == here.to.y ? last.y - 1 : last.y};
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
    for (size_t i = 0; i < next.count; i++) {
        if (next.items[i].total < g)
            g = next.items[i].total;
    }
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
    while (path_add(path, here.to)) {
        if (here.g == 0) {
            path_reverse(path);
            return true;
        }
        here = best_step(self, here);
    }
    return false;
}
