/* Random worlds. A recipe and a number give the same map on every machine. */
#ifndef FOGPATH_GRID_GENERATE_H
#define FOGPATH_GRID_GENERATE_H

#include "base/error.h"
#include "base/random.h"
#include "grid/map.h"

typedef enum {
    TERRAIN_RANDOM, /* each cell is a wall with the same chance */
    TERRAIN_DFS,    /* a depth-first walk that blocks cells as it meets them */
    TERRAIN_MAZE,   /* a perfect maze: exactly one way between any two places */
    TERRAIN_VERTEX  /* an exact share of walls, with vertices for endpoints */
} Terrain;
#define TERRAIN_CHOICES "random|dfs|maze|vertex"

typedef enum {
    ENDPOINTS_CORNERS, /* top left and bottom right; in a maze, the rooms nearest to them */
    ENDPOINTS_INSET,   /* one step in from those corners */
    ENDPOINTS_RANDOM
} Endpoints;
#define ENDPOINTS_CHOICES "corners|inset|random"

typedef struct {
    Terrain terrain;
    int32_t width, height;
    double density; /* a maze has none */
    Endpoints endpoints;
    bool solvable; /* draw again until the goal can be reached */
    uint64_t seed;
} Recipe;

/* The handouts' settings for a terrain, with seed 1. */
Recipe recipe_default(Terrain terrain);

/* Map `number` (from 1) of the recipe's series, named like "dfs-07". Each map stands alone, so
 * they can be made in any order and on any thread. */
bool generate_map(const Recipe *recipe, uint32_t number, Map *map, Error *error);

/* Draws a point with x below `columns`, and then y below `rows`. */
Point random_point(Random *random, int32_t columns, int32_t rows);

#endif
