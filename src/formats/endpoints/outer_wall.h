/* The cells round the edge of a grid, which in a maze are a wall with a gap or two. */
#ifndef FOGPATH_FORMATS_ENDPOINTS_OUTER_WALL_H
#define FOGPATH_FORMATS_ENDPOINTS_OUTER_WALL_H

#include "grid/grid.h"

typedef struct {
    bool stands; /* it has its four corners and two thirds of its cells; if not, ignore the rest */
    int32_t missing;  /* cells of the edge that are not stones */
    size_t gap_count; /* runs of such cells */
    Point gaps[2];    /* the first cells of the first two, in reading order */
} OuterWall;

/* Surveys the edge of a grid. The wall's stones are the blocked cells, or the free ones if
 * `blocked` is false. */
OuterWall outer_wall_of(const Grid *grid, bool blocked);

#endif
