/* The colouring of a grid as a constraint network: a variable for each cell, its domain of colours,
 * and two arcs for each constraint between cells. */
#ifndef FOGPATH_COLOURING_NETWORK_H
#define FOGPATH_COLOURING_NETWORK_H

#include "grid/point.h"

/* A set of colours: bit i is colour i. */
typedef uint32_t Domain;

enum { PAINT_RED, PAINT_GREEN, PAINT_BLUE, PAINTS = 10 };

typedef struct {
    const char *name;
    char letter;
    uint32_t rgb;
} Paint;
const Paint *paint_at(int colour);

enum {
    NETWORK_SIDE = 32,
    MOST_VARIABLES = NETWORK_SIDE * NETWORK_SIDE,
    MOST_SAME = MOST_VARIABLES,
    MOST_ARCS = 2 * (2 * MOST_VARIABLES + MOST_SAME),
    NO_ARC = -1
};

/* An arc is consistent when each colour of `from` has a partner in the domain of `to`. */
typedef struct {
    int from, to;
    bool same;     /* the two must be alike; otherwise they must differ */
    int next_into; /* another arc with the same `to` */
} Arc;

/* Returns the number of the arc that runs the other way. The two arcs of a constraint are stored
 * together, as 0 and 1, 2 and 3, and so on. */
static inline int reverse_of(int arc) {
    return arc % 2 == 0 ? arc + 1 : arc - 1;
}

/* Variables are numbered row by row. The arcs into a variable form a list, which begins at its
 * `first_into` and goes on by `next_into` to NO_ARC. */
typedef struct {
    Point size;
    Domain colours;
    int variable_count, arc_count;
    Domain domains[MOST_VARIABLES];
    int first_into[MOST_VARIABLES];
    Arc arcs[MOST_ARCS];
} Network;

/* Each cell may have any of the colours, and differs from those that share a border with it. */
void network_init(Network *network, Point size, Domain colours);

/* Adds the constraint that two different variables are alike, unless it is there already. There is
 * room for MOST_SAME of these. */
void network_add_same(Network *network, int a, int b);

static inline int network_variable(const Network *network, Point cell) {
    return cell.y * network->size.x + cell.x;
}

static inline Point network_cell(const Network *network, int variable) {
    return (Point){variable % network->size.x, variable / network->size.x};
}

/* A variable's name is "2,0", or with letters "A3". */
typedef struct {
    char text[24];
} CellName;
CellName network_name(const Network *network, int variable, bool letters);

/* Returns the colours of an arc's `from` that have a partner, when its `to` has `partners`. Where
 * the two must differ, a colour lacks one only if it is the last that `to` has left. */
static inline Domain arc_supported(const Arc *arc, Domain partners) {
    if (arc->same || partners == 0)
        return partners;
    const bool one_left = (partners & (partners - 1)) == 0;
    return one_left ? ~partners : ~(Domain)0;
}

#endif
