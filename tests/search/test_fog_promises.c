/* What fogpath-algorithms(7) promises of every fog algorithm, on seeded random maps. */
#include "sim/verify.h"
#include "support/harness.h"
#include "support/journeys.h"
#include "support/maps.h"

#include <math.h>

static const char *const SPECS[] = {
    "forward",
    "backward",
    "adaptive",
    "adaptive,low-memory",
    "adaptive,tie-seed=3",
    "rtaa",
    "rtaa,lookahead=1",
    "rtaa,lookahead=4,low-memory",
    "mpaa",
    "mpaa,queue=heap,tie-seed=1",
    "dstar-lite",
    "dstar-lite,tie-seed=2",
};

static void assert_trail_is_walkable(const Run *run) {
    Path trail = {0};
    ck_assert(run_path(run, &trail));
    Point at = run_start(run);
    for (size_t i = 1; i < trail.count; i++) {
        const Point next = {(int32_t)trail.spots[i].x, (int32_t)trail.spots[i].y};
        if (point_manhattan(at, next) != 1 || grid_blocked(&run_map(run)->walls, next))
            ck_abort_msg("move %zu is illegal", i);
        at = next;
    }
    ck_assert(point_equal(at, run_agent(run)) && trail.count == run_metrics(run).moves + 1 &&
              path_turns(&trail) == run_metrics(run).turns);
    path_free(&trail);
}

/* With `verify`, every plan is also compared with a breadth-first search. */
START_TEST(the_agent_arrives_exactly_when_it_can_within_the_squared_bound) {
    Random random = {3};
    for (int trial = 0; trial < 300; trial++) {
        Map map = random_fog_map(&random);
        const char *spec = text_of("%s%s", SPECS[_i], random_rules(&random));
        Run *run = start_run(&map, spec, (RunOptions){.verify = true});
        const bool real_time = spec_takes(run_spec(run), OPTION_LOOKAHEAD);
        run_finish(run);
        assert_trail_is_walkable(run);
        const Journey journey = finish_journey(run);

        const int32_t shortest = reference_distance(&map);
        const uint64_t free_cells =
            (uint64_t)map.walls.width * (uint64_t)map.walls.height - grid_count_blocked(&map.walls);
        ck_assert(journey.reached == (shortest >= 0));
        ck_assert(!journey.reached || journey.moves >= (uint64_t)shortest);
        ck_assert(real_time || journey.moves <= free_cells * free_cells);
        map_free(&map);
    }
}
END_TEST

START_TEST(stepping_and_restarting_change_nothing) {
    Random random = {4};
    for (int trial = 0; trial < 100; trial++) {
        Map map = random_fog_map(&random);
        const char *spec = text_of("%s%s", SPECS[_i], random_rules(&random));
        Run *run = start_run(&map, spec, (RunOptions){0});
        run_finish(run);
        run_restart(run, map.start, map.goal);
        while (run_status(run) == RUN_ACTIVE) {
            const uint64_t before = run_metrics(run).counts.expanded;
            const uint64_t limit = 1 + (uint64_t)random_below(&random, 3);
            run_step(run, limit);
            if (run_metrics(run).counts.expanded > before + limit)
                ck_abort_msg("%s overran its limit", spec);
        }
        assert_same_journey(finish_journey(run), journey_of(&map, spec), spec);
        map_free(&map);
    }
}
END_TEST

START_TEST(edge_cases) {
    static const char *const walled_in[] = {".H0 $H.", "0.... ...HH ...H$", "0#$", "0H.$"};
    for (size_t i = 0; i < COUNT_OF(walled_in); i++) {
        Map map = map_of(walled_in[i]);
        const Journey journey = journey_of(&map, SPECS[_i]);
        ck_assert(!journey.reached && journey.moves < 100);
        map.goal = map.start;
        assert_same_journey(journey_of(&map, SPECS[_i]), (Journey){.reached = true}, SPECS[_i]);
        map_free(&map);
    }
}
END_TEST

