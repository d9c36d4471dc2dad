/* The maps on which a program is tried: edge cases, and random ones. */
#ifndef FOGPATH_JUDGE_GRADE_CASES_H
#define FOGPATH_JUDGE_GRADE_CASES_H

#include "judge/grade/shape.h"

/* Each function that makes a map returns false when memory runs out; map_free is safe after that.
 * The shape may not admit the map. */
size_t edge_case_count(void);
bool edge_case_map(const MapShape *shape, size_t index, Map *map);

/* Makes map `number` of a seed's series, the same on every machine. */
bool random_case_map(const MapShape *shape, Point size, uint64_t seed, uint32_t number, Map *map);

#endif
