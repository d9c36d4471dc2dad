/* How far a vertex sees: in each row, a stretch outside which no vertex is in its sight.
 *
 * Finding that takes time in proportion to what it sees, however large the map. On open ground
 * that can be more than it saves, so there is a budget. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_HORIZON_H
#define FOGPATH_SEARCH_ANY_ANGLE_HORIZON_H

#include "search/any_angle/interval.h"

typedef struct {
    int32_t first, last;
} Stretch;

typedef struct {
    const Grid *grid;
    Meter *meter;
    Point eye;
    int32_t top, bottom; /* it sees no row beyond these */
    int64_t budget; /* in words of the grid; below 0 it has given up, and the rest means nothing */
    Stretch *rows;  /* by y */

    Interval *cones; /* still to be followed */
    size_t cone_capacity;
} Horizon;

/* Each bool is false when memory runs out; horizon_free is safe after that. */
bool horizon_init(Horizon *horizon, const Grid *grid, Meter *meter);
void horizon_free(Horizon *horizon);

/* Starts afresh, with only the eye's own row. */
void horizon_begin(Horizon *horizon, Point eye, int64_t budget);

/* Adds what the eye sees above or below it, between two rays. */
bool horizon_look(Horizon *horizon, Heading heading, Ray left, Ray right);
bool horizon_look_all_round(Horizon *horizon);

#endif
