/* Field D*'s interpolation, shared by its search and its path extraction. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_FIELD_CROSSING_H
#define FOGPATH_SEARCH_ANY_ANGLE_FIELD_CROSSING_H

#include "search/best_first.h"

/* A straight way to a place on the border of a cell. */
typedef struct {
    Spot to;
    double g;     /* there, interpolated */
    double total; /* that g plus the length of the way; INFINITY if there is no way */
} Crossing;

/* A crossing nearer than this to a vertex goes through the vertex. */
static const double SNAP = 1e-4;

/* Whether a path may use a vertex from within a cell at it: no-squeeze limits the endpoints. */
static inline bool field_admits(const BestFirst *self, Point cell, Point vertex) {
    const SearchSetup *setup = &self->search.setup;
    return !setup->spec.no_squeeze || !setup->cell_endpoints ||
           cell_endpoint_admits(setup->grid, vertex, point_spot(cell));
}

static inline double known_g(const BestFirst *self, Point cell, Point vertex) {
    return field_admits(self, cell, vertex) ? cost_length(g_of(self, vertex)) : INFINITY;
}

/* The t from 0 to 1 that minimises sqrt(away^2 + (t - along)^2) + slope * t. */
static inline double best_fraction(double along, double away, double slope) {
    if (fabs(slope) >= 1 || away == 0)
        return slope < 0;
    const double t = along - slope * away / sqrt(1 - slope * slope);
    return t < SNAP ? 0 : t > 1 - SNAP ? 1 : t;
}

/* The best way to the side of a cell between vertices a and b, if g varies linearly along it, from
 * a place that is so far along that side and so far away from it. */
static ALWAYS_INLINE Crossing field_cross_from(const BestFirst *self, Point cell, double along,
                                               double away, Point a, Point b) {
    const double g_a = known_g(self, cell, a), g_b = known_g(self, cell, b);
    if (isinf(g_a) && isinf(g_b))
        return (Crossing){.g = INFINITY, .total = INFINITY};
    const double t = best_fraction(along, away, g_b - g_a);
    const double g = t == 0 ? g_a : t == 1 ? g_b : g_a + t * (g_b - g_a);
    return (Crossing){.to = {a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)},
                      .g = g,
                      .total = g + sqrt(away * away + (t - along) * (t - along))};
}

static inline Crossing field_cross(const BestFirst *self, Point cell, Spot from, Point a, Point b) {
    const int32_t dx = b.x - a.x, dy = b.y - a.y;
    const double along = (from.x - a.x) * dx + (from.y - a.y) * dy;
    const double away = fabs((from.x - a.x) * dy - (from.y - a.y) * dx);
    return field_cross_from(self, cell, along, away, a, b);
}

#endif
