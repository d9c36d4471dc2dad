/* A world: the rules by which a path may run. Whatever differs between the worlds is asked of one.
 *
 * The tuned searches inline these rules for speed, and the tests hold them equal. */
#ifndef FOGPATH_WORLD_WORLD_H
#define FOGPATH_WORLD_WORLD_H

#include "grid/map.h"
#include "grid/path.h"
#include "world/cost.h"
#include "world/fault.h"

#include <stddef.h>

typedef struct World World;

/* How many of the two cells beside a diagonal step may be walls. */
typedef enum { CORNERS_NEVER, CORNERS_ONE, CORNERS_ANY } Corners;

/* On terrain, a step costs its length times the mean price of its two cells, or the second's. */
typedef enum { STEP_COST_MEAN, STEP_COST_ENTER } StepCost;

/* A world on one map, with the options that change how one may move in it. */
typedef struct {
    const Map *map;
    const World *world;
    bool no_squeeze;
    bool four_moves;
    Corners corners;
    StepCost step_cost;
} Rules;

struct World {
    const char *name;    /* in output */
    const char *summary; /* a sentence for menus */

    bool has_agent;   /* that senses, walks and plans again; otherwise one search knows the map */
    bool on_vertices; /* a node is a corner of cells, and paths run by sight; otherwise a cell */
    Moves directions; /* of a step on open ground */
    Heuristic heuristic; /* the default */

    /* The steps that lead from a node, if `walls` are all the walls that there are. */
    Moves (*moves)(const Rules *rules, const Grid *walls, Point from);

    /* Judges fault->from to fault->to, which are on the map, and may be a path's first or last. */
    bool (*find_fault)(const Rules *rules, bool first, bool last, Fault *fault);

    /* The shortest length comes from a function, or else from an algorithm: the first under the
     * usual rules, and the second on terrain or with other moves. */
    bool (*optimum)(const Rules *rules, double *length);
    const char *exact[2];

    const char *rivals[2]; /* the algorithms that a course is most likely to compare */
};

extern const World fog_world, any_angle_world, cells_world;

bool world_has_node(const World *world, const Grid *grid, Point at);

/* Where a node is drawn, in cells from the map's top left corner. */
Spot world_node_place(const World *world, Spot node);

/* Finds the node for an endpoint of a map. False if it must be a cell, and none there is free. */
bool rules_place_endpoint(const Rules *rules, Point endpoint, Point *node);
Point rules_endpoint(const Rules *rules, Point endpoint);

typedef struct {
    Point to;
    Cost cost;
} Successor;

/* Lists the successors to the north, south, east and west, then the diagonal ones. Returns how many
 * there are. */
size_t rules_successors(const Rules *rules, const Grid *walls, Point from,
                        Successor successors[DIRECTION_COUNT]);

static inline bool rules_have_terrain(const Rules *rules) {
    return rules->map != NULL && map_has_terrain(rules->map);
}

/* A step's rate is its cost for a unit of length. It is half of a sum of two prices, and on a
 * highway a quarter of that, so it is a whole number of these parts of 1. */
enum { RATE_ONE = 2 * 4 * PRICE_ONE };

/* Returns the rate of a step from a cell of one price to a neighbour of another. */
static ALWAYS_INLINE uint64_t step_rate(StepCost rule, Price here, Price there, Direction move) {
    const Price first = rule == STEP_COST_ENTER ? there : here;
    const uint64_t sum = (first & ~PRICE_HIGHWAY) + (there & ~PRICE_HIGHWAY);
    /* The & spares a branch that the processor could not predict. */
    const bool on_highway = !is_diagonal(move) & ((here & there & PRICE_HIGHWAY) != 0);
    return sum << (on_highway ? 0 : 2);
}

static ALWAYS_INLINE Cost priced_step_cost(StepCost rule, Price here, Price there, Direction move) {
    /* Dividing both the length and the divisor by 100 keeps the product within 64 bits. */
    const uint64_t length = (uint64_t)step_cost(move) / 100;
    const uint64_t divisor = RATE_ONE / 100;
    return (Cost)((length * step_rate(rule, here, there, move) + divisor / 2) / divisor);
}

/* Returns the cost of one step between neighbours, by the map's terrain if it has any. */
static inline Cost rules_step_cost(const Rules *rules, Point from, Direction move) {
    if (!rules_have_terrain(rules))
        return step_cost(move);
    const Map *map = rules->map;
    return priced_step_cost(rules->step_cost, map->prices[grid_cell_number(&map->walls, from)],
                            map->prices[grid_cell_number(&map->walls, point_step(from, move))],
                            move);
}

/* Returns the cost of a legal path. Without terrain that is its length. */
double rules_path_cost(const Rules *rules, const Path *path);

/* Whether a cell has diagonal neighbours at all. */
bool rules_have_diagonals(const Rules *rules);

/* Whether the same paths are legal under both, and as long. */
bool rules_equal(Rules a, Rules b);

#endif
