/* The known worlds' pseudocode, written plainly and sharing nothing with src/search: floating-point
 * lengths, an open list that is searched from end to end, and sight by testing every cell. */
#ifndef FOGPATH_TESTS_PLAIN_SEARCH_H
#define FOGPATH_TESTS_PLAIN_SEARCH_H

#include "search/search.h"
#include "search/spec.h"

enum { PLAIN_MAX_SIDE = 24 };

typedef struct {
    SearchSetup setup;
    Point start, goal, expanding;
    Node nodes[PLAIN_MAX_SIDE + 1][PLAIN_MAX_SIDE + 1]; /* by y, then x */
    bool was_expanded[PLAIN_MAX_SIDE + 1][PLAIN_MAX_SIDE + 1];
    Counts counts; /* but for sight checks */
} PlainSearch;

/* For astar, cell-astar, theta and lazy-theta. */
void plain_start(PlainSearch *plain, const SearchSetup *setup, Point start, Point goal);

/* Expands one node, or returns how the search has ended. */
SearchStatus plain_step(PlainSearch *plain);

/* What line_of_sight should say, on a grid of any size. */
bool plain_sight(const Grid *grid, bool no_squeeze, Point a, Point b);

/* Whether a path of this search may go straight from one point to the other. */
bool plain_segment_is_legal(const PlainSearch *plain, Point a, Point b);

#endif
