/* A line of sight followed a cell at a time, to show what decides it. The searches ask
 * grid/sight.h, which gives the same answer a word of cells at a time. */
#ifndef FOGPATH_WORLD_SIGHT_WALK_H
#define FOGPATH_WORLD_SIGHT_WALK_H

#include "world/world.h"

typedef enum {
    BARRIER_NONE,
    BARRIER_WALL,  /* the line enters walls[0] */
    BARRIER_SEAM,  /* it runs along the side that two walls share; one may be beyond the map */
    BARRIER_PINCH, /* it passes where two walls touch diagonally, which no-squeeze forbids */
} BarrierKind;

typedef struct {
    BarrierKind kind;
    Point walls[2]; /* the same twice, if there is only one */
    size_t tested;  /* the cells of the map that were looked at on the way, and those walls */
} Barrier;

typedef void TestedCell(void *context, Point cell);

/* Walks from one vertex toward another, and returns the first thing in the way. `visit`, unless it
 * is NULL, gets each cell of the map that the line enters or runs along until then. */
Barrier sight_walk(const Rules *rules, Point from, Point to, TestedCell *visit, void *context);

#endif
