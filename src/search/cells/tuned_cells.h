/* A* over cells, tuned. */
#ifndef FOGPATH_SEARCH_CELLS_TUNED_CELLS_H
#define FOGPATH_SEARCH_CELLS_TUNED_CELLS_H

#include "search/search.h"

extern const SearchOps TUNED_CELL_ASTAR_OPS;

#endif
