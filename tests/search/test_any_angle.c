/* What every any-angle algorithm promises, under each option, against exact geometry. */
#include "grid/sight.h"
#include "support/answers.h"
#include "support/harness.h"
#include "support/maps.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SIDE = 9 };

typedef enum { ANY_PATH, SHORTEST_ON_GRID, NO_LONGER_THAN_GRID, SHORTEST } Guarantee;

static const struct {
    const char *spec;
    Guarantee promise;
    double factor; /* by which a weight may stretch it */
} PROMISES[] = {
    {"astar", SHORTEST_ON_GRID, 1},
    {"astar,heuristic=euclid", SHORTEST_ON_GRID, 1},
    {"astar,heuristic=zero", SHORTEST_ON_GRID, 1},
    {"astar,weight=0.5", SHORTEST_ON_GRID, 1},
    {"astar,weight=1.5", SHORTEST_ON_GRID, 1.5},
    {"astar-smooth", NO_LONGER_THAN_GRID, 1},
    {"astar-smooth,heuristic=euclid,weight=2", NO_LONGER_THAN_GRID, 2},
    {"theta", ANY_PATH, 1},
    {"theta,heuristic=zero", ANY_PATH, 1},
    {"theta,heuristic=octile", ANY_PATH, 1},
    {"theta,weight=3", ANY_PATH, 1},
    {"theta,reopen", NO_LONGER_THAN_GRID, 1},
    {"theta,ancestors", ANY_PATH, 1},
    {"theta,reopen,ancestors,weight=2", ANY_PATH, 1},
    {"lazy-theta", ANY_PATH, 1},
    {"lazy-theta,heuristic=zero", ANY_PATH, 1},
    {"lazy-theta,heuristic=octile,weight=3", ANY_PATH, 1},
    {"field-dstar", ANY_PATH, 1},
    {"field-dstar,heuristic=zero", ANY_PATH, 1},
    {"field-dstar,heuristic=octile,weight=100", ANY_PATH, 1},
    {"visibility", SHORTEST, 1},
    {"visibility,heuristic=zero", SHORTEST, 1},
    {"visibility,weight=1.5", SHORTEST, 1.5},
    {"visibility,taut", SHORTEST, 1},
    {"visibility,taut,heuristic=zero", SHORTEST, 1},
    {"visibility,taut,weight=3", SHORTEST, 3},
    {"visibility,taut,heuristic=manhattan", SHORTEST, 1.42},
    {"anya", SHORTEST, 1},
};

/* No promise depends on the order of ties or on the queue. */
static const char *const ORDERS[] = {"", ",ties=smaller-g", ",tie-seed=3", ",queue=heap"};

START_TEST(the_table_of_promises_covers_every_algorithm_and_option) {
    for (size_t i = 0; i < algorithm_count(); i++) {
        const Algorithm *algorithm = algorithm_at(i);
        uint32_t untried =
            algorithm->options & ~(TAKES_TIES | TAKES(OPTION_QUEUE) | TAKES(OPTION_NO_SQUEEZE));
        bool listed = false;
        for (size_t row = 0; row < COUNT_OF(PROMISES); row++) {
            if (spec_of(PROMISES[row].spec).algorithm != algorithm)
                continue;
            listed = true;
            for (OptionId option = 0; option < OPTION_COUNT; option++) {
                if (strstr(PROMISES[row].spec, option_info(option)->name) != NULL)
                    untried &= ~TAKES(option);
            }
        }
        ck_assert_msg(algorithm->world != &any_angle_world || (listed && untried == 0), "%s",
                      algorithm->name);
    }
}
END_TEST

static void keep_promise(const Geometry *geometry, const Map *map, size_t row, const char *order,
                         double shortest, double on_grid) {
    char spec[SPEC_TEXT_SIZE];
    snprintf(spec, sizeof spec, "%s%s", PROMISES[row].spec, order);
    Search *search = search_in(geometry, spec, (Watcher){0});
    const double length = answer_of(search, map->start, map->goal, UINT64_MAX).length;
    const Guarantee promise = PROMISES[row].promise;
    const double least = promise == SHORTEST_ON_GRID ? on_grid : shortest;
    const double most = promise == SHORTEST ? shortest : promise == ANY_PATH ? INFINITY : on_grid;
    expect(search, isinf(length) == isinf(shortest), "a path exactly if there is one");
    expect(search, length >= least - LENGTH_TOLERANCE, "no less than the optimum");
    expect(search, length <= most * PROMISES[row].factor + LENGTH_TOLERANCE, "the promised length");
    const Algorithm *algorithm = search->setup.spec.algorithm;
    const double g = search_node(search, map->goal).g;
    if (algorithm != &astar_smooth_algorithm && algorithm != &field_dstar_algorithm)
        expect(search,
               search->setup.spec.reopen ? length <= g + LENGTH_TOLERANCE : same_length(length, g),
               "g(goal) is the path's length");
    search_destroy(search);
}

