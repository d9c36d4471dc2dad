/* Making problems: random small maps are played through until one shows what the algorithm is
 * about, and takes about five minutes. A spec and a seed give the same map on every machine. */
#ifndef FOGPATH_PRACTICE_PROBLEM_H
#define FOGPATH_PRACTICE_PROBLEM_H

#include "practice/board.h"

enum { FEWEST_QUESTIONS = 10, MOST_QUESTIONS = 22 };

/* Returns the spec as made-up problems use it. Unless it says otherwise, the searches on cells
 * that have no use for diagonals make four moves, which keeps their numbers whole. */
Spec problem_spec(const Spec *spec);

/* Makes a map for such a spec. Some options rule out what the algorithm is about, as a weight of 0
 * does a tie between unequal g; the map is then the nearest that was found. `expansions` is how
 * many the engine's order should make, give or take one, or 0 for any number. */
bool problem_make(const Spec *spec, uint64_t seed, uint32_t expansions, Map *map, Error *error);

/* Says whether a map has all that problem_make looks for, and is not merely the nearest. */
bool problem_is_good(const Spec *spec, uint32_t expansions, const Map *map);

#endif
