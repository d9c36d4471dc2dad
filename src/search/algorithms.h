/* The table of algorithms, which feeds the command line, the menus and the experiments. */
#ifndef FOGPATH_SEARCH_ALGORITHMS_H
#define FOGPATH_SEARCH_ALGORITHMS_H

#include "search/algorithm.h"

extern const Algorithm forward_algorithm, backward_algorithm, adaptive_algorithm, rtaa_algorithm,
    mpaa_algorithm, dstar_lite_algorithm;
extern const Algorithm astar_algorithm, astar_smooth_algorithm, theta_algorithm,
    lazy_theta_algorithm, field_dstar_algorithm, visibility_algorithm, anya_algorithm;
extern const Algorithm cell_astar_algorithm, jps_algorithm, bfs_algorithm, dfs_algorithm,
    dijkstra_algorithm, greedy_algorithm, bidirectional_algorithm, ida_algorithm;

/* Grouped by world. NULL past the end, or for a name that is not there. */
const Algorithm *algorithm_at(size_t index);
const Algorithm *algorithm_find(const char *name);
size_t algorithm_count(void);

/* What runs on a map when the user has not chosen. */
const Algorithm *algorithm_for_map(const Map *map);

#endif
