/* A run as a search trace (version 1.4.0, JSON) for the Posthoc visualiser. */
#ifndef FOGPATH_RENDER_POSTHOC_H
#define FOGPATH_RENDER_POSTHOC_H

#include "sim/run.h"

#include <stdio.h>

/* Makes the run and writes its events. Coordinates count from 0 for every format, as Posthoc's maps
 * do. If the goal is reached, following pId from the last event gives the path, backward. */
bool posthoc_write(FILE *out, const Map *map, const Spec *spec, Error *error);

#endif
