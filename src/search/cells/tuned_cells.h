/* A*, Dijkstra's algorithm and bidirectional A* over cells, tuned. cell_astar.c and
 * bidirectional.c have them plain. */
#ifndef FOGPATH_SEARCH_CELLS_TUNED_CELLS_H
#define FOGPATH_SEARCH_CELLS_TUNED_CELLS_H

#include "search/search.h"

extern const SearchOps TUNED_CELL_ASTAR_OPS, TUNED_DIJKSTRA_OPS, TUNED_BIDIRECTIONAL_OPS;

#endif
