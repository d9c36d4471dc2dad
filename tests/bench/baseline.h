/* Another library's search under the rules of the octile world. This header is both C and C++. */
#ifndef FOGPATH_BENCH_BASELINE_H
#define FOGPATH_BENCH_BASELINE_H

#include <stdbool.h>

/* It outlives the solver. The arrays are row by row, and cells are numbered like them. */
typedef struct {
    int width, height;
    const bool *walls;
    const double *prices; /* at least 1; NULL without terrain */
    bool uninformed;      /* Dijkstra's algorithm, not A* */
} BaselineMap;

typedef struct {
    const char *name;
    void *(*create)(const BaselineMap *map);               /* NULL if it cannot run such a search */
    double (*shortest)(void *solver, int start, int goal); /* INFINITY without a path */
    void (*destroy)(void *solver);
} Baseline;

extern const Baseline libtcod_baseline, boost_graph_baseline;

/* For adjacent cells of the grid. */
static inline bool baseline_may_step(const bool *walls, int width, int x, int y, int to_x,
                                     int to_y) {
    return !walls[y * width + x] && !walls[y * width + to_x] && !walls[to_y * width + x] &&
           !walls[to_y * width + to_x];
}

#endif
