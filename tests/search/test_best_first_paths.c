/* The paths of the best-first searches: the handouts' answers, Dijkstra's, and the largest maps. */
#include "support/harness.h"
#include "support/maps.h"
#include "support/plain_search.h"

#include <math.h>

typedef struct {
    double length; /* INFINITY without a path */
    size_t points;
    Counts counts;
} Answer;

static Point point_of(Spot spot) {
    return (Point){(int32_t)spot.x, (int32_t)spot.y};
}

static bool is_legal(const Search *search, const Path *path) {
    static PlainSearch rules;
    rules.setup = search->setup;
    rules.start = search->start;
    rules.goal = search->goal;
    for (size_t i = 1; i < path->count; i++) {
        if (!plain_segment_is_legal(&rules, point_of(path->spots[i - 1]), point_of(path->spots[i])))
            return false;
    }
    return point_equal(point_of(path->spots[0]), search->start) &&
           point_equal(point_of(path->spots[path->count - 1]), search->goal);
}

static Answer ask(Search *search, Point start, Point goal) {
    search_start(search, start, goal);
    if (search_advance(search, UINT64_MAX) == SEARCH_NO_PATH)
        return (Answer){INFINITY, 0, search->counts};
    Path path = {0};
    if (search->status != SEARCH_FOUND || !search_path(search, &path) || !is_legal(search, &path))
        ck_abort_msg("%s gives no legal path", search->setup.spec.algorithm->name);
    const Answer answer = {path_length(&path), path.count, search->counts};
    path_free(&path);
    return answer;
}

static Answer solve(const char *spec, const Grid *grid, Point start, Point goal) {
    Search *search = search_create(&(SearchSetup){.grid = grid, .spec = spec_of(spec)});
    const Answer answer = ask(search, start, goal);
    search_destroy(search);
    return answer;
}

static bool same_length(double a, double b) {
    return a == b || fabs(a - b) < 1e-6;
}

START_TEST(small_maps_have_their_known_answers) {
    static const struct {
        const char *rows, *spec;
        Point start, goal;
        double length;
    } cases[] = {
        {".#.. ...#", "astar", {3, 0}, {0, 2}, 3.828427},
        {".#.. ...#", "theta,ties=smaller-g", {3, 0}, {0, 2}, 3.650282},
        {".#.. ...#", "theta", {3, 0}, {0, 2}, 3.828427}, /* two vertices tie on f */
        {".#. ...", "theta,ties=smaller-g", {0, 0}, {3, 2}, 3.650282},
        {".#. ...", "lazy-theta,ties=smaller-g", {0, 0}, {3, 2}, 3.650282},
        {"... ...", "astar-smooth", {0, 0}, {3, 2}, 3.605551},
        {".# #.", "theta", {0, 0}, {2, 2}, 2.828427},
        {".# #.", "theta,no-squeeze", {0, 0}, {2, 2}, INFINITY},      /* passing */
        {".# #.", "astar,no-squeeze", {0, 0}, {2, 1}, INFINITY},      /* turning */
        {".# #.", "lazy-theta,no-squeeze", {0, 1}, {2, 1}, INFINITY}, /* along a grid line */
        {".# #.", "astar,no-squeeze", {0, 0}, {1, 1}, 1.414214},
        {".# #.", "cell-astar", {0, 0}, {1, 1}, INFINITY},
        {".# ..", "jps", {0, 0}, {1, 1}, 2},
        {"#.", "cell-astar", {0, 0}, {1, 0}, INFINITY},
        {"#.", "jps", {0, 0}, {1, 0}, INFINITY},
        {".#", "jps", {0, 0}, {1, 0}, INFINITY},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Map map = map_of(cases[i].rows);
        const double length =
            solve(cases[i].spec, &map.walls, cases[i].start, cases[i].goal).length;
        ck_assert_msg(same_length(length, cases[i].length), "case %zu: %f", i, length);
        map_free(&map);
    }
}
END_TEST

static const char *const NAMES[] = {"astar",      "astar-smooth", "theta",
                                    "lazy-theta", "cell-astar",   "jps"};

START_TEST(a_start_at_the_goal_is_a_path_of_one_point) {
    Map map = map_of(".# #.");
    const Answer answer = solve(NAMES[_i], &map.walls, (Point){1, 1}, (Point){1, 1});
    ck_assert(answer.length == 0 && answer.points == 1);
    ck_assert(answer.counts.expanded == 0 && answer.counts.generated == 1);
    map_free(&map);
}
END_TEST

START_TEST(the_longest_side_is_crossed_both_ways) {
    enum { LAST = GRID_MAX_SIDE - 1 };
    for (int32_t tall = 0; tall <= 1; tall++) {
        Grid grid;
        ck_assert(grid_init(&grid, tall ? 2 : GRID_MAX_SIDE, tall ? GRID_MAX_SIDE : 2, NULL));
        const int32_t edge = spec_of(NAMES[_i]).algorithm->world == &any_angle_world;
        const Point far = {grid.width - 1 + edge, grid.height - 1 + edge};
        const Answer there = solve(NAMES[_i], &grid, (Point){0, 0}, far);
        ck_assert(same_length(there.length, solve(NAMES[_i], &grid, far, (Point){0, 0}).length));
        ck_assert(same_length(there.length, there.points == 2 ? hypot(far.x, far.y)
                                                              : LAST - 1 + (1 + edge) * sqrt(2)));
        grid_free(&grid);
    }
}
END_TEST

