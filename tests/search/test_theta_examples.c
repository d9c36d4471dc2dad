/* The maps in maps/theta, each of which shows something that Theta* does not guarantee. */
#include "formats/load.h"
#include "support/answers.h"
#include "support/harness.h"

#include <math.h>
#include <string.h>

static const char *const TIES[] = {"ties=larger-g", "ties=smaller-g"};
enum { TIE_SEEDS = 50 };

static const char *source_file(const char *name) {
    return read_file(text_of("%s/%s", getenv("FOGPATH_SOURCE"), name));
}

static Map example(const char *name) {
    const char *text = source_file(text_of("maps/theta/%s.txt", name));
    Map map;
    Notice notice;
    Error error;
    ck_assert_msg(map_parse(name, text, strlen(text), &(LoadOptions){0}, &map, &notice, &error),
                  "%s", error.text);
    return map;
}

START_TEST(theta_misses_the_shortest_path_however_ties_fall) {
    const char *heuristic = _i < 4 ? "euclid" : "zero";
    const char *name = text_of("%s-%d", heuristic, _i % 4 + 1);
    Map map = example(name);
    const Geometry geometry = rules_for(&map, 0);
    const double shortest = geometry_shortest(&geometry, map.start, map.goal);
    for (int seed = 0; seed < TIE_SEEDS; seed++) {
        const char *spec =
            text_of("theta,heuristic=%s,%s,tie-seed=%d", heuristic, TIES[seed % 2], seed);
        ck_assert_double_gt(answer_once(&geometry, spec, map.start, map.goal).length,
                            shortest + 1e-3);
    }
    const char *spec = text_of("theta,heuristic=%s", heuristic);
    const double length = answer_once(&geometry, spec, map.start, map.goal).length;
    assert_contains(source_file("man/fogpath-algorithms.7"),
                    text_of("%s.txt\t%s\t%.6f\t%.6f\n", name, heuristic, length, shortest));
    map_free(&map);
}
END_TEST

typedef struct {
    double highest, fall;
} Trend;

static void follow_f(void *context, NodeEvent event, const Node *node) {
    Trend *trend = context;
    if (event == NODE_EXPANDED) {
        trend->highest = fmax(trend->highest, node->f);
        trend->fall = fmax(trend->fall, trend->highest - node->f);
    }
}

START_TEST(f_falls_however_ties_fall) {
    Map map = example("falling-f");
    const Geometry geometry = rules_for(&map, 0);
    for (int seed = 0; seed < TIE_SEEDS; seed++) {
        Trend trend = {0};
        const char *spec = text_of("theta,%s,tie-seed=%d", TIES[seed % 2], seed);
        Search *search = search_in(&geometry, spec, (Watcher){follow_f, &trend});
        answer_of(search, map.start, map.goal, UINT64_MAX);
        ck_assert_double_eq_tol(trend.highest, sqrt(2) + sqrt(10), LENGTH_TOLERANCE);
        ck_assert_double_eq_tol(trend.highest - trend.fall, 2 * sqrt(5), LENGTH_TOLERANCE);
        search_destroy(search);
    }
    map_free(&map);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, theta_misses_the_shortest_path_however_ties_fall, 0, 8);
    tcase_add_test(tests, f_falls_however_ties_fall);
}
