/* The vertices at which a shortest path may turn, found a word at a time. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_CORNERS_H
#define FOGPATH_SEARCH_ANY_ANGLE_CORNERS_H

#include "grid/grid.h"

/* Of the 64 vertices from a grid index on, those where a wall juts out: it is alone there. */
static inline uint64_t jutting_corners(const Grid *grid, uint32_t index) {
    const uint32_t above = index - grid->stride;
    const uint64_t nw = grid_window(grid, above - 1), ne = grid_window(grid, above);
    const uint64_t sw = grid_window(grid, index - 1), se = grid_window(grid, index);
    return ((nw ^ ne) & ~(sw | se)) | ((sw ^ se) & ~(nw | ne));
}

/* Those and the pinches. */
static inline uint64_t all_corners(const Grid *grid, uint32_t index) {
    const uint32_t above = index - grid->stride;
    const uint64_t nw = grid_window(grid, above - 1), ne = grid_window(grid, above);
    const uint64_t sw = grid_window(grid, index - 1), se = grid_window(grid, index);
    return ((nw | se) & ~(ne | sw)) | ((ne | sw) & ~(nw | se));
}

#endif
