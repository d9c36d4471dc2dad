/* The start and goal of a cell map. */
#ifndef FOGPATH_FORMATS_ENDPOINTS_ENDPOINTS_H
#define FOGPATH_FORMATS_ENDPOINTS_ENDPOINTS_H

#include "formats/endpoints/pairs.h"

/* --start and --goal in our own numbering, on a map whose file counts from `origin`. */
KnownEnds endpoints_typed(const LoadOptions *options, int32_t origin);

/* Refuses a --start or --goal that is in a wall, or past the `last` node. Returns false. */
bool endpoints_refuse_typed(MapReading *reading, End end, Point last);

/* Frees the cell of a typed endpoint, if it is a wall and --clear-endpoints was given. */
void endpoints_clear(MapReading *reading, Point cell);

/* Sets the map's start and goal. Each comes from the first of these that has it: the options, a
 * mark in the grid, the coordinates written beside it, the gaps in an outer wall, or our own
 * choice. If they are on water, the map is set afloat. */
bool endpoints_place(MapReading *reading, KnownEnds marked, const Captions *captions);

#endif
