/* Repeated Forward, Backward and Adaptive A* as their pseudocode has them. */
#ifndef FOGPATH_SEARCH_FOG_PLAIN_H
#define FOGPATH_SEARCH_FOG_PLAIN_H

#include "search/fog/planner.h"

extern const PlannerOps PLAIN_PLANNER_OPS;

#endif
