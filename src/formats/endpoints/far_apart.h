/* Endpoints for a map that has none. Corners will not do: they are often walls, or walled in. */
#ifndef FOGPATH_FORMATS_ENDPOINTS_FAR_APART_H
#define FOGPATH_FORMATS_ENDPOINTS_FAR_APART_H

#include "grid/grid.h"

/* The first free cell from `cell` on, in reading order. */
bool next_free_cell(const Grid *walls, Point *cell);

/* The second is the last cell that a breadth-first search meets from the first. Unless it is given,
 * so is the first, from the first cell of the largest open region. False when memory runs out. */
bool far_apart_cells(const Grid *walls, bool first_given, Point *first, Point *second);

#endif
