/* How often a run expands each node, over all of its searches. */
#ifndef FOGPATH_RENDER_TALLY_H
#define FOGPATH_RENDER_TALLY_H

#include "render/heat.h"

typedef struct {
    size_t columns;
    uint32_t *counts; /* or NULL, and then */
    Grid marks;       /* has a bit for each node */
    Point latest;     /* the last node expanded, if there has been one */
} Tally;

/* For a run in any world. False when memory runs out; tally_free is safe after that. */
bool tally_init(Tally *tally, const Map *map);

/* The same for a tally that counts only to 1, in a 32nd of the memory. */
bool tally_init_marks(Tally *tally, const Map *map);
void tally_free(Tally *tally);

/* For RunOptions. The tally must stay where it is while the run goes on. */
Watcher tally_watcher(Tally *tally);

uint32_t tally_count(const Tally *tally, Point at);

/* A heat map of any kind, with the tally to answer for HEAT_EXPANSIONS. */
Heat tally_heat(const Tally *tally, HeatKind kind);

#endif
