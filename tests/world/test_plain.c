/* The plain searches are the definitions, and the tuned ones are held equal to them. */
#include "support/cheapest.h"
#include "support/harness.h"
#include "support/journeys.h"
#include "support/maps.h"

#include <math.h>

static void assert_same_node(Node a, Node b, const char *spec) {
    const bool same = a.state == b.state && (a.g == b.g || fabs(a.g - b.g) < 1e-6) &&
                      (a.h == b.h || isnan(a.h)) && a.has_parent == b.has_parent &&
                      (!a.has_parent || point_equal(a.parent, b.parent));
    if (!same)
        ck_abort_msg("%s differs at %d,%d: g %g and %g, h %g and %g", spec, a.at.x, a.at.y, a.g,
                     b.g, a.h, b.h);
}

/* Step for step: the agent, every count, and now and then every node. */
static void assert_same_runs(const Map *map, const char *spec, const char *plain_spec,
                             Random *random) {
    Run *tuned = start_run(map, spec, (RunOptions){0});
    Run *plain = start_run(map, plain_spec, (RunOptions){0});
    const int32_t longest = random_chance(random, 0.5) ? 6 : 200;
    while (run_status(plain) == RUN_ACTIVE) {
        const uint64_t limit = 1 + (uint64_t)random_below(random, longest);
        const Step step = run_step(plain, limit);
        const bool same_step = run_step(tuned, limit) == step;
        const Metrics a = run_metrics(tuned), b = run_metrics(plain);
        if (!same_step || !point_equal(run_agent(tuned), run_agent(plain)) ||
            a.counts.expanded != b.counts.expanded || a.counts.generated != b.counts.generated ||
            a.searches != b.searches || a.length != b.length ||
            run_search_summary(tuned).h_after != run_search_summary(plain).h_after)
            ck_abort_msg("%s leaves %s after %d expansions", spec, plain_spec,
                         (int)b.counts.expanded);
        if (step == STEP_MOVED || step == STEP_BUMPED || !random_chance(random, longest / 60.0))
            continue;
        for (int32_t i = 0; i < map->walls.width * map->walls.height; i++) {
            const Point cell = {i % map->walls.width, i / map->walls.width};
            assert_same_node(run_node(tuned, cell), run_node(plain, cell), spec);
        }
    }
    ck_assert_int_eq(run_status(tuned), run_status(plain));
    run_destroy(tuned);
    run_destroy(plain);
}

static const char *const REPEATED[] = {"forward", "backward", "adaptive"};

START_TEST(the_fog_kernels_make_every_move_and_count_of_the_plain_planner) {
    static const char *const kernels[] = {"", ",low-memory", ",queue=heap"};
    Random random = {(uint64_t)_i};
    for (int trial = 0; trial < 300; trial++) {
        Map map = random_fog_map(&random);
        const char *spec =
            text_of("%s%s%s%s", REPEATED[_i], random_rules(&random),
                    trial % 4 == 0 ? ",tie-seed=5" : "", trial % 5 == 0 ? ",sense=bump" : "");
        for (size_t i = 0; i < COUNT_OF(kernels); i++)
            assert_same_runs(&map, text_of("%s%s", spec, kernels[i]), text_of("%s,plain", spec),
                             &random);
        map_free(&map);
    }
}
END_TEST

START_TEST(the_plain_planner_agrees_with_a_second_opinion) {
    Random random = {7};
    for (int trial = 0; trial < 200; trial++) {
        Map map = random_fog_map(&random);
        const char *text = text_of("%s,plain%s", REPEATED[_i], random_rules(&random));
        const Spec spec = spec_of(text);
        assert_same_journey(journey_of(&map, text), reference_journey(&map, &spec), text);
        map_free(&map);
    }
}
END_TEST

START_TEST(tuned_a_star_on_cells_expands_what_the_plain_one_does) {
    static const char *const names[] = {"cell-astar",
                                        "dijkstra,tie-seed=4",
                                        "cell-astar,heuristic=zero",
                                        "dijkstra",
                                        "cell-astar,heuristic=euclid",
                                        "cell-astar,heuristic=chebyshev,ties=smaller-g",
                                        "cell-astar,weight=1.5,tie-seed=3",
                                        "cell-astar,heuristic=manhattan,queue=heap"};
    Random random = {11};
    for (int trial = 0; trial < 1500; trial++) {
        Map map = random_priced_map(&random, 14, trial % 3 > 0);
        const char *spec = text_of("%s,%s", names[random_below(&random, COUNT_OF(names))],
                                   cell_rules_at(random_below(&random, CELL_RULE_COUNT)).options);
        assert_same_runs(&map, spec, text_of("%s,plain", spec), &random);
        map_free(&map);
    }
}
END_TEST

/* --verify holds each plan to a breadth-first search on what the agent knows. */
START_TEST(any_heuristic_and_weight_arrives_exactly_when_there_is_a_way) {
    static const char *const heuristics[] = {"euclid", "octile", "zero", "manhattan", "chebyshev"};
    static const char *const senses[] = {"4", "8", "bump"};
    Random random = {13};
    for (int trial = 0; trial < 400; trial++) {
        Map map = random_fog_map(&random);
        const char *spec =
            text_of("%s,heuristic=%s,weight=%g,sense=%s", REPEATED[trial % 2],
                    heuristics[trial % 5], random_below(&random, 9) / 2.0, senses[trial % 3]);
        const Journey journey = finish_journey(start_run(&map, spec, (RunOptions){.verify = true}));
        ck_assert_msg(journey.reached == (reference_distance(&map) >= 0), "%s", spec);
        map_free(&map);
    }
}
END_TEST

START_TEST(an_agent_that_bumps_knows_only_the_walls_that_it_tried) {
    static const char *const names[] = {"forward", "backward", "adaptive",
                                        "rtaa",    "mpaa",     "dstar-lite"};
    Random random = {17};
    for (int trial = 0; trial < 300; trial++) {
        Map map = random_map(&random, MAP_ASCII, 12, 0.3);
        Run *run = start_run(&map, text_of("%s,sense=bump", names[trial % 6]),
                             (RunOptions){.verify = true});
        for (uint64_t bumps = 0; run_status(run) == RUN_ACTIVE;) {
            const Point before = run_agent(run);
            if (run_step(run, UINT64_MAX) == STEP_BUMPED) {
                bumps++;
                ck_assert(point_equal(run_agent(run), before) && !run_has_plan(run));
                ck_assert_int_eq(point_manhattan(run_obstacle(run).wall, before), 1);
            }
            if (grid_count_blocked(run_known_walls(run)) != bumps ||
                grid_blocked(&map.walls, run_agent(run)))
                ck_abort_msg("%s in trial %d", names[trial % 6], trial);
        }
        ck_assert(finish_journey(run).reached == (reference_distance(&map) >= 0));
        map_free(&map);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_fog_kernels_make_every_move_and_count_of_the_plain_planner, 0,
                        3);
    tcase_add_loop_test(tests, the_plain_planner_agrees_with_a_second_opinion, 0, 3);
    tcase_add_test(tests, tuned_a_star_on_cells_expands_what_the_plain_one_does);
    tcase_add_test(tests, any_heuristic_and_weight_arrives_exactly_when_there_is_a_way);
    tcase_add_test(tests, an_agent_that_bumps_knows_only_the_walls_that_it_tried);
}
