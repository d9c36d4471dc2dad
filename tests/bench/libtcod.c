/* libtcod's A* as a baseline. It cuts corners unless a cost function forbids that. */
#include "bench/baseline.h"

#include <libtcod/path.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
    const bool *walls;
    int width;
    TCOD_path_t path;
} Solver;

static float step_cost(int x, int y, int to_x, int to_y, void *context) {
    const Solver *solver = context;
    return baseline_may_step(solver->walls, solver->width, x, y, to_x, to_y) ? 1 : 0;
}

static void *create(const BaselineMap *map) {
    if (map->prices != NULL || map->uninformed)
        return NULL;
    Solver *solver = malloc(sizeof *solver);
    if (solver == NULL)
        return NULL;
    *solver = (Solver){
        map->walls, map->width,
        TCOD_path_new_using_function(map->width, map->height, step_cost, solver, sqrtf(2))};
    if (solver->path != NULL)
        return solver;
    free(solver);
    return NULL;
}

static double shortest(void *context, int start, int goal) {
    const Solver *solver = context;
    int x = start % solver->width;
    int y = start / solver->width;
    if (!TCOD_path_compute(solver->path, x, y, goal % solver->width, goal / solver->width))
        return INFINITY;
    double length = 0;
    for (int to_x = 0, to_y = 0; TCOD_path_walk(solver->path, &to_x, &to_y, false);
         x = to_x, y = to_y)
        length += to_x != x && to_y != y ? sqrt(2) : 1;
    return length;
}

static void destroy(void *solver) {
    TCOD_path_delete(((Solver *)solver)->path);
    free(solver);
}

const Baseline libtcod_baseline = {"libtcod", create, shortest, destroy};
