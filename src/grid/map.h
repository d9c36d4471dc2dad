/* A search problem: walls, which of them the agent knows, a start and a goal. */
#ifndef FOGPATH_GRID_MAP_H
#define FOGPATH_GRID_MAP_H

#include "grid/grid.h"

typedef enum { MAP_ASCII, MAP_VERTEX, MAP_MOVINGAI, MAP_MATRIX } MapFormat;

typedef enum { CELL_FREE, CELL_HIDDEN_WALL, CELL_KNOWN_WALL } CellKind;

/* A cell's price in ten-thousandths, with the top bit set on a highway. */
typedef uint32_t Price;
enum { PRICE_ONE = 10000, MOST_PRICE = 10000 };
#define PRICE_HIGHWAY (UINT32_C(1) << 31)

typedef struct {
    char *name; /* the user's bytes: escape them before showing */
    MapFormat format;
    Grid walls;
    Grid known;    /* the walls that the agent starts out knowing; no words while there are none */
    Price *prices; /* row by row; NULL while the map has no terrain, and every cell costs 1 */

    /* A journey is wholly on land or wholly afloat, and the other element is wall to it. */
    Grid beyond; /* those walls; no words on a map without water */
    bool afloat;

    char rules[64]; /* the options that its file implies, such as "moves=4"; or empty */

    /* In a vertex map these are any vertices, the far edges' included; otherwise free cells. */
    Point start, goal;
} Map;

/* All cells free. Each bool here is false when memory runs out; map_free is safe after that. */
bool map_init(Map *map, const char *name, MapFormat format, int32_t width, int32_t height);
bool map_rename(Map *map, const char *name);
void map_free(Map *map);

CellKind map_cell(const Map *map, Point cell);
bool map_set_cell(Map *map, Point cell, CellKind kind);

/* Makes every wall known, or every wall hidden. */
bool map_set_walls_known(Map *map, bool known);

/* What it costs to cross a cell. A straight move along a highway costs a quarter. */
typedef struct {
    double price; /* kept to four decimals, from 0.0001 to MOST_PRICE */
    bool highway;
} Ground;

static inline bool ground_equal(Ground a, Ground b) {
    return a.price == b.price && a.highway == b.highway;
}

static inline bool map_has_terrain(const Map *map) {
    return map->prices != NULL;
}

/* These take a cell inside the grid. A wall keeps its ground, for when it is erased. */
Ground map_ground(const Map *map, Point cell);
bool map_set_ground(Map *map, Point cell, Ground ground);

/* The prices of the free cells. Finding them takes a pass over a map with terrain. */
typedef struct {
    double least, greatest;
    double least_step; /* the least that a unit of length can cost, highways included */
} PriceRange;
PriceRange map_price_range(const Map *map);

/* Whether a cell is of the other element: water to a journey on land, or land to one afloat. */
bool map_is_beyond(const Map *map, Point cell);

/* Whether a cell is a wall to every journey, being neither land nor water. */
static inline bool map_is_solid(const Map *map, Point cell) {
    return grid_blocked(&map->walls, cell) && !map_is_beyond(map, cell);
}

/* Goes from the land to the water of a map that has both, or back. */
void map_change_element(Map *map);

/* The free cell that stands for a vertex: the one at its south-east if that is free, or else
 * another that touches it. False, with the nearest cell of the grid, if none is free. */
bool map_cell_for_vertex(const Map *map, Point vertex, Point *cell);

size_t map_bytes(const Map *map);

/* What users add to our coordinates: vertex files count from 1. */
static inline int32_t map_origin(const Map *map) {
    return map->format == MAP_VERTEX ? 1 : 0;
}

#endif
