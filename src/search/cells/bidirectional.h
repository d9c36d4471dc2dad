/* What the plain bidirectional search lends to the tuned one. */
#ifndef FOGPATH_SEARCH_CELLS_BIDIRECTIONAL_H
#define FOGPATH_SEARCH_CELLS_BIDIRECTIONAL_H

#include "search/search.h"

/* SearchOps.explain, given the best meeting so far. Its cost is COST_INFINITE if there is none. */
void bidirectional_explain(const Search *search, const Node *expanded, Point meeting, Cost cost,
                           Insight *insight);

#endif
