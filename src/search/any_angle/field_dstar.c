/* Field D* (Ferguson and Stentz 2006): a vertex takes its g from any point on the far sides of its
 * cells, where g is interpolated between two vertices. Main() is best_first_advance.
 *
 * The map is known and all free cells cost the same, so this is the paper's first search, without
 * repairs. Like the other searches here it runs from the start and expands a vertex once. To make
 * up for that it interpolates with the g of open vertices too. */
#include "search/any_angle/field_dstar.h"

/* A crossing nearer than this to a vertex goes through the vertex. */
static const double SNAP = 1e-4;

bool field_admits(const BestFirst *self, Point cell, Point vertex) {
    const SearchSetup *setup = &self->search.setup;
    return !setup->spec.no_squeeze || !setup->cell_endpoints ||
           cell_endpoint_admits(setup->grid, vertex, point_spot(cell));
}

static double known_g(const BestFirst *self, Point cell, Point vertex) {
    return field_admits(self, cell, vertex) ? cost_length(g_of(self, vertex)) : INFINITY;
}

/* The t from 0 to 1 that minimises sqrt(away^2 + (t - along)^2) + slope * t. */
static double best_fraction(double along, double away, double slope) {
    if (fabs(slope) >= 1 || away == 0)
        return slope < 0;
    const double t = along - slope * away / sqrt(1 - slope * slope);
    return t < SNAP ? 0 : t > 1 - SNAP ? 1 : t;
}

Crossing field_cross(const BestFirst *self, Point cell, Spot from, Point a, Point b) {
    const double g_a = known_g(self, cell, a), g_b = known_g(self, cell, b);
    if (isinf(g_a) && isinf(g_b))
        return (Crossing){.g = INFINITY, .total = INFINITY};
    const int32_t dx = b.x - a.x, dy = b.y - a.y;
    const double along = (from.x - a.x) * dx + (from.y - a.y) * dy;
    const double away = fabs((from.x - a.x) * dy - (from.y - a.y) * dx);
    const double t = best_fraction(along, away, g_b - g_a);
    const double g = t == 0 ? g_a : t == 1 ? g_b : g_a + t * (g_b - g_a);
    return (Crossing){.to = {a.x + t * dx, a.y + t * dy},
                      .g = g,
                      .total = g + sqrt(away * away + (t - along) * (t - along))};
}

static int32_t least(int32_t a, int32_t b, int32_t c) {
    const int32_t ab = a < b ? a : b;
    return ab < c ? ab : c;
}

/* The g of `next` by way of the side between s and `other`. */
static Cost g_across(const BestFirst *self, Point next, Point s, Point other) {
    const Point cell = {least(next.x, s.x, other.x), least(next.y, s.y, other.y)};
    if (grid_blocked(self->search.setup.grid, cell))
        return COST_INFINITE;
    return cost_of_length(field_cross(self, cell, point_spot(next), s, other).total);
}

/* ComputeCost, over the two of the eight sides around `next` that end at s. */
static void update_vertex(BestFirst *self, Point s, Direction move) {
    const Point next = point_step(s, move);
    if (is_closed(self, next))
        return;
    const int32_t dx = next.x - s.x, dy = next.y - s.y;
    const Point one = is_diagonal(move) ? (Point){next.x, s.y} : (Point){s.x + dy, s.y + dx};
    const Point two = is_diagonal(move) ? (Point){s.x, next.y} : (Point){s.x - dy, s.y - dx};
    const Cost by_one = g_across(self, next, s, one), by_two = g_across(self, next, s, two);
    const Cost g = by_one < by_two ? by_one : by_two;
    if (improves(self, next, g))
        open_vertex(self, next, s, g, VIA_EDGE);
}

static void expand(BestFirst *self, Point s) {
    for (Moves moves = successors(self, s); moves != 0; moves &= moves - 1)
        update_vertex(self, s, first_move(moves));
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_advance(search, limit, NULL, expand);
}

static const SearchOps OPS = BEST_FIRST_OPS(best_first_prepare_any_angle, advance, field_path);

const Algorithm field_dstar_algorithm = {.name = "field-dstar",
                                         .title = "Field D*",
                                         .world = &any_angle_world,
                                         .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE),
                                         .queue = QUEUE_BUCKETS,
                                         .ops = &OPS};
