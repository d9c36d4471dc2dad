/* Field D*'s interpolation, shared by its search and its path extraction. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_FIELD_CROSSING_H
#define FOGPATH_SEARCH_ANY_ANGLE_FIELD_CROSSING_H

#include "base/compiler.h"

#include <math.h>

/* A straight way to a side of a cell. */
typedef struct {
    double t;     /* how far along the side it ends, from 0 to 1 */
    double g;     /* there, interpolated */
    double total; /* that g plus the length of the way */
} SideCrossing;

/* A crossing nearer than this to a vertex goes through the vertex. */
static const double SNAP = 1e-4;

/* The t from 0 to 1 that minimises sqrt(away^2 + (t - along)^2) + slope * t. */
static inline double best_fraction(double along, double away, double slope) {
    if (fabs(slope) >= 1 || away == 0)
        return slope < 0 ? 1 : 0;
    const double t = along - slope * away / sqrt(1 - slope * slope);
    if (t < SNAP)
        return 0;
    return t > 1 - SNAP ? 1 : t;
}

/* The best way to a side of a cell, if g varies linearly along it from g_a to g_b, from a place
 * that is so far along that side and so far away from it. At least one g must be finite. */
static ALWAYS_INLINE SideCrossing cross_side(double g_a, double g_b, double along, double away) {
    const double t = best_fraction(along, away, g_b - g_a);
    double g = g_a;
    if (t == 1)
        g = g_b;
    else if (t != 0)
        g = g_a + t * (g_b - g_a);
    return (SideCrossing){t, g, g + sqrt(away * away + (t - along) * (t - along))};
}

#endif
