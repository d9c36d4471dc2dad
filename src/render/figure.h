/* A map as an SVG figure, with what some runs did on it. */
#ifndef FOGPATH_RENDER_FIGURE_H
#define FOGPATH_RENDER_FIGURE_H

#include "render/heat.h"
#include "sim/run.h"

#include <stdio.h>

/* The most cells a side that leave room for values. */
enum { FIGURE_VALUES_SIDE = 40 };

/* All zero draws the whole map with the paths alone. */
typedef struct {
    bool search;        /* the first run's open and closed nodes */
    bool seen;          /* what the first run's agent has and has not seen */
    bool values;        /* g, h, f and parent arrows, if the map is small enough to read them */
    Heat heat;          /* of the first run, in place of its open and closed nodes */
    Point corner, size; /* the cells to draw; a size of 0 means all */

    /* Optional, in place of `search`: the cells that any of an agent's searches expanded. */
    const Grid *ever_expanded;
} FigureOptions;

/* The runs were made with `remember`, and may stand anywhere between start and end. */
bool figure_write(FILE *out, const Map *map, const Run *const *runs, size_t run_count,
                  const FigureOptions *options, Error *error);

#endif