START_TEST(sight_checks_are_counted) {
    Map map = map_of("..... .....");
    const Point start = {0, 0};
    const Point goal = {5, 1};
    ck_assert_uint_eq(solve("astar", &map.walls, start, goal).counts.sight_checks, 0);
    ck_assert_uint_eq(solve("astar-smooth", &map.walls, start, goal).counts.sight_checks, 4);
    const Counts lazy = solve("lazy-theta", &map.walls, start, goal).counts;
    ck_assert_uint_eq(lazy.sight_checks, lazy.expanded);
    const Counts eager = solve("theta", &map.walls, start, goal).counts;
    ck_assert_uint_eq(eager.sight_checks, eager.generated - 1);
    map_free(&map);
}
END_TEST

/* Blocks of walls, so that there are long runs and long lines of sight. */
static Map map_of_blocks(Random *random, int32_t side) {
    Map map = random_map(random, MAP_ASCII, side, random_below(random, 4) * 0.1);
    for (int32_t blocks = random_below(random, 30); blocks > 0; blocks--) {
        const int32_t left = random_below(random, map.walls.width);
        const int32_t top = random_below(random, map.walls.height);
        const int32_t width = 1 + random_below(random, 12);
        for (int32_t i = random_below(random, 12 * width); i >= 0; i--) {
            const Point cell = {left + i % width, top + i / width};
            if (grid_has_cell(&map.walls, cell))
                grid_set(&map.walls, cell, true);
        }
    }
    return map;
}

static Point random_cell(Random *random, const Grid *grid) {
    const int32_t x = random_below(random, grid->width);
    return (Point){x, random_below(random, grid->height)};
}

/* With h = 0, A* is Dijkstra's algorithm. */
START_TEST(jumps_find_what_dijkstra_does) {
    static const char *const specs[] = {"cell-astar,heuristic=zero,queue=heap", "cell-astar", "jps",
                                        "jps,ties=smaller-g,tie-seed=1", "jps,heuristic=euclid"};
    Random random = {4};
    int reached = 0;
    for (int trial = 0; trial < 400; trial++) {
        Map map = map_of_blocks(&random, trial % 4 == 0 ? 200 : 40);
        Search *searches[COUNT_OF(specs)];
        for (size_t i = 0; i < COUNT_OF(specs); i++)
            searches[i] =
                search_create(&(SearchSetup){.grid = &map.walls, .spec = spec_of(specs[i])});
        for (int query = 0; query < 5; query++) {
            const Point start = random_cell(&random, &map.walls);
            const Point goal = random_cell(&random, &map.walls);
            const double shortest = ask(searches[0], start, goal).length;
            reached += isfinite(shortest) != 0;
            for (size_t i = 1; i < COUNT_OF(specs); i++) {
                if (!same_length(ask(searches[i], start, goal).length, shortest))
                    ck_abort_msg("%s, trial %d, query %d", specs[i], trial, query);
            }
        }
        for (size_t i = 0; i < COUNT_OF(specs); i++)
            search_destroy(searches[i]);
        map_free(&map);
    }
    ck_assert_int_gt(reached, 400);
}
END_TEST

START_TEST(large_maps_give_legal_paths_with_either_queue) {
    static const char *const specs[] = {"astar",        "astar,ties=smaller-g,no-squeeze",
                                        "astar-smooth", "astar-smooth,no-squeeze",
                                        "theta",        "theta,no-squeeze,reopen,weight=2",
                                        "lazy-theta",   "lazy-theta,no-squeeze,weight=0.5"};
    Random random = {5};
    for (int trial = 0; trial < 100; trial++) {
        Map map = map_of_blocks(&random, 200);
        const Answer buckets = solve(specs[_i], &map.walls, map.start, map.goal);
        const Answer heap =
            solve(text_of("%s,queue=heap", specs[_i]), &map.walls, map.start, map.goal);
        ck_assert(heap.length == buckets.length &&
                  heap.counts.expanded == buckets.counts.expanded &&
                  heap.counts.generated == buckets.counts.generated);
        map_free(&map);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, small_maps_have_their_known_answers);
    tcase_add_loop_test(tests, a_start_at_the_goal_is_a_path_of_one_point, 0, COUNT_OF(NAMES));
    tcase_add_loop_test(tests, the_longest_side_is_crossed_both_ways, 0, COUNT_OF(NAMES));
    tcase_add_test(tests, sight_checks_are_counted);
    tcase_add_test(tests, jumps_find_what_dijkstra_does);
    tcase_add_loop_test(tests, large_maps_give_legal_paths_with_either_queue, 0, 8);
}
