/* The A* that the fog world's planners share: four moves of cost 1, and Manhattan or learned h. */
#ifndef FOGPATH_SEARCH_FOG_TUNED_ASTAR_H
#define FOGPATH_SEARCH_FOG_TUNED_ASTAR_H

#include "search/fog/planner.h"
#include "search/fog/store.h"

#define TAKES_FOG_ASTAR (TAKES_TIES | TAKES_FOG_RULES | TAKES(OPTION_QUEUE))

typedef struct {
    Planner planner;
    FogStore store;
    FogOpen open;
    OpenKind kind;
    KeyOrder order;
    bool learns;

    uint8_t *moves; /* the plan, a Direction each, after fog_astar_plan_to */
    size_t moves_capacity;
} FogAstar;

bool fog_astar_prepare(FogAstar *astar, bool learns);

/* Starts a search. The root is the agent's cell, or the goal when searching backward. */
SearchStatus fog_astar_begin(FogAstar *astar, Point root, Point target);

/* Expands up to `limit` cells. SEARCH_FOUND means that the target is open with the smallest f. */
SearchStatus fog_astar_advance(FogAstar *astar, uint64_t limit);

/* The cell that a running search will expand next. */
Point fog_astar_best(const FogAstar *astar);

/* Ends a forward search at an open cell with the smallest f: the plan leads there, and a search
 * that learns raises the h of its closed cells. */
SearchStatus fog_astar_plan_to(FogAstar *astar, Point end);

/* Ready for a planner's table of operations. */
SearchStatus fog_astar_start_forward(Search *search);
void fog_astar_release(Search *search);
void fog_astar_inspect(const Search *search, Node *node);
void fog_astar_each_open(const Search *search, NodeVisitor *visit, void *context);
Direction fog_astar_next_move(const Planner *planner, Point from, uint32_t step);

#endif
