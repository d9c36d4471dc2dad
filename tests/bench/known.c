/* The octile searches against their own heap, and against the libraries that are installed. */
#include "base/clock.h"
#include "base/random.h"
#include "bench/baseline.h"
#include "bench/bench.h"

#include <math.h>
#include <stdio.h>

enum { SIDE = 255, QUERY_COUNT = 40 };

static const double LENGTH_TOLERANCE = 1e-6;

static const Baseline *const BASELINES[] = {
#ifdef HAVE_LIBTCOD
    &libtcod_baseline,
#endif
#ifdef HAVE_BOOST_GRAPH
    &boost_graph_baseline,
#endif
    NULL};

typedef struct {
    Map map;
    int start[QUERY_COUNT], goal[QUERY_COUNT];
    double length[QUERY_COUNT];
} Course;

typedef struct {
    Search *search;
    Path path;
} OwnSolver;

static Point cell_of(int number) {
    return (Point){number % SIDE, number / SIDE};
}

static OwnSolver own_solver(const Map *map, const char *name, Queue queue) {
    SearchSetup setup = {.grid = &map->walls, .map = map, .spec = bench_spec(name)};
    setup.spec.queue = queue;
    setup.spec.plain = queue == QUEUE_HEAP && !spec_takes(&setup.spec, OPTION_QUEUE);
    return (OwnSolver){.search = bench_need(search_create(&setup))};
}

static void own_free(OwnSolver *solver) {
    search_destroy(solver->search);
    path_free(&solver->path);
}

static double own_shortest(void *context, int start, int goal) {
    OwnSolver *solver = context;
    search_start(solver->search, cell_of(start), cell_of(goal));
    if (search_advance(solver->search, UINT64_MAX) == SEARCH_NO_PATH)
        return INFINITY;
    if (solver->search->status != SEARCH_FOUND || !search_path(solver->search, &solver->path))
        bench_fail("out of memory");
    return rules_path_cost(&solver->search->rules, &solver->path);
}

static void draw_queries(Course *course) {
    Random random = {1};
    OwnSolver solver = own_solver(&course->map, "cell-astar", QUEUE_BUCKETS);
    for (int i = 0; i < QUERY_COUNT; i += isfinite(course->length[i]) != 0) {
        course->start[i] = random_below(&random, SIDE * SIDE);
        course->goal[i] = random_below(&random, SIDE * SIDE);
        course->length[i] = own_shortest(&solver, course->start[i], course->goal[i]);
    }
    own_free(&solver);
}

static double time_queries(const Course *course, const Baseline *racer, void *solver) {
    double best[QUERY_COUNT];
    for (int pass = 0; pass < PASSES; pass++) {
        for (int i = 0; i < QUERY_COUNT; i++) {
            const double began = clock_seconds();
            const double length = racer->shortest(solver, course->start[i], course->goal[i]);
            best[i] = fmin(clock_seconds() - began, pass > 0 ? best[i] : INFINITY);
            if (fabs(length - course->length[i]) > LENGTH_TOLERANCE)
                bench_fail("%s finds %f on %s, not %f", racer->name, length, course->map.name,
                           course->length[i]);
        }
    }
    double seconds = 0;
    for (int i = 0; i < QUERY_COUNT; i++)
        seconds += best[i];
    return seconds;
}

static double time_own(const Course *course, const char *name, Queue queue) {
    OwnSolver solver = own_solver(&course->map, name, queue);
    const double seconds =
        time_queries(course, &(Baseline){.name = name, .shortest = own_shortest}, &solver);
    own_free(&solver);
    return seconds;
}

/* NAN if the library has no such search. */
static double time_baseline(const Course *course, const Baseline *baseline, bool uninformed) {
    static bool walls[SIDE * SIDE];
    static double prices[SIDE * SIDE];
    for (int i = 0; i < SIDE * SIDE; i++) {
        walls[i] = grid_blocked(&course->map.walls, cell_of(i));
        prices[i] = map_ground(&course->map, cell_of(i)).price;
    }
    const BaselineMap map = {SIDE, SIDE, walls, map_has_terrain(&course->map) ? prices : NULL,
                             uninformed};
    void *solver = baseline->create(&map);
    if (solver == NULL)
        return NAN;
    const double seconds = time_queries(course, baseline, solver);
    baseline->destroy(solver);
    return seconds;
}

static void race(const char *title, const Course *course, const Algorithm *algorithm) {
    const double ours = time_own(course, algorithm->name, QUEUE_BUCKETS);
    printf("%-10s %-11s %10.0f %8.1fx", title, algorithm->name, ours * 1e6 / QUERY_COUNT,
           time_own(course, algorithm->name, QUEUE_HEAP) / ours);
    for (size_t b = 0; BASELINES[b] != NULL; b++) {
        const double theirs = time_baseline(course, BASELINES[b], algorithm->is_uninformed);
        if (isnan(theirs))
            printf(" %12s", "-");
        else
            printf(" %11.1fx", theirs / ours);
    }
    putchar('\n');
}

/* Each cell costs a whole number from 1 to `most_price`. */
static void race_on(const char *title, Terrain terrain, double density, int32_t most_price) {
    Course course = {.map = bench_map(terrain, SIDE, density, 1)};
    Random random = {2};
    for (int i = 0; i < SIDE * SIDE; i++) {
        if (!map_set_ground(&course.map, cell_of(i),
                            (Ground){.price = 1 + random_below(&random, most_price)}))
            bench_fail("out of memory");
    }
    draw_queries(&course);
    race(title, &course, &cell_astar_algorithm);
    if (!map_has_terrain(&course.map))
        race(title, &course, &jps_algorithm);
    race(title, &course, &dijkstra_algorithm);
    map_free(&course.map);
}

void bench_known(void) {
    printf("\nKnown maps: %d queries on each, %dx%d. All lengths are checked equal.\n"
           "A ratio is the other's time over ours with buckets.\n\n%-10s %-11s %10s %9s",
           QUERY_COUNT, SIDE, SIDE, "map", "search", "us a query", "our heap");
    for (size_t b = 0; BASELINES[b] != NULL; b++)
        printf(" %12s", BASELINES[b]->name);
    putchar('\n');
    race_on("10% walls", TERRAIN_RANDOM, 0.1, 1);
    race_on("30% walls", TERRAIN_RANDOM, 0.3, 1);
    race_on("maze", TERRAIN_MAZE, 0, 1);
    race_on("prices 1-9", TERRAIN_RANDOM, 0.1, 9);
}
