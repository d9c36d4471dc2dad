/* The world of cells: every combination of its rules, under each of its searches. */
#include "judge/path_faults.h"
#include "sim/optimal.h"
#include "support/cheapest.h"
#include "support/harness.h"
#include "support/journeys.h"
#include "support/maps.h"

#include <math.h>
#include <stdio.h>

static const double SAME = 1e-6;

typedef enum { CHEAPEST, FEWEST_MOVES, WITHIN_TWICE, ANY_PATH } Guarantee;

static const struct {
    const char *spec;
    Guarantee promise;
} SEARCHES[] = {
    {"cell-astar", CHEAPEST},
    {"cell-astar,ties=fifo", CHEAPEST},
    {"cell-astar,heuristic=chebyshev", CHEAPEST},
    {"cell-astar,heuristic=euclid", CHEAPEST},
    {"ucs", CHEAPEST},
    {"dijkstra,ties=fifo", CHEAPEST},
    {"bidirectional", CHEAPEST},
    {"bidirectional,heuristic=zero", CHEAPEST},
    {"bidirectional,ties=smaller-g,heuristic=euclid", CHEAPEST},
    {"ida", CHEAPEST},
    {"ida,heuristic=euclid", CHEAPEST},
    {"bfs", FEWEST_MOVES},
    {"cell-astar,weight=2", WITHIN_TWICE},
    {"ida,weight=2", WITHIN_TWICE},
    {"bidirectional,weight=2", ANY_PATH},
    {"dfs", ANY_PATH},
    {"greedy", ANY_PATH},
};

static double cost_by_reference(const Map *map, CellRules rules, const Path *path) {
    double cost = 0;
    for (size_t i = 1; i < path->count; i++)
        cost += reference_step(map, rules, nearest_point(path->spots[i - 1]),
                               nearest_point(path->spots[i]));
    return cost;
}

static void check_search(const Map *map, CellRules rules, size_t search, double cheapest,
                         double fewest) {
    const char *spec = text_of("%s,%s", SEARCHES[search].spec, rules.options);
    Run *run = start_run(map, spec, (RunOptions){.verify = true});
    Path path = {0};
    const RunStatus status = run_finish(run);
    ck_assert_msg(status == (isfinite(cheapest) ? RUN_REACHED : RUN_UNREACHABLE) &&
                      run_path(run, &path),
                  "%s: %s", spec, run_failure(run));
    const double cost = cost_by_reference(map, rules, &path);
    const bool kept[] = {[CHEAPEST] = cost < cheapest + SAME,
                         [FEWEST_MOVES] = (double)path.count == fewest + 1,
                         [WITHIN_TWICE] = cost < 2 * cheapest + SAME,
                         [ANY_PATH] = isfinite(cost)};
    if (status == RUN_REACHED &&
        (!kept[SEARCHES[search].promise] || !(fabs(run_metrics(run).cost - cost) < SAME)))
        ck_abort_msg("%s says %f for a path of %f; the cheapest is %f", spec, run_metrics(run).cost,
                     cost, cheapest);
    path_free(&path);
    run_destroy(run);
}

START_TEST(each_search_keeps_its_promise_under_these_rules) {
    const CellRules rules = cell_rules_at(_i);
    const Spec spec = spec_of(text_of("bfs,%s", rules.options));
    Random random = {(uint64_t)_i};
    for (int trial = 0; trial < 120; trial++) {
        Map map = random_priced_map(&random, 13, trial % 3 > 0);
        const double cheapest = reference_cheapest(&map, rules, false);
        const double fewest = reference_cheapest(&map, rules, true);
        for (size_t i = 0; i < COUNT_OF(SEARCHES); i++)
            check_search(&map, rules, i, cheapest, fewest);
        double optimal = 0;
        Error error;
        ck_assert(optimal_length(&map, &spec, &optimal, &error));
        ck_assert(optimal == cheapest || fabs(optimal - cheapest) < SAME);
        map_free(&map);
    }
}
END_TEST

