/* The shortest length that a world's rules allow, for judging a result. */
#ifndef FOGPATH_SIM_OPTIMAL_H
#define FOGPATH_SIM_OPTIMAL_H

#include "grid/map.h"
#include "search/spec.h"

/* Between the map's endpoints, with every wall known, under the spec's world and rules of movement.
 * On terrain it is the least cost. INFINITY if there is no path. */
bool optimal_length(const Map *map, const Spec *spec, double *length, Error *error);

/* Returns a search that finds that length, for a caller that has to run it a little at a time. */
Spec optimal_spec(const Map *map, const Spec *spec);

#endif
