/* A* and Dijkstra's algorithm over cells, tuned. cell_astar.c has them plain. */
#ifndef FOGPATH_SEARCH_CELLS_TUNED_CELLS_H
#define FOGPATH_SEARCH_CELLS_TUNED_CELLS_H

#include "search/search.h"

extern const SearchOps TUNED_CELL_ASTAR_OPS, TUNED_DIJKSTRA_OPS;

#endif
