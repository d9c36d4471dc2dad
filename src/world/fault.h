/* What can be wrong with a path, and how nearly its places must agree. */
#ifndef FOGPATH_WORLD_FAULT_H
#define FOGPATH_WORLD_FAULT_H

#include "grid/point.h"

#include <math.h>

/* Places this close count as one, which forgives fractions rounded to six decimals. A segment
 * between two vertices that enters a wall at all enters it further, so those are judged exactly. */
#define JUDGE_TOLERANCE 1e-5

static inline bool spot_equal(Spot a, Spot b) {
    return fabs(a.x - b.x) < JUDGE_TOLERANCE && fabs(a.y - b.y) < JUDGE_TOLERANCE;
}

static inline bool spot_is_whole(Spot spot) {
    return spot_equal(spot, (Spot){round(spot.x), round(spot.y)});
}

/* For a spot on the map. */
static inline Point nearest_point(Spot spot) {
    return (Point){(int32_t)lround(spot.x), (int32_t)lround(spot.y)};
}

static inline bool is_run_of_moves(Spot from, Spot to, bool diagonals) {
    const double dx = fabs(round(to.x) - round(from.x)), dy = fabs(round(to.y) - round(from.y));
    return dx == 0 || dy == 0 || (diagonals && dx == dy);
}

typedef enum {
    FAULT_NO_PATH, /* the path is empty, which is right only if the goal cannot be reached */
    FAULT_WRONG_START,
    FAULT_WRONG_GOAL,
    FAULT_OFF_MAP,
    FAULT_NOT_A_CELL,
    FAULT_NOT_A_MOVE,
    FAULT_HITS_WALL,
    FAULT_BETWEEN_WALLS,
    FAULT_CUTS_CORNER,
    FAULT_SQUEEZES
} FaultKind;

typedef struct {
    FaultKind kind;
    size_t segment; /* from 1, or 0 if the fault is not a segment's */
    Spot from, to;  /* the segment; at a wrong endpoint, the path's point and the right one */
    size_t wall_count;
    Point walls[2];
} Fault;

/* Completes a fault, and returns true: a function named find_ says so if it has found one. */
static inline bool blame(Fault *fault, FaultKind kind, size_t wall_count, Point wall, Point other) {
    fault->kind = kind;
    fault->wall_count = wall_count;
    fault->walls[0] = wall;
    fault->walls[1] = other;
    return true;
}

static inline bool blame_no_wall(Fault *fault, FaultKind kind) {
    return blame(fault, kind, 0, (Point){0}, (Point){0});
}

#endif
