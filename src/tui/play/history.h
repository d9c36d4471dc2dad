/* What a run has done, as its log tells it: each search, and the moves between two as one. */
#ifndef FOGPATH_TUI_PLAY_HISTORY_H
#define FOGPATH_TUI_PLAY_HISTORY_H

#include "sim/run.h"

typedef struct {
    uint64_t first, last; /* the numbers of the moves; for a search, both are its number */
    Point at;             /* where the agent then stood */
    bool is_search;
    Obstacle obstacle;
    uint64_t expanded;
    double plan, learned; /* its length, or NAN; and what the agent's h gained */
} Milestone;

enum { CHART_SEARCHES = 128 };

/* `History history = {0};` is ready. The oldest milestones are dropped from a very long run. */
typedef struct {
    Milestone *milestones;
    size_t count, capacity;
    uint64_t chart[CHART_SEARCHES]; /* the expansions of search i + 1, at i % CHART_SEARCHES */
} History;

/* Each is called as the run ends one, with its number from 1. */
void history_add_search(History *history, const Run *run, uint64_t number);
void history_add_move(History *history, const Run *run, uint64_t number);

void history_free(History *history);

#endif
