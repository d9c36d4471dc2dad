/* A colouring's constraint network as an SVG figure. */
#ifndef FOGPATH_RENDER_NETWORK_FIGURE_H
#define FOGPATH_RENDER_NETWORK_FIGURE_H

#include "colouring/arc_consistency.h"

#include <stdio.h>

/* As arc consistency has left it so far. With `letters`, cells are named like B3. */
void network_figure_write(FILE *out, const ArcConsistency *ac, bool letters);

#endif
