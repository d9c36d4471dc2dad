/* The vertices at which a shortest path may turn. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_CORNERS_H
#define FOGPATH_SEARCH_ANY_ANGLE_CORNERS_H

#include "grid/grid.h"

/* Of the 64 vertices from a grid index on, those where a wall juts out, and the pinches. */
uint64_t corner_bits(const Grid *grid, uint32_t index);

typedef struct {
    Point *points; /* in row-major order, and then one that is off the grid */
    size_t count;
    size_t *row_starts; /* by y, and one more */
} CornerList;

/* Under no-squeeze the pinches are left out. False when memory runs out; corners_free is safe. */
bool corners_init(CornerList *corners, const Grid *grid, bool no_squeeze, Meter *meter);
void corners_free(CornerList *corners);

/* The first corner at or after a place in a row of vertices, in that row or a later one. */
const Point *corners_from(const CornerList *corners, Point place);

static inline bool is_corner(const CornerList *corners, Point vertex) {
    return point_equal(*corners_from(corners, vertex), vertex);
}

#endif
