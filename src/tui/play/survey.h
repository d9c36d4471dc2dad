/* What the panes need of a run that takes a pass over its plan or its open list. It is made once
 * for a moment of the run, however many frames show that moment. */
#ifndef FOGPATH_TUI_PLAY_SURVEY_H
#define FOGPATH_TUI_PLAY_SURVEY_H

#include "search/insight.h"
#include "sim/run.h"

enum { BEST_OPEN = 64 };

typedef struct {
    Point at;
    bool from_goal;
} FrontierNode;

/* `Survey survey = {0};` is ready. If memory is short, it holds what could be had. */
typedef struct {
    Path route;          /* the rest of the plan, the plan just spoiled, or the path found */
    double longest_step; /* of the route, along either axis */

    bool has_open; /* false for a long open list while the run goes on */
    size_t open_count, best_count;
    Node best[BEST_OPEN];
    size_t next_entry;      /* the one in `best` that is to be expanded next */
    FrontierNode *frontier; /* the open nodes, or an even sample of very many */
    size_t frontier_count, frontier_capacity;

    /* A bidirectional search has two lists. So many of the open and the best, the first ones, are
     * from the start, and the rest from the goal. With one list these count them all. */
    bool has_sides;
    size_t open_from_start, best_from_start;

    Insight insight;
} Survey;

/* `spoiled` is the plan as it was before the last step, and `expanded` the node that the step
 * expanded. Either may be NULL. */
void survey_take(Survey *survey, const Run *run, const Path *spoiled, const Node *expanded,
                 bool at_rest);
void survey_free(Survey *survey);

#endif
