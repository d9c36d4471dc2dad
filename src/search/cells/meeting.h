/* Explaining where the sides of a bidirectional search meet, for the plain one and the tuned. */
#ifndef FOGPATH_SEARCH_CELLS_MEETING_H
#define FOGPATH_SEARCH_CELLS_MEETING_H

#include "search/search.h"

/* SearchOps.explain, given the best meeting so far. Its cost is COST_INFINITE if there is none. */
void meeting_explain(const Search *search, const Node *expanded, Point meeting, Cost cost,
                     Insight *insight);

#endif
