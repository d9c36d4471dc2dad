/* Putting the marked cells of a drawing in the order of a path. */
#ifndef FOGPATH_FORMATS_PATH_DRAWN_ORDER_H
#define FOGPATH_FORMATS_PATH_DRAWN_ORDER_H

#include "grid/map.h"
#include "grid/path.h"

/* The steps that may join two marks. Each kind allows those before it. */
typedef enum { STEPS_STRAIGHT, STEPS_CLEAR_DIAGONALS, STEPS_ANY, STEP_KIND_COUNT } StepKind;

/* Looks for a path from the map's start to its goal that visits every marked cell once, and no
 * other. `marks` has a blocked cell for each, without the two endpoints, and is used up. The path
 * is left empty if none is found. False when memory runs out. */
bool marks_order(const Map *map, Grid *marks, StepKind steps, Path *path);

#endif
