/* What the panes need of a run that takes a pass over its plan or its open list. It is made once
 * for a moment of the run, however many frames show that moment. */
#ifndef FOGPATH_TUI_PLAY_SURVEY_H
#define FOGPATH_TUI_PLAY_SURVEY_H

#include "sim/run.h"

enum { BEST_OPEN = 64 };

/* `Survey survey = {0};` is ready. If memory is short, it holds what could be had. */
typedef struct {
    Path route;          /* the rest of the plan, the plan just spoiled, or the path found */
    double longest_step; /* of the route, along either axis */

    bool has_open; /* false for a long open list while the run goes on */
    size_t open_count, best_count;
    Node best[BEST_OPEN];
    Point *frontier; /* the open nodes, or an even sample of very many */
    size_t frontier_count, frontier_capacity;
} Survey;

/* `spoiled` is the plan as it was before the last step, and may be NULL. */
void survey_take(Survey *survey, const Run *run, const Path *spoiled, bool at_rest);
void survey_free(Survey *survey);

#endif
