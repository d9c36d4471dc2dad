/* What a map alone says about every run on it. */
#ifndef FOGPATH_JUDGE_RESULTS_MAP_LIMITS_H
#define FOGPATH_JUDGE_RESULTS_MAP_LIMITS_H

#include "grid/map.h"
#include "search/spec.h"

typedef struct {
    double optimal;  /* INFINITY if there is no path */
    bool is_priced;  /* the optimum is a cost on terrain, so it says nothing of a length */
    bool four_moves; /* every move is one step along a row or a column */
    bool in_fog;     /* the rest is known only of such maps, under a weight of 1 */

    double cells, walls;
    double longest_first_plan; /* by the most that an agent can know at the start */
    double least_smaller_g;    /* expansions in a first search whose ties go to the smaller g */
    double least_to_give_up;   /* expansions that show there to be no path; 0 if there is one */
} MapLimits;

bool map_limits_of(const Map *map, const Spec *spec, MapLimits *limits, Error *error);

#endif
