/* The claims about h-values and about Theta* that fogpath-algorithms(7) argues for. */
#include "grid/moves.h"
#include "support/answers.h"
#include "support/harness.h"

#include <math.h>

static double h_at(const Search *search, Point s) {
    return search_node(search, s).h;
}

static void check_consistent(const Search *search, Point s) {
    for (Direction direction = EAST; direction <= NORTH_EAST; direction++) {
        const Point next = point_step(s, direction);
        const double step = is_diagonal(direction) ? sqrt(2) : 1;
        if (grid_has_vertex(search->setup.grid, next))
            expect(search, h_at(search, s) < step + h_at(search, next) + 1e-9, "a consistent h");
    }
}

START_TEST(both_estimates_are_consistent_and_admissible_on_grid_edges) {
    Random random = {1};
    for (int number = 0; number < 1000; number++) {
        Map map = numbered_map(&random, number, 9);
        const Geometry geometry = rules_for(&map, 0);
        const char *spec = _i == 0 ? "astar,heuristic=octile" : "astar,heuristic=euclid";
        Search *search = search_in(&geometry, spec, (Watcher){0});
        search_start(search, map.start, map.goal);
        expect(search, h_at(search, map.goal) == 0, "h(goal) = 0");
        for (int i = 0; i < 20; i++)
            check_consistent(search, any_vertex(&random, &map.walls));
        const double on_grid = geometry_shortest_on_grid(&geometry, map.start, map.goal);
        expect(search, h_at(search, map.start) < on_grid + 1e-9, "an admissible h");
        search_destroy(search);
        map_free(&map);
    }
}
END_TEST

START_TEST(only_the_straight_line_is_admissible_at_any_angle) {
    Random random = {2};
    double worst = 0;
    for (int number = 0; number < 1000; number++) {
        Map map = numbered_map(&random, number, 9);
        const Geometry geometry = rules_for(&map, 0);
        const double shortest = geometry_shortest(&geometry, map.start, map.goal);
        Search *euclid = search_in(&geometry, "theta,heuristic=euclid", (Watcher){0});
        Search *octile = search_in(&geometry, "theta,heuristic=octile", (Watcher){0});
        search_start(euclid, map.start, map.goal);
        search_start(octile, map.start, map.goal);
        expect(euclid, h_at(euclid, map.start) < shortest + 1e-9, "an admissible h");
        if (shortest > 0)
            worst = fmax(worst, h_at(octile, map.start) / shortest);
        search_destroy(euclid);
        search_destroy(octile);
        map_free(&map);
    }
    ck_assert_double_gt(worst, 1.08);
    ck_assert_double_le(worst, sqrt(4 - 2 * sqrt(2)));
}
END_TEST

typedef struct {
    Search *search;
    double last_f;
} Order;

static void check_order(void *context, NodeEvent event, const Node *node) {
    Order *order = context;
    if (event != NODE_EXPANDED)
        return;
    expect(order->search, node->f > order->last_f - LENGTH_TOLERANCE, "f never falls");
    order->last_f = node->f;
}

START_TEST(with_a_consistent_estimate_f_never_falls) {
    static const char *const specs[] = {"astar", "astar,heuristic=euclid", "visibility"};
    Random random = {3};
    for (int number = 0; number < 1000; number++) {
        Map map = numbered_map(&random, number, 16);
        const Geometry geometry = rules_for(&map, number % RULE_COUNT);
        Order order = {0};
        order.search = search_in(&geometry, specs[_i], (Watcher){check_order, &order});
        answer_of(order.search, map.start, map.goal, UINT64_MAX);
        search_destroy(order.search);
        map_free(&map);
    }
}
END_TEST

/* The heart of the argument for completeness. */
START_TEST(a_theta_search_that_fails_has_closed_just_what_can_be_reached) {
    Random random = {4};
    int failures = 0;
    for (int number = 0; number < 1000; number++) {
        Map map = random_map(&random, MAP_VERTEX, 7, 0.5);
        const Geometry geometry = rules_for(&map, 0);
        Search *search = search_in(&geometry, _i == 0 ? "theta" : "lazy-theta", (Watcher){0});
        const bool failed = isinf(answer_of(search, map.start, map.goal, UINT64_MAX).length);
        for (int i = 0; i < 10 && failed; i++) {
            const Point s = any_vertex(&random, &map.walls);
            const bool reachable = isfinite(geometry_shortest(&geometry, map.start, s));
            expect(search, (search_node(search, s).state == NODE_CLOSED) == reachable, "closed");
        }
        failures += failed;
        search_destroy(search);
        map_free(&map);
    }
    ck_assert_int_gt(failures, 100);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, both_estimates_are_consistent_and_admissible_on_grid_edges, 0, 2);
    tcase_add_test(tests, only_the_straight_line_is_admissible_at_any_angle);
    tcase_add_loop_test(tests, with_a_consistent_estimate_f_never_falls, 0, 3);
    tcase_add_loop_test(tests, a_theta_search_that_fails_has_closed_just_what_can_be_reached, 0, 2);
}