START_TEST(successors_and_the_judge_allow_the_same_steps) {
    const CellRules reference = cell_rules_at(_i);
    const Spec spec = spec_of(text_of("bfs,%s", reference.options));
    Random random = {5};
    for (int trial = 0; trial < 400; trial++) {
        Map map = random_priced_map(&random, 4, true);
        const Rules rules = spec_rules(&spec, &map);
        Successor next[DIRECTION_COUNT];
        const size_t count = rules_successors(&rules, &map.walls, map.start, next);
        const double step = reference_step(&map, reference, map.start, map.goal);
        double listed = INFINITY;
        for (size_t i = 0; i < count; i++)
            listed = point_equal(next[i].to, map.goal) ? cost_length(next[i].cost) : listed;
        ck_assert(listed == step || fabs(listed - step) < SAME);
        Spot ends[] = {point_spot(map.start), point_spot(map.goal)};
        if (abs(map.start.x - map.goal.x) <= 1 && abs(map.start.y - map.goal.y) <= 1 &&
            !point_equal(map.start, map.goal))
            ck_assert((judge_path(&rules, &(Path){.spots = ends, .count = 2}).count == 0) ==
                      isfinite(step));
        map_free(&map);
    }
}
END_TEST

static const char *expansions_of(const char *spec) {
    return shell("printf '...\\n.0.\\n..$\\n' | fogpath run - --trace -a %s | "
                 "awk '/^expand/ { printf \"%%s \", $2 }'",
                 spec)
        .out;
}

START_TEST(successors_come_north_south_east_west_then_diagonally) {
    ck_assert_str_eq(expansions_of("bfs"), "1,1 1,0 1,2 2,1 0,1 2,0 0,0 ");
    ck_assert_str_eq(expansions_of("dijkstra,ties=fifo,moves=4"), "1,1 1,0 1,2 2,1 0,1 2,0 0,0 ");
    ck_assert_str_eq(expansions_of("dfs,moves=4"), "1,1 0,1 0,2 1,2 ");
}
END_TEST

START_TEST(the_counts_that_berkeleys_students_know) {
    static const struct {
        const char *spec;
        int length, expanded;
    } known[] = {{"bfs", 68, 269},
                 {"dijkstra,ties=fifo", 68, 269},
                 {"dfs", 130, 146},
                 {"cell-astar,ties=fifo", 68, 221}};
    const char *maze = shared_file("data/courses/mediumMaze.lay");
    for (size_t i = 0; maze != NULL && i < COUNT_OF(known); i++) {
        const char *json = shell("fogpath run '%s' -a %s --format json", maze, known[i].spec).out;
        ck_assert_double_eq(json_number(json, "length"), known[i].length);
        ck_assert_double_eq(json_number(json, "expanded"), known[i].expanded);
    }
}
END_TEST

START_TEST(a_maps_rules_are_defaults_and_no_more) {
    static const struct {
        const char *spec;
        double length;
    } cases[] = {{"cell-astar", 2},
                 {"bfs", 2},
                 {"bfs,moves=8", M_SQRT2},
                 {"jps,moves=8", M_SQRT2},
                 {"theta", M_SQRT2}};
    Map map = map_of("0. .$");
    snprintf(map.rules, sizeof map.rules, "moves=4");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Run *run = start_run(&map, cases[i].spec, (RunOptions){0});
        run_finish(run);
        ck_assert_double_eq_tol(run_metrics(run).length, cases[i].length, SAME);
        run_destroy(run);
    }
    Error error;
    const Spec jps = spec_of("jps"), usual = spec_of("cell-astar"),
               chosen = spec_of("cell-astar,heuristic=octile");
    ck_assert(run_create(&map, &jps, &(RunOptions){0}, &error) == NULL);
    assert_contains(error.text, "the file implies moves=4, but jps does not take moves=4");
    ck_assert_int_eq(spec_on_map(&usual, &map).heuristic, HEURISTIC_MANHATTAN);
    ck_assert_int_eq(spec_on_map(&chosen, &map).heuristic, HEURISTIC_OCTILE);
    map_free(&map);
}
END_TEST

