/* One algorithm on one map: the loop of searching and moving, and its accounts. */
#include "sim/run.h"

#include "base/clock.h"
#include "sim/agent.h"
#include "sim/verify.h"

#include <assert.h>
#include <inttypes.h>
#include <math.h>

struct Run {
    const Map *map;
    Spec spec, scaled; /* as given, and as the search takes it */
    RunOptions options;
    Meter meter;
    Point start, goal;

    RunStatus status;
    Error failure;
    Search *search;
    const Search *stand_in; /* or NULL */
    bool searching;
    bool has_agent;
    Agent agent;
    Obstacle obstacle; /* behind the current search */
    Path path;         /* found, where there is no agent */
    double path_cost;
    Verifier verifier;

    uint64_t searches;
    Counts earlier; /* of the searches before the current one */
    double seconds, search_seconds;
};

static Planner *planner_of(const Run *run) {
    return (Planner *)run->search;
}

static Step run_fail(Run *run, const char *cause) {
    error_set_at(&run->failure, run->map->name, 0, "%s", cause);
    run->status = RUN_FAILED;
    return STEP_NOTHING;
}

static void notify_both(void *context, NodeEvent event, const Node *node) {
    Run *run = context;
    if (event == NODE_EXPANDED)
        verifier_note(&run->verifier, node);
    if (run->options.watcher.notify != NULL)
        run->options.watcher.notify(run->options.watcher.context, event, node);
}

static bool create_search(Run *run) {
    const SearchSetup setup = {
        .grid = run->has_agent ? &run->agent.belief : &run->map->walls,
        .map = run->map,
        .spec = run->scaled,
        .meter = &run->meter,
        .watcher = run->options.verify ? (Watcher){notify_both, run} : run->options.watcher,
        .expansions_only = run->options.expansions_only,
        .cell_endpoints = run->map->format != MAP_VERTEX,
    };
    run->search = search_create(&setup);
    return run->search != NULL;
}

/* What the agent saw and the planner learned belongs to one journey. */
static bool renew_agent(Run *run) {
    search_destroy(run->search);
    run->search = NULL;
    agent_free(&run->agent);
    Recall recall = run->options.no_trail ? KEEP_NOTHING : KEEP_TRAIL;
    if (run->options.remember)
        recall = KEEP_EVERYTHING;
    return agent_init(&run->agent, run->map, &run->spec, run->start, recall, &run->meter);
}

/* Returns false if an endpoint has no free cell to stand on. */
static bool place_endpoints(Run *run, Point start, Point goal) {
    const Rules rules = settled_rules(&run->scaled, run->map);
    const bool start_is_free = rules_place_endpoint(&rules, start, &run->start);
    return rules_place_endpoint(&rules, goal, &run->goal) && start_is_free;
}

/* Makes what a fresh journey needs. Returns false when memory runs out. */
static bool equip(Run *run) {
    if (run->has_agent && !renew_agent(run))
        return false;
    if (run->search == NULL && !create_search(run))
        return false;
    if (run->status == RUN_REACHED)
        return path_add(&run->path, point_spot(run->start));
    return true;
}

void run_restart(Run *run, Point start, Point goal) {
    run->stand_in = NULL;
    run->searching = false;
    run->searches = 0;
    run->earlier = (Counts){0};
    run->seconds = run->search_seconds = 0;
    run->path.count = 0;
    run->path_cost = 0;
    run->verifier.count = 0;
    run->status = place_endpoints(run, start, goal) ? RUN_ACTIVE : RUN_UNREACHABLE;
    if (point_equal(start, goal))
        run->status = RUN_REACHED;
    if (run->status == RUN_ACTIVE && point_equal(run->start, run->goal))
        run->status = RUN_REACHED;

    if (!equip(run))
        run_fail(run, "out of memory");
}

Run *run_create(const Map *map, const Spec *spec, const RunOptions *options, Error *error) {
    if (!spec_suits_map(spec, map, error))
        return NULL;
    Run *run = calloc(1, sizeof *run);
    if (run == NULL) {
        error_set_at(error, map->name, 0, "out of memory");
        return NULL;
    }
    run->map = map;
    run->spec = *spec;
    run->scaled = spec_scaled(spec, map);
    run->has_agent = spec->algorithm->world->has_agent;
    run->options = *options;
    run->meter.now = run->meter.peak = sizeof *run + map_bytes(map);
    run->path.meter = &run->meter;
    run_restart(run, map->start, map->goal);
    if (run->status != RUN_FAILED)
        return run;
    *error = run->failure;
    run_destroy(run);
    return NULL;
}

