/* One expansion as a watcher saw it, and the lines of pseudocode for its neighbours. */
#ifndef FOGPATH_SIM_LINES_EXPANSION_H
#define FOGPATH_SIM_LINES_EXPANSION_H

#include "sim/lines/script.h"

typedef struct {
    Node s, parent;
    Node before[DIRECTION_COUNT];  /* the neighbours of s, just after it was closed */
    Node changes[DIRECTION_COUNT]; /* those that the search then opened, in its order */
    size_t change_count;
} SeenExpansion;

/* Notes what surrounds a node that the search has just closed. */
void seen_expansion_begin(SeenExpansion *seen, const Run *run, const Node *s);
void seen_expansion_add(SeenExpansion *seen, const Node *changed);

/* Appends the lines for every neighbour on the map, starting from the values in `now`. Whether a
 * neighbour changes, and to what, is taken from the search and never worked out again. */
void script_add_neighbours(Script *script, LineStep *now, const Run *run,
                           const SeenExpansion *seen);

#endif
