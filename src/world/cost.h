/* Lengths as whole numbers, so that sums do not depend on their order and ties are real ties.
 *
 * A diagonal step over a straight one is 318281039 / 225058681, a convergent of sqrt 2: no fraction
 * with a smaller denominator lies between the two. So lengths m + n sqrt 2 compare exactly as their
 * costs do while n stays below that denominator, which is more than any grid has cells. Both costs
 * are multiplied by 100, to stay whole under a weight of two decimals.
 *
 * Any other length is rounded to the nearest unit, 4e-11 of a step. */
#ifndef FOGPATH_WORLD_COST_H
#define FOGPATH_WORLD_COST_H

#include "grid/moves.h"

#include <math.h>

typedef int64_t Cost;

#define COST_STRAIGHT INT64_C(22505868100)
#define COST_DIAGONAL INT64_C(31828103900)

/* More than two diagonal steps for every vertex of the largest grid. */
#define COST_INFINITE (INT64_C(1) << 62)

/* The most that the prices along a path may add up to: over 100 million steps. */
#define COST_MOST (COST_INFINITE / 2)

/* About 1e-7 of a step. A rounded g must fall by more than this to count as smaller, and a rounded
 * f is compared by its nearest multiple of this: unlike "nearly equal", that is transitive. */
#define COST_TOLERANCE (INT64_C(1) << 11)

static inline double cost_length(Cost cost) {
    return cost < COST_INFINITE ? (double)cost / (double)COST_STRAIGHT : INFINITY;
}

/* Rounds a length to a Cost. The length must be finite and not negative. */
static inline Cost cost_of_length(double length) {
    /* NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and llround is a slow call */
    return (Cost)(length * (double)COST_STRAIGHT + 0.5);
}

static inline Cost step_cost(Direction direction) {
    return is_diagonal(direction) ? COST_DIAGONAL : COST_STRAIGHT;
}

typedef enum {
    HEURISTIC_OCTILE,
    HEURISTIC_EUCLID,
    HEURISTIC_ZERO,
    HEURISTIC_MANHATTAN,
    HEURISTIC_CHEBYSHEV
} Heuristic;

/* A way to measure the distance between two points, with a weight. */
typedef struct {
    bool euclid;
    Cost straight, diagonal;
} Metric;

#define OCTILE ((Metric){false, COST_STRAIGHT, COST_DIAGONAL})
#define EUCLID ((Metric){true, COST_STRAIGHT, COST_DIAGONAL})

static inline Metric heuristic_metric(Heuristic heuristic, double weight) {
    const double scale = heuristic == HEURISTIC_ZERO ? 0 : weight;
    const Cost straight = cost_of_length(scale);
    Cost diagonal = cost_of_length(scale * sqrt(2));
    if (heuristic == HEURISTIC_MANHATTAN)
        diagonal = 2 * straight;
    else if (heuristic == HEURISTIC_CHEBYSHEV)
        diagonal = straight;
    return (Metric){heuristic == HEURISTIC_EUCLID, straight, diagonal};
}

static inline Cost distance(Metric metric, Point a, Point b) {
    const int32_t dx = abs(a.x - b.x);
    const int32_t dy = abs(a.y - b.y);
    if (metric.euclid) {
        /* NOLINTNEXTLINE(bugprone-incorrect-roundings): as above */
        return (Cost)(sqrt(dx * dx + dy * dy) * (double)metric.straight + 0.5);
    }
    const int32_t diagonals = dx < dy ? dx : dy;
    return diagonals * metric.diagonal + (dx + dy - 2 * diagonals) * metric.straight;
}

#endif