START_TEST(paths_are_legal_and_as_short_as_promised) {
    Random random = {(uint64_t)_i};
    for (int number = 0; number < 2000; number++) {
        Map map = numbered_map(&random, number, SIDE);
        const Geometry geometry = rules_for(&map, _i);
        const double shortest = geometry_shortest(&geometry, map.start, map.goal);
        const double on_grid = geometry_shortest_on_grid(&geometry, map.start, map.goal);
        for (size_t row = 0; row < COUNT_OF(PROMISES); row++)
            keep_promise(&geometry, &map, row, ORDERS[(size_t)number % COUNT_OF(ORDERS)], shortest,
                         on_grid);
        map_free(&map);
    }
}
END_TEST

START_TEST(line_of_sight_equals_geometry) {
    Random random = {(uint64_t)_i};
    for (int number = 0; number < 2000; number++) {
        Map map = numbered_map(&random, number, 2 * SIDE);
        const Geometry geometry = rules_for(&map, _i);
        Sight sight;
        if (!sight_init(&sight, &map.walls, geometry.no_squeeze, NULL))
            abort();
        for (int pair = 0; pair < 50; pair++) {
            const Point a = any_vertex(&random, &map.walls), b = any_vertex(&random, &map.walls);
            if (!point_equal(a, b) && line_of_sight(&sight, a, b) != geometry_sees(&geometry, a, b))
                ck_abort_msg("%s", geometry_describe(&map.walls, a, b));
        }
        sight_free(&sight);
        map_free(&map);
    }
}
END_TEST

static void count_event(void *context, NodeEvent event, const Node *node) {
    Counts *heard = context;
    heard->generated += event == NODE_GENERATED && node->state == NODE_OPEN;
    heard->expanded += event == NODE_EXPANDED && node->state == NODE_CLOSED;
}

static void compare_with_fresh_searches(const Geometry *geometry, const char *spec,
                                        Random *random) {
    Counts heard;
    Search *search = search_in(geometry, spec, (Watcher){count_event, &heard});
    for (uint64_t stride = 1; stride <= 3; stride++) {
        const Point start = any_vertex(random, geometry->grid);
        const Point goal = any_vertex(random, geometry->grid);
        heard = (Counts){0};
        const Answer answer = answer_of(search, start, goal, stride);
        const Answer fresh = answer_once(geometry, spec, start, goal);
        expect(search, answer.length == fresh.length, "a fresh search's length");
        expect(search, memcmp(&answer.counts, &fresh.counts, sizeof heard) == 0, "the same counts");
        expect(search,
               heard.generated == fresh.counts.generated && heard.expanded == fresh.counts.expanded,
               "an event for each count");
        expect(search, search->setup.spec.reopen || fresh.counts.reexpanded == 0,
               "no re-expansion");
    }
    const Point alone = any_vertex(random, geometry->grid);
    const Answer answer = answer_of(search, alone, alone, 1);
    expect(search, answer.points == 1 && answer.counts.expanded == 0, "one point, with no search");
    search_destroy(search);
}

START_TEST(watching_pausing_and_reusing_a_search_change_nothing) {
    Random random = {(uint64_t)_i};
    for (int number = 0; number < 110; number++) {
        Map map = numbered_map(&random, number, 2 * SIDE);
        const Geometry geometry = rules_for(&map, _i);
        for (size_t row = 0; row < COUNT_OF(PROMISES); row++)
            compare_with_fresh_searches(&geometry, PROMISES[row].spec, &random);
        map_free(&map);
    }
}
END_TEST

/* Wide enough for rows of more than one word. */
START_TEST(anya_equals_visibility_on_larger_grids) {
    Random random = {(uint64_t)_i};
    for (int number = 0; number < 330; number++) {
        Map map = number % 30 == 0 ? random_map(&random, MAP_VERTEX, 150, 0.01)
                                   : numbered_map(&random, number, 24);
        const Geometry geometry = rules_for(&map, _i);
        Search *anya = search_in(&geometry, "anya", (Watcher){0});
        Search *visibility = search_in(&geometry, "visibility", (Watcher){0});
        for (int query = 0; query < 10; query++) {
            const Point start = any_vertex(&random, &map.walls);
            const Point goal = any_vertex(&random, &map.walls);
            const Answer answer = answer_of(anya, start, goal, UINT64_MAX);
            const double length = answer_of(visibility, start, goal, UINT64_MAX).length;
            expect(anya, same_length(answer.length, length), "the visibility graph's length");
            expect(anya, answer.points <= answer.turns + 2, "a turn at each inner point");
        }
        search_destroy(anya);
        search_destroy(visibility);
        map_free(&map);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_table_of_promises_covers_every_algorithm_and_option);
    tcase_add_loop_test(tests, paths_are_legal_and_as_short_as_promised, 0, RULE_COUNT);
    tcase_add_loop_test(tests, line_of_sight_equals_geometry, 0, 2);
    tcase_add_loop_test(tests, watching_pausing_and_reusing_a_search_change_nothing, 0, RULE_COUNT);
    tcase_add_loop_test(tests, anya_equals_visibility_on_larger_grids, 0, RULE_COUNT);
}
