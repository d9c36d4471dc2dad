/* A map as an SVG figure, with what some runs did on it. */
#ifndef FOGPATH_RENDER_FIGURE_H
#define FOGPATH_RENDER_FIGURE_H

#include "render/figure/options.h"

#include <stdio.h>

/* The runs were made with `remember`, and may stand anywhere between start and end. */
bool figure_write(FILE *out, const Map *map, const Run *const *runs, size_t run_count,
                  const FigureOptions *options, Error *error);

#endif
