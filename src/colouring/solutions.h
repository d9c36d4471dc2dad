/* Counting a network's solutions, by backtracking with forward checking. */
#ifndef FOGPATH_COLOURING_SOLUTIONS_H
#define FOGPATH_COLOURING_SOLUTIONS_H

#include "colouring/network.h"

typedef struct {
    uint64_t count;
    uint64_t assignments;         /* colours tried */
    bool complete;                /* otherwise the limit stopped it, and there may be more */
    Domain first[MOST_VARIABLES]; /* a solution, if there is one */
} Solutions;

/* Counts the solutions that lie within `domains`, trying at most `limit` colours. */
void solutions_count(const Network *network, const Domain *domains, uint64_t limit,
                     Solutions *solutions);

#endif
