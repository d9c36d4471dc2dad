/* The tuned A* that the fog's planners share: four moves of cost 1, and Manhattan or learned h. */
#ifndef FOGPATH_SEARCH_FOG_TUNED_ASTAR_H
#define FOGPATH_SEARCH_FOG_TUNED_ASTAR_H

#include "search/fog/planner.h"
#include "search/fog/store.h"

#define TAKES_TUNED (TAKES_TIES | TAKES_FOG_RULES | TAKES(OPTION_QUEUE))

typedef struct {
    Planner planner;
    Store store;
    OpenLevels open;
    OpenKind kind;
    KeyOrder order;
    bool learns;

    uint8_t *moves; /* the plan, a Direction each, after tuned_plan_to */
    size_t moves_capacity;
} TunedAstar;

/* Starts a search. The root is the agent's cell, or the goal when searching backward. */
SearchStatus tuned_begin(TunedAstar *astar, Point root, Point target);

/* Expands up to `limit` cells. SEARCH_FOUND means that the target is open with the smallest f. */
SearchStatus tuned_advance(TunedAstar *astar, uint64_t limit);

/* The same, but SEARCH_FOUND too once the best open cell passes a test, which may be asked twice
 * about one cell. Only for a wide store that learns. */
typedef bool EndTest(TunedAstar *astar, Point best);
SearchStatus tuned_advance_until(TunedAstar *astar, uint64_t limit, EndTest *is_end);

/* The cell that a running search will expand next. */
Point tuned_best(const TunedAstar *astar);

/* Ends a forward search at an open cell with the smallest f: the plan leads there, and a search
 * that learns raises the h of its closed cells. */
SearchStatus tuned_plan_to(TunedAstar *astar, Point end);

/* Ready for a planner's table of operations. */
bool tuned_prepare(Search *search);
void tuned_release(Search *search);
SearchStatus tuned_start_forward(Search *search);
void tuned_inspect(const Search *search, Node *node);
void tuned_each_open(const Search *search, NodeVisitor *visit, void *context);
Direction tuned_next_move(const Planner *planner, Point from, uint32_t step);

#define TUNED_OPS(type, prepare_op, release_op, start_op, advance_op)                              \
    {                                                                                              \
        .size = sizeof(type), .prepare = (prepare_op), .release = (release_op),                    \
        .start = (start_op), .advance = (advance_op), .inspect = tuned_inspect,                    \
        .each_open = tuned_each_open, .path = planner_path                                         \
    }

#endif
