/* Breadth-first search between cells. */
#ifndef FOGPATH_GRID_FLOOD_H
#define FOGPATH_GRID_FLOOD_H

#include "grid/grid.h"

/* How many neighbours a cell has. A diagonal step may squeeze between two walls. */
typedef enum { FLOOD_STRAIGHT = 4, FLOOD_DIAGONAL = 8 } FloodMoves;

/* Finds the fewest steps from one free cell to another, which are INFINITY if there is no way.
 * Returns false when memory runs out. */
bool flood_distance(const Grid *grid, FloodMoves moves, Point from, Point to, double *steps);

#endif
