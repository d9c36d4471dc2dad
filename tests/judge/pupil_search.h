/* The pupil's search, and its way of printing. */
#ifndef FOGPATH_TESTS_PUPIL_SEARCH_H
#define FOGPATH_TESTS_PUPIL_SEARCH_H

#include "judge/pupil.h"

enum { PUPIL_SIDE = 40, PUPIL_NODES = PUPIL_SIDE * PUPIL_SIDE };

typedef struct {
    double g, learned;
    Point parent;
    bool is_reached, is_closed;
} PupilNode;

typedef struct {
    Point at;
    double key, g;
    uint64_t luck;
} PupilEntry;

typedef struct {
    const Pupil *pupil;
    const Map *map;
    FILE *out;
    Random random;
    double least_price;
    bool knows[PUPIL_SIDE][PUPIL_SIDE]; /* walls, by y and x */
    PupilNode nodes[PUPIL_SIDE][PUPIL_SIDE];
    PupilEntry open[8 * PUPIL_NODES];
    size_t open_count, expansions;
    Point target;
} Desk;

static inline bool pupil_in_fog(const Pupil *pupil) {
    return pupil->algorithm <= PUPIL_ADAPTIVE;
}

static inline bool pupil_on_vertices(const Pupil *pupil) {
    return pupil->algorithm == PUPIL_ASTAR || pupil->algorithm == PUPIL_THETA;
}

void desk_print_point(const Desk *desk, Point at);

/* The path from the target back to the root, and its number of points; 0 if there is none. */
size_t desk_search(Desk *desk, Point root, Point target, Point path[PUPIL_NODES]);

#endif
