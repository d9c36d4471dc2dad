/* The plan and the open list of a run, copied for drawing. */
#include "tui/play/survey.h"

#include <math.h>

/* A pass over a long open list would cost more than all the rest of a frame. */
enum { LONG_OPEN_LIST = 5000, MOST_FRONTIER = 50000 };

typedef struct {
    Survey *survey;
    size_t seen, stride;
} Sampler;

static void sample_open(void *context, const Node *node) {
    Sampler *sampler = context;
    Survey *survey = sampler->survey;
    if (sampler->seen++ % sampler->stride != 0)
        return;
    Point *frontier = memory_grow(NULL, survey->frontier, &survey->frontier_capacity,
                                  survey->frontier_count + 1, sizeof *frontier);
    if (frontier != NULL) {
        survey->frontier = frontier;
        frontier[survey->frontier_count++] = node->at;
    }
}

static void take_open(Survey *survey, const Run *run, bool at_rest) {
    const Counts counts = run_search_summary(run).counts;
    survey->open_count = survey->best_count = survey->frontier_count = 0;
    survey->has_open = at_rest || counts.generated < counts.expanded + LONG_OPEN_LIST;
    if (!survey->has_open)
        return;
    survey->open_count = run_best_open(run, survey->best, BEST_OPEN);
    survey->best_count = survey->open_count < BEST_OPEN ? survey->open_count : BEST_OPEN;
    run_each_open(run, sample_open,
                  &(Sampler){.survey = survey, .stride = survey->open_count / MOST_FRONTIER + 1});
}

/* What was left of the plan when the agent got to where it stands. */
static void take_spoiled(Path *route, const Path *spoiled, Point agent) {
    const bool moved =
        spoiled->count > 0 && (spoiled->spots[0].x != agent.x || spoiled->spots[0].y != agent.y);
    path_assign(route, &(Path){.spots = spoiled->spots + moved, .count = spoiled->count - moved});
}

void survey_take(Survey *survey, const Run *run, const Path *spoiled, bool at_rest) {
    Path *route = &survey->route;
    if (!run_world(run)->has_agent)
        run_path(run, route);
    else if (spoiled != NULL && spoiled->count > 0 && !run_has_plan(run))
        take_spoiled(route, spoiled, run_agent(run));
    else
        run_plan(run, route);
    survey->longest_step = 1;
    for (size_t i = 1; i < route->count; i++)
        survey->longest_step =
            fmax(survey->longest_step, fmax(fabs(route->spots[i].x - route->spots[i - 1].x),
                                            fabs(route->spots[i].y - route->spots[i - 1].y)));
    take_open(survey, run, at_rest);
}

void survey_free(Survey *survey) {
    path_free(&survey->route);
    memory_free(survey->frontier);
    *survey = (Survey){0};
}