void run_destroy(Run *run) {
    if (run == NULL)
        return;
    search_destroy(run->search);
    agent_free(&run->agent);
    path_free(&run->path);
    verifier_free(&run->verifier);
    free(run);
}

static Counts add_counts(Counts a, Counts b) {
    return (Counts){a.expanded + b.expanded, a.generated + b.generated, a.reexpanded + b.reexpanded,
                    a.sight_checks + b.sight_checks};
}

static Counts total_counts(const Run *run) {
    return run->searches == 0 ? (Counts){0} : add_counts(run->earlier, run->search->counts);
}

static void begin_search(Run *run) {
    run->earlier = total_counts(run);
    if (run->has_agent)
        agent_report(&run->agent, planner_of(run));
    run->obstacle = run->agent.obstacle;
    run->agent.obstacle.exists = false;
    run->searches++;
    run->searching = true;
    run->search_seconds = 0;
    search_start(run->search, run_agent(run), run->goal);
}

static Step end_search(Run *run) {
    const bool found = run->search->status == SEARCH_FOUND;
    run->searching = false;
    if (found && (!run->has_agent || run->options.verify) && !search_path(run->search, &run->path))
        return run_fail(run, "out of memory");
    if (found && map_has_terrain(run->map))
        run->path_cost = rules_path_cost(&run->search->rules, &run->path);
    Error cause;
    if (run->options.verify && !verifier_judge(&run->verifier, run->search, &run->path, &cause)) {
        error_set_at(&run->failure, run->map->name, 0,
                     "verification failed in search %" PRIu64 ": %s", run->searches, cause.text);
        run->status = RUN_FAILED;
        return STEP_NOTHING;
    }

    if (!found)
        run->status = RUN_UNREACHABLE;
    else if (!run->has_agent)
        run->status = RUN_REACHED;
    else
        agent_take_plan(&run->agent, planner_of(run));
    return STEP_PLANNED;
}

static Step take_step(Run *run, uint64_t expansions) {
    if (run->agent.has_plan) {
        const size_t moves = run->agent.moves;
        if (!agent_move(&run->agent, planner_of(run)))
            return run_fail(run, "out of memory");
        if (point_equal(run->agent.at, run->goal))
            run->status = RUN_REACHED;
        return run->agent.moves > moves ? STEP_MOVED : STEP_BUMPED;
    }
    if (!run->searching)
        begin_search(run);
    const SearchStatus status = search_advance(run->search, expansions);
    if (status == SEARCH_NO_MEMORY)
        return run_fail(run, "out of memory");
    if (status == SEARCH_TOO_COSTLY)
        return run_fail(run,
                        "the prices along a path add up to more than 100 million; scale them down");
    return status == SEARCH_RUNNING ? STEP_SEARCHED : end_search(run);
}

Step run_step(Run *run, uint64_t expansions) {
    assert(run->stand_in == NULL);
    if (run->status != RUN_ACTIVE)
        return STEP_NOTHING;
    const double began = clock_seconds();
    const Step step = take_step(run, expansions);
    const double spent = clock_seconds() - began;
    run->seconds += spent;
    if (step == STEP_SEARCHED || step == STEP_PLANNED)
        run->search_seconds += spent;
    return step;
}

RunStatus run_advance(Run *run, uint64_t work) {
    /* Reading the clock costs as much as several expansions, so it is read only twice. */
    const double began = clock_seconds();
    while (run->status == RUN_ACTIVE && work > 0) {
        const uint64_t before = run->searching ? run->search->counts.expanded : 0;
        const bool moves = run->agent.has_plan;
        take_step(run, work);
        const uint64_t done = moves ? 1 : run->search->counts.expanded - before;
        work -= done < work ? done : work;
    }
    run->seconds += clock_seconds() - began;
    return run->status;
}

RunStatus run_finish(Run *run) {
    return run_advance(run, UINT64_MAX);
}

RunStatus run_status(const Run *run) {
    return run->status;
}

const char *run_failure(const Run *run) {
    return run->failure.text;
}

Metrics run_metrics(const Run *run) {
    const double length = run->has_agent ? (double)run->agent.moves : path_length(&run->path);
    Metrics metrics = {.counts = total_counts(run),
                       .searches = run->searches,
                       .moves = run->agent.moves,
                       .turns = run->has_agent ? run->agent.turns : path_turns(&run->path),
                       .length = length,
                       .cost = map_has_terrain(run->map) ? run->path_cost : length,
                       .seconds = run->seconds,
                       .peak_bytes = run->meter.peak};
    if (run->stand_in != NULL && run->searching) {
        metrics.counts = add_counts(run->earlier, run->stand_in->counts);
    } else if (run->stand_in != NULL) {
        metrics.counts = add_counts(metrics.counts, run->stand_in->counts);
        metrics.searches++;
    }
    return metrics;
}

