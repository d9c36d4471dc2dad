/* Endpoints for a map that has none. Corners will not do: they are often walls, or walled in. */
#ifndef FOGPATH_FORMATS_ENDPOINTS_FAR_APART_H
#define FOGPATH_FORMATS_ENDPOINTS_FAR_APART_H

#include "grid/grid.h"

/* Moves `cell` on, in reading order, until it is free. Returns false if no cell is. */
bool next_free_cell(const Grid *walls, Point *cell);

/* Finds two cells that lie far apart. `second` becomes the last cell that a breadth-first search
 * from `first` meets. Unless `first` is given, it is found in the same way, by a search from the
 * first cell of the largest open region. Returns false when memory runs out. */
bool far_apart_cells(const Grid *walls, bool first_given, Point *first, Point *second);

#endif
