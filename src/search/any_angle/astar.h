/* A* over vertices, for the smoothing that builds on it. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_ASTAR_H
#define FOGPATH_SEARCH_ANY_ANGLE_ASTAR_H

#include "search/best_first.h"

SearchStatus astar_advance(Search *search, uint64_t limit);

#endif
