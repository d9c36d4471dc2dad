/* Checks an algorithm's promises as it runs, with code that shares nothing with it. */
#ifndef FOGPATH_SIM_VERIFY_H
#define FOGPATH_SIM_VERIFY_H

#include "base/error.h"
#include "search/search.h"

/* `Verifier verifier = {0};` is ready. */
typedef struct {
    Point *expanded; /* by the current search */
    size_t count, capacity;
    bool out_of_memory;
} Verifier;

void verifier_free(Verifier *verifier);

/* Call for each NODE_EXPANDED. */
void verifier_note(Verifier *verifier, const Node *node);

/* Judges a search that has just ended, and forgets it. `path` is its path or plan, if it has one.
 *
 * Everywhere: no node was expanded more often than the algorithm allows, and the path joins the
 * endpoints. In the fog: the plan is a shortest presumed-free path, "no path" is true, and h is
 * still consistent; under a weight above 1, both up to that factor. */
bool verifier_judge(Verifier *verifier, const Search *search, const Path *path, Error *error);

#endif
