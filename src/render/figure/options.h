/* What a figure shows. */
#ifndef FOGPATH_RENDER_FIGURE_OPTIONS_H
#define FOGPATH_RENDER_FIGURE_OPTIONS_H

#include "render/tally.h"

/* The most cells a side that leave room for values, or for the edges of a graph. */
enum { FIGURE_VALUES_SIDE = 40 };

/* All zero draws the whole map with the paths alone. The other layers are the first run's, and one
 * that it cannot have, or that has no room, is left out. */
typedef struct {
    bool search;        /* its open and closed nodes */
    bool seen;          /* what its agent has and has not seen */
    bool values;        /* g, h, f and parent arrows */
    bool edges;         /* the steps that its rules allow */
    bool visibility;    /* the visibility graph, in the any-angle world */
    Heat heat;          /* in place of its open and closed nodes */
    bool letters;       /* rows A, B, C and columns 1, 2, 3 */
    Point corner, size; /* the cells to draw; a size of 0 means all */

    /* Optional: in place of `search`, whatever any of its searches expanded; the node to ring. */
    const Tally *ever_expanded;
    const Point *just_expanded;
} FigureOptions;

#endif
