/* A world: the rules by which a path may run. Whatever differs between the worlds is asked of one.
 *
 * The tuned searches inline these rules for speed, and the tests hold them equal. */
#ifndef FOGPATH_WORLD_WORLD_H
#define FOGPATH_WORLD_WORLD_H

#include "grid/map.h"
#include "world/cost.h"
#include "world/fault.h"

typedef struct World World;

/* A world on one map, with the options that change how one may move in it. */
typedef struct {
    const Map *map;
    const World *world;
    bool no_squeeze;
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

    /* The shortest length comes from a function, or else from the algorithm of this name. */
    bool (*optimum)(const Rules *rules, double *length);
    const char *exact;

    const char *rivals[2]; /* the algorithms that a course is most likely to compare */
};

extern const World fog_world, any_angle_world, cells_world;

bool world_has_node(const World *world, const Grid *grid, Point at);

/* Where a node is drawn, in cells from the map's top left corner. */
Spot world_node_place(const World *world, Spot node);

/* The node for an endpoint of a map. False if that has to be a cell, and none there is free. */
bool rules_place_endpoint(const Rules *rules, Point endpoint, Point *node);
Point rules_endpoint(const Rules *rules, Point endpoint);

typedef struct {
    Point to;
    Cost cost;
} Successor;

/* North, south, east and west, then the diagonals. Returns how many there are. */
size_t rules_successors(const Rules *rules, const Grid *walls, Point from,
                        Successor successors[DIRECTION_COUNT]);

/* Whether a cell has diagonal neighbours at all. */
bool rules_have_diagonals(const Rules *rules);

/* Whether the same paths are legal under both, and as long. */
bool rules_equal(Rules a, Rules b);

/* World.find_fault for the two worlds of cells. A run of equal moves needs only its ends. */
bool find_fault_on_cells(const Rules *rules, bool first, bool last, Fault *fault);

#endif
