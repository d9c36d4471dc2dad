/* A search of the fog world: one that an agent runs again and again as it finds walls.
 *
 * setup.grid is what the agent believes, and it gains walls between searches. search_start is
 * always given the agent's cell and the same goal, whichever way the planner searches. */
#ifndef FOGPATH_SEARCH_FOG_PLANNER_H
#define FOGPATH_SEARCH_FOG_PLANNER_H

#include "search/search.h"

#define TAKES_FOG_RULES (TAKES(OPTION_RULES) | TAKES(OPTION_SENSE) | TAKES(OPTION_REPLAN))

/* The first member of every fog algorithm's struct. */
typedef struct {
    Search search;

    /* The walls that setup.grid has gained since the last search; valid during search_start. */
    const Point *new_walls;
    size_t new_wall_count;

    uint32_t plan_length;       /* in moves, after SEARCH_FOUND */
    uint32_t h_before, h_after; /* the estimate from the agent to the goal */
} Planner;

/* A fog algorithm's `ops` points at the first member of one of these. */
typedef struct {
    SearchOps search;

    /* Move number `step` (from 0) of the plan, which starts at `from`. Asking for moves one at a
     * time saves spelling out a long plan of which the agent will walk three steps. */
    Direction (*next_move)(const Planner *planner, Point from, uint32_t step);

    /* Optional: whether to walk on after so many moves. Without it, the agent decides. */
    bool (*keeps_plan)(const Planner *planner, uint32_t step);
} PlannerOps;

static inline const PlannerOps *planner_ops(const Planner *planner) {
    return (const PlannerOps *)planner->search.ops;
}

/* Appends the plan from `step` on, where it stands at `from`. False when memory runs out. */
bool planner_plan(const Planner *planner, Point from, uint32_t step, Path *path);

/* SearchOps.path for any planner. */
bool planner_path(Search *search, Path *path);

#endif