void run_stand_in(Run *run, const Search *stand_in) {
    run->stand_in = stand_in;
}

const Search *run_search(const Run *run) {
    return run->search;
}

/* Returns the search to ask. There is none before the first step, or after a restart that ran out
 * of memory. */
static const Search *shown_search(const Run *run) {
    if (run->stand_in != NULL)
        return run->stand_in;
    return run->searches > 0 ? run->search : NULL;
}

/* Returns h as it is before anything is learned. */
static double first_estimate(const Run *run, Point from, Point to) {
    return cost_length(
        distance(heuristic_metric(run->scaled.heuristic, run->scaled.weight), from, to));
}

SearchSummary run_search_summary(const Run *run) {
    const Search *search = shown_search(run);
    if (search == NULL)
        return (SearchSummary){.from = run->start, .plan_length = NAN};
    SearchSummary summary = {.counts = search->counts,
                             .from = search->start,
                             .plan_length = NAN,
                             .seconds = run->search_seconds,
                             .obstacle = run->obstacle};
    if (search->status == SEARCH_FOUND)
        summary.plan_length =
            run->has_agent ? planner_of(run)->plan_length : path_length(&run->path);
    if (run->has_agent && !spec_takes(&run->spec, OPTION_HEURISTIC)) {
        summary.h_before = planner_of(run)->h_before;
        summary.h_after = planner_of(run)->h_after;
    } else { /* it does not learn, and h need not be whole */
        summary.h_before = summary.h_after = first_estimate(run, search->start, search->goal);
    }
    return summary;
}

bool run_has_plan(const Run *run) {
    return run->status == RUN_ACTIVE && run->agent.has_plan;
}

Obstacle run_obstacle(const Run *run) {
    return run->agent.obstacle;
}

const Map *run_map(const Run *run) {
    return run->map;
}

const Spec *run_spec(const Run *run) {
    return &run->spec;
}

const World *run_world(const Run *run) {
    return run->spec.algorithm->world;
}

Point run_start(const Run *run) {
    return run->start;
}

Point run_goal(const Run *run) {
    return run->goal;
}

Point run_agent(const Run *run) {
    return run->has_agent ? run->agent.at : run->start;
}

Node run_node(const Run *run, Point at) {
    if (shown_search(run) != NULL)
        return search_node(shown_search(run), at);
    const Point target = run->spec.algorithm->searches_backward ? run->start : run->goal;
    return (Node){.at = at, .g = INFINITY, .h = first_estimate(run, at, target), .f = INFINITY};
}

double run_agent_h(const Run *run) {
    if (run->spec.algorithm->searches_backward)
        return first_estimate(run, run_agent(run), run->goal);
    return run_node(run, run_agent(run)).h;
}

void run_each_open(const Run *run, NodeVisitor *visit, void *context) {
    const Search *search = shown_search(run);
    if (search != NULL)
        search->ops->each_open(search, visit, context);
}

TieCounts run_ties(const Run *run, const Node *node) {
    return shown_search(run) != NULL ? search_ties(shown_search(run), node) : (TieCounts){0};
}

size_t run_best_open(const Run *run, Node *best, size_t room) {
    return shown_search(run) != NULL ? search_best_open(shown_search(run), best, room) : 0;
}

const Grid *run_known_walls(const Run *run) {
    return run->agent.belief.words != NULL ? &run->agent.belief : &run->map->walls;
}

Knowledge run_knowledge(const Run *run, Point cell) {
    const Agent *agent = &run->agent;
    if (grid_blocked(run_known_walls(run), cell))
        return KNOWN_WALL;
    const bool seen = agent->seen.words != NULL && grid_blocked(&agent->seen, cell);
    return seen || !run->has_agent ? KNOWN_FREE : KNOWN_NOTHING;
}

bool run_node_is_wall(const Run *run, Point at) {
    return !run_world(run)->on_vertices && run_knowledge(run, at) == KNOWN_WALL;
}

bool run_visited(const Run *run, Point cell) {
    const Grid *visited = &run->agent.visited;
    return visited->words != NULL && grid_has_cell(visited, cell) && grid_blocked(visited, cell);
}

bool run_plan(const Run *run, Path *path) {
    path->count = 0;
    return !run_has_plan(run) ||
           planner_plan(planner_of(run), run->agent.at, run->agent.plan_step, path);
}

bool run_path(const Run *run, Path *path) {
    path->count = 0;
    return run->has_agent ? agent_trail(&run->agent, path) : path_assign(path, &run->path);
}