/* Over the whole map: h is 0 at the goal, differs by 1 between neighbours, and never falls. */
static void assert_consistent(const Run *run, double last_h[REFERENCE_SIDE][REFERENCE_SIDE]) {
    const Grid *walls = &run_map(run)->walls;
    for (int32_t i = 0; i < walls->width * walls->height; i++) {
        const Point at = {i % walls->width, i / walls->width};
        if (run_knowledge(run, at) == KNOWN_WALL)
            continue;
        const double h = run_node(run, at).h;
        bool good = h >= last_h[at.y][at.x] && (h == 0) == point_equal(at, run_goal(run));
        for (Direction move = EAST; move <= SOUTH; move++) {
            const Point next = point_step(at, move);
            if (run_knowledge(run, next) != KNOWN_WALL)
                good = good && fabs(h - run_node(run, next).h) == 1;
        }
        if (!good)
            ck_abort_msg("h is inconsistent at %d,%d", at.x, at.y);
        last_h[at.y][at.x] = h;
    }
}

START_TEST(manhattan_and_learned_values_are_consistent) {
    static const char *const specs[] = {"forward", "adaptive", "mpaa", "rtaa,lookahead=6"};
    Random random = {5};
    double learned = 0;
    for (int trial = 0; trial < 200; trial++) {
        Map map = random_fog_map(&random);
        double last_h[REFERENCE_SIDE][REFERENCE_SIDE] = {{0}};
        Run *run = start_run(&map, specs[trial % 4], (RunOptions){0});
        while (run_status(run) == RUN_ACTIVE) {
            if (run_step(run, UINT64_MAX) != STEP_PLANNED)
                continue;
            assert_consistent(run, last_h);
            learned += run_search_summary(run).h_after - run_search_summary(run).h_before;
        }
        run_destroy(run);
        map_free(&map);
    }
    ck_assert_double_gt(learned, 0);
}
END_TEST

START_TEST(the_verifier_catches_each_broken_promise) {
    Map map = map_of("0.. .#. ..$");
    Search *search = search_create(&(SearchSetup){.grid = &map.walls, .spec = spec_of("forward")});
    search_start(search, map.start, map.goal);
    ck_assert_int_eq(search_advance(search, UINT64_MAX), SEARCH_FOUND);
    Spot good[] = {{0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}};
    Spot blocked[] = {{0, 0}, {1, 0}, {1, 1}, {2, 1}, {2, 2}};
    Spot detour[] = {{0, 0}, {0, 1}, {0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}};
    Verifier verifier = {0};
    Error error;

    ck_assert(verifier_judge(&verifier, search, &(Path){.spots = good, .count = 5}, &error));
    ck_assert(!verifier_judge(&verifier, search, &(Path){.spots = good, .count = 4}, &error));
    assert_contains(error.text, "does not lead");
    ck_assert(!verifier_judge(&verifier, search, &(Path){.spots = blocked, .count = 5}, &error));
    assert_contains(error.text, "cannot move to 1,1");
    ck_assert(!verifier_judge(&verifier, search, &(Path){.spots = detour, .count = 7}, &error));
    assert_contains(error.text, "4 are enough");
    verifier_note(&verifier, &(Node){.at = {1, 0}});
    verifier_note(&verifier, &(Node){.at = {1, 0}});
    ck_assert(!verifier_judge(&verifier, search, &(Path){.spots = good, .count = 5}, &error));
    assert_contains(error.text, "1,0 was expanded 2 times");
    search->status = SEARCH_NO_PATH;
    ck_assert(!verifier_judge(&verifier, search, &(Path){0}, &error));
    assert_contains(error.text, "gave up");

    verifier_free(&verifier);
    search_destroy(search);
    map_free(&map);
}
END_TEST

void add_tests(TCase *tests) {
    const int specs = (int)COUNT_OF(SPECS);
    tcase_add_loop_test(tests, the_agent_arrives_exactly_when_it_can_within_the_squared_bound, 0,
                        specs);
    tcase_add_loop_test(tests, stepping_and_restarting_change_nothing, 0, specs);
    tcase_add_loop_test(tests, edge_cases, 0, specs);
    tcase_add_test(tests, manhattan_and_learned_values_are_consistent);
    tcase_add_test(tests, the_verifier_catches_each_broken_promise);
}
