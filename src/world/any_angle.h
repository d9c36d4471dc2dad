/* The rule no-squeeze: a path may only begin or end where two walls touch diagonally. */
#ifndef FOGPATH_WORLD_ANY_ANGLE_H
#define FOGPATH_WORLD_ANY_ANGLE_H

#include "world/world.h"

typedef struct {
    const Grid *walls;
    Point start, goal;
    bool cell_endpoints; /* they stand for cells; see cell_endpoint_admits */
} Journey;

/* Whether a segment may end at s, if it comes from `other`; and whether it may have both ends. */
bool unsqueezed_end(const Journey *journey, Point s, Point other);
bool unsqueezed_ends(Journey journey, Point a, Point b);

/* Those of the steps from a vertex that may. */
Moves unsqueezed_moves(Journey journey, Point from, Moves moves);

#endif