START_TEST(terrain_is_refused_by_those_that_cannot_price_it) {
    Map map = map_of("0.$");
    ck_assert(map_set_ground(&map, (Point){1, 0}, (Ground){.price = 3}));
    const Spec spec = spec_default(algorithm_at((size_t)_i));
    Error error;
    Run *run = run_create(&map, &spec, &(RunOptions){0}, &error);
    if (spec.algorithm->world == &cells_world && spec.algorithm != &jps_algorithm) {
        run_finish(run);
        ck_assert_double_eq(run_metrics(run).cost, 4);
        ck_assert_double_eq(run_metrics(run).length, 2);
    } else {
        ck_assert(run == NULL);
        assert_contains(error.text, "does not take terrain, which is for cell-astar, bfs");
    }
    run_destroy(run);
    map_free(&map);
}
END_TEST

START_TEST(a_cost_too_large_to_hold_is_an_error_and_not_a_wrong_answer) {
    Map map;
    ck_assert(map_init(&map, "dear", MAP_ASCII, GRID_MAX_SIDE, 3));
    map.goal = (Point){0, 2};
    for (Point cell = {0, 0}; cell.y < 3; cell.y++) {
        for (cell.x = 0; cell.x < GRID_MAX_SIDE; cell.x++) {
            map_set_ground(&map, cell, (Ground){.price = MOST_PRICE});
            grid_set(&map.walls, cell, cell.y == 1 && cell.x < GRID_MAX_SIDE - 1);
        }
    }
    static const char *const specs[] = {"cell-astar", "dijkstra,plain", "dfs"};
    for (size_t i = 0; i < COUNT_OF(specs); i++) {
        Run *run = start_run(&map, specs[i], (RunOptions){0});
        ck_assert_int_eq(run_finish(run), RUN_FAILED);
        assert_contains(run_failure(run), "dear: the prices along a path add up to more than");
        run_destroy(run);
    }
    map_free(&map);
}
END_TEST

static const char *const REFUSED[][2] = {
    {"jps,moves=4", "jps does not take moves=4"},
    {"jps,corners=one", "jps does not take corners=one"},
    {"jps,heuristic=manhattan", "never overestimates"},
    {"theta,ties=fifo", "theta does not take ties=fifo"},
    {"theta,moves=4", "does not take the option moves"},
    {"dijkstra,tie-seed=1,ties=fifo", "no tie for tie-seed"},
    {"forward,weight=2,rules=usc", "circles"},
    {"forward,low-memory,plain", "low-memory goes with none"},
    {"forward,heuristic=euclid,low-memory", "low-memory goes with none"},
    {"adaptive,weight=2", "does not take the option weight"},
};

START_TEST(what_cannot_be_honoured_is_refused) {
    Spec spec;
    Error error;
    ck_assert(!spec_parse(REFUSED[_i][0], &spec, &error));
    assert_contains(error.text, REFUSED[_i][1]);
}
END_TEST

START_TEST(a_heuristic_that_overestimates_draws_a_warning) {
    const char *run = "echo '0.$' | fogpath run - -a %s";
    assert_contains(shell(run, "cell-astar,heuristic=manhattan").err,
                    "manhattan heuristic is not admissible");
    assert_contains(shell(run, "theta,heuristic=octile").err, "not admissible at any angle");
    ck_assert_str_eq(shell(run, "cell-astar,heuristic=manhattan,moves=4").err, "");
    ck_assert_str_eq(shell(run, "cell-astar,heuristic=manhattan,weight=0.7").err, "");
    ck_assert_str_eq(shell(run, "astar").err, "");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_search_keeps_its_promise_under_these_rules, 0, CELL_RULE_COUNT);
    tcase_add_loop_test(tests, successors_and_the_judge_allow_the_same_steps, 0, CELL_RULE_COUNT);
    tcase_add_test(tests, successors_come_north_south_east_west_then_diagonally);
    tcase_add_test(tests, the_counts_that_berkeleys_students_know);
    tcase_add_test(tests, a_maps_rules_are_defaults_and_no_more);
    tcase_add_loop_test(tests, terrain_is_refused_by_those_that_cannot_price_it, 0,
                        (int)algorithm_count());
    tcase_add_test(tests, a_cost_too_large_to_hold_is_an_error_and_not_a_wrong_answer);
    tcase_add_loop_test(tests, what_cannot_be_honoured_is_refused, 0, (int)COUNT_OF(REFUSED));
    tcase_add_test(tests, a_heuristic_that_overestimates_draws_a_warning);
}
