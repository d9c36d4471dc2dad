/* Field D*'s interpolated values and the path that is drawn from them. */
#include "support/answers.h"
#include "support/harness.h"

#include <math.h>

/* The least of sqrt(1 + t^2) + (1 - t) * g_side + t * g_corner, found by trying. */
static double by_sampling(double g_side, double g_corner) {
    enum { SAMPLES = 10000 };
    double best = fmin(1 + g_side, sqrt(2) + g_corner);
    for (int i = 1; i < SAMPLES && isfinite(g_side + g_corner); i++) {
        const double t = (double)i / SAMPLES;
        best = fmin(best, sqrt(1 + t * t) + (1 - t) * g_side + t * g_corner);
    }
    return best;
}

static double best_crossing(const Search *search, Point s) {
    double best = INFINITY;
    for (Direction diagonal = SOUTH_EAST; diagonal <= NORTH_EAST; diagonal++) {
        const Point corner = point_step(s, diagonal);
        const Point cell = {s.x - (corner.x < s.x), s.y - (corner.y < s.y)};
        if (grid_blocked(search->setup.grid, cell))
            continue;
        const double g = search_node(search, corner).g;
        best = fmin(best, by_sampling(search_node(search, (Point){corner.x, s.y}).g, g));
        best = fmin(best, by_sampling(search_node(search, (Point){s.x, corner.y}).g, g));
    }
    return best;
}

/* With h = 0 a vertex is expanded after all that it depends on, so the equation holds exactly. */
START_TEST(each_g_is_the_best_crossing_of_the_cells_around_it) {
    Random random = {1};
    for (int number = 0; number < 44; number++) {
        Map map = numbered_map(&random, number, 10);
        const Geometry geometry = rules_for(&map, 0);
        Search *search = search_in(&geometry, "field-dstar,heuristic=zero", (Watcher){0});
        answer_of(search, map.start, map.goal, UINT64_MAX);
        for (Point s = {0, 0}; s.y <= map.walls.height; s.y++) {
            for (s.x = 0; s.x <= map.walls.width; s.x++) {
                const Node node = search_node(search, s);
                if (node.state == NODE_CLOSED && node.has_parent)
                    expect(search, same_length(node.g, best_crossing(search, s)), "the least g");
            }
        }
        search_destroy(search);
        map_free(&map);
    }
}
END_TEST

/* The side from 1,0 to 1,1 has g from 1 to sqrt 2. Snell's law gives the way on to 2,1. */
START_TEST(the_path_crosses_between_vertices_and_has_its_own_length) {
    Map map = map_of("..");
    const Geometry geometry = rules_for(&map, 0);
    Search *search = search_in(&geometry, "field-dstar", (Watcher){0});
    const Answer answer = answer_of(search, (Point){0, 0}, (Point){2, 1}, UINT64_MAX);
    const double slope = sqrt(2) - 1, rise = slope / sqrt(1 - slope * slope);
    ck_assert_uint_eq(answer.points, 3);
    ck_assert_double_eq_tol(answer.length, hypot(1, rise) + hypot(1, 1 - rise), 1e-9);
    ck_assert_double_eq_tol(search_node(search, (Point){2, 1}).g, sqrt(2) + sqrt(1 - slope * slope),
                            1e-9);
    search_destroy(search);
    map_free(&map);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, each_g_is_the_best_crossing_of_the_cells_around_it);
    tcase_add_test(tests, the_path_crosses_between_vertices_and_has_its_own_length);
}
