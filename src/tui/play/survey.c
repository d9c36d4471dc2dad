/* The plan and the open list of a run, copied for drawing. */
#include "tui/play/survey.h"

#include "search/algorithms.h"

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
    FrontierNode *frontier = memory_grow(NULL, survey->frontier, &survey->frontier_capacity,
                                         survey->frontier_count + 1, sizeof *frontier);
    if (frontier != NULL) {
        survey->frontier = frontier;
        frontier[survey->frontier_count++] = (FrontierNode){node->at, node->from_goal};
    }
}

static size_t at_most(size_t count, size_t limit) {
    return count < limit ? count : limit;
}

/* Each side has half of the room. */
static void take_sides(Survey *survey, const Search *search) {
    enum { ROOM = BEST_OPEN / 2 };
    survey->open_from_start = search_best_open_of_side(search, false, survey->best, ROOM);
    survey->best_from_start = at_most(survey->open_from_start, ROOM);
    Node *goal_side = &survey->best[survey->best_from_start];
    const size_t open_from_goal = search_best_open_of_side(search, true, goal_side, ROOM);
    survey->open_count = survey->open_from_start + open_from_goal;
    survey->best_count = survey->best_from_start + at_most(open_from_goal, ROOM);
    if (open_from_goal > 0 && goal_side->before_f < survey->best[0].before_f)
        survey->next_entry = survey->best_from_start;
}

/* `search` is NULL before the run has begun one. */
static void take_open(Survey *survey, const Run *run, const Search *search, bool at_rest) {
    const Counts counts = run_search_summary(run).counts;
    survey->open_count = survey->best_count = survey->frontier_count = 0;
    survey->open_from_start = survey->best_from_start = survey->next_entry = 0;
    survey->has_sides = run_spec(run)->algorithm == &bidirectional_algorithm;
    survey->has_open = at_rest || counts.generated < counts.expanded + LONG_OPEN_LIST;
    if (!survey->has_open || search == NULL)
        return;
    if (survey->has_sides) {
        take_sides(survey, search);
    } else {
        survey->open_count = survey->open_from_start = run_best_open(run, survey->best, BEST_OPEN);
        survey->best_count = survey->best_from_start = at_most(survey->open_count, BEST_OPEN);
    }
    run_each_open(run, sample_open,
                  &(Sampler){.survey = survey, .stride = survey->open_count / MOST_FRONTIER + 1});
}

/* Copies what was left of the plan when the agent got to where it stands. */
static void take_spoiled(Path *route, const Path *spoiled, Point agent) {
    const bool moved =
        spoiled->count > 0 && (spoiled->spots[0].x != agent.x || spoiled->spots[0].y != agent.y);
    const size_t first = moved ? 1 : 0;
    path_assign(route, &(Path){.spots = spoiled->spots + first, .count = spoiled->count - first});
}

void survey_take(Survey *survey, const Run *run, const Path *spoiled, const Node *expanded,
                 bool at_rest) {
    const Search *search = run_metrics(run).searches > 0 ? run_search(run) : NULL;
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
    take_open(survey, run, search, at_rest);
    insight_take(&survey->insight, search, expanded);
}

void survey_free(Survey *survey) {
    path_free(&survey->route);
    memory_free(survey->frontier);
    insight_free(&survey->insight);
    *survey = (Survey){0};
}
