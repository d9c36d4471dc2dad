/* What D* Lite, IDA*, bidirectional A*, jump point search and Anya show of their ideas, against
 * the definitions of those ideas. */
#include "search/insight.h"
#include "sim/run.h"
#include "support/cheapest.h"
#include "support/harness.h"
#include "support/maps.h"

#include <math.h>
#include <string.h>

enum { SIDE = 12, MAPS = 150 };
static const double TOLERANCE = 1e-6;

/* A run that is taken one expansion at a time. */
typedef struct {
    Map map;
    Run *run;
    Node expanded;
    bool has_expanded; /* in the last step */
    Step step;
    Insight insight;
} Stepper;

static void note_expansion(void *context, NodeEvent event, const Node *node) {
    Stepper *stepper = context;
    if (event == NODE_EXPANDED) {
        stepper->expanded = *node;
        stepper->has_expanded = true;
    }
}

static void stepper_start(Stepper *stepper, Map map, const char *text) {
    const Spec spec = spec_of(text);
    const RunOptions options = {.remember = true, .watcher = {note_expansion, stepper}};
    Error error;
    *stepper = (Stepper){.map = map};
    stepper->run = run_create(&stepper->map, &spec, &options, &error);
    ck_assert_msg(stepper->run != NULL, "%s", error.text);
}

/* Returns false if the run is over. */
static bool stepper_step(Stepper *stepper) {
    if (run_status(stepper->run) != RUN_ACTIVE)
        return false;
    stepper->has_expanded = false;
    stepper->step = run_step(stepper->run, 1);
    insight_take(&stepper->insight, run_search(stepper->run),
                 stepper->has_expanded ? &stepper->expanded : NULL);
    return true;
}

static void stepper_free(Stepper *stepper) {
    insight_free(&stepper->insight);
    run_destroy(stepper->run);
    map_free(&stepper->map);
}

static double gauge_of(const Stepper *stepper, const char *name) {
    for (size_t i = 0; i < stepper->insight.gauge_count; i++) {
        if (strcmp(stepper->insight.gauges[i].name, name) == 0)
            return stepper->insight.gauges[i].value;
    }
    ck_abort_msg("no gauge is called %s", name);
    return NAN;
}

static bool is_free(const Grid *walls, Point cell) {
    return grid_has_cell(walls, cell) && !grid_blocked(walls, cell);
}

static Point plus(Point a, Point b) {
    return (Point){a.x + b.x, a.y + b.y};
}

static double rhs_by_definition(const Run *run, Point cell) {
    static const Point sides[] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    double rhs = point_equal(cell, run_goal(run)) ? 0 : INFINITY;
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        if (is_free(run_known_walls(run), plus(cell, sides[i])))
            rhs = fmin(rhs, 1 + run_node(run, plus(cell, sides[i])).stored_g);
    }
    return rhs;
}

/* Checks every cell, and returns the least first part of a key on the open list. */
static double check_dstar_cells(const Run *run, double km) {
    const Grid *walls = run_known_walls(run);
    double least_key = INFINITY;
    for (int32_t i = 0; i < walls->width * walls->height; i++) {
        const Point cell = {i % walls->width, i / walls->width};
        const Node node = run_node(run, cell);
        if (!is_free(walls, cell))
            continue;
        const double key =
            fmin(node.stored_g, node.rhs) + point_manhattan(cell, run_agent(run)) + km;
        if (!node.has_rhs || node.rhs != rhs_by_definition(run, cell) || node.f + node.km != key ||
            node.g != fmin(node.stored_g, node.rhs) ||
            (node.state == NODE_OPEN) != (node.stored_g != node.rhs))
            ck_abort_msg("%d,%d has g=%g and rhs=%g", cell.x, cell.y, node.stored_g, node.rhs);
        if (node.state == NODE_OPEN)
            least_key = fmin(least_key, key);
    }
    return least_key;
}

START_TEST(rhs_the_key_and_km_are_as_the_paper_defines_them) {
    static const char *const specs[] = {"dstar-lite", "dstar-lite,ties=smaller-g,sense=8"};
    Random random = {(uint64_t)_i};
    int raised = 0;
    for (int trial = 0; trial < MAPS; trial++) {
        Stepper stepper;
        stepper_start(&stepper, random_map(&random, MAP_ASCII, SIDE, 0.25), specs[_i]);
        Point searched_from = run_start(stepper.run);
        double km = 0;
        double next_key = NAN;
        while (stepper_step(&stepper)) {
            if (stepper.step != STEP_SEARCHED && stepper.step != STEP_PLANNED)
                continue;
            km += point_manhattan(searched_from, run_agent(stepper.run));
            searched_from = run_agent(stepper.run);
            ck_assert_double_eq(gauge_of(&stepper, "km"), km);
            const Node *node = &stepper.expanded;
            if (stepper.has_expanded && !isnan(next_key))
                ck_assert_double_eq(node->f + node->km, next_key);
            if (stepper.has_expanded && node->stored_g < node->rhs) {
                assert_contains(stepper.insight.remark.text, "rises to inf");
                ck_assert(isinf(run_node(stepper.run, node->at).stored_g));
                raised++;
            }
            const double least_key = check_dstar_cells(stepper.run, km);
            next_key = stepper.step == STEP_SEARCHED ? least_key : NAN;
        }
        stepper_free(&stepper);
    }
    ck_assert_int_gt(raised, 20);
}
END_TEST

/* The first expansion is of the goal, two cells from the agent. */
START_TEST(a_trace_and_an_inspection_end_with_rhs_and_key_and_the_trace_passes) {
    static const char run[] = "fogpath run examples/detour.txt -a dstar-lite";
    assert_contains(shell("%s --trace", run).out,
                    "expand 4,4 g=0 h=2 f=2 rhs=0 key=[2,0] km=0 stored-g=inf\n");
    assert_contains(shell("%s --trace --format json", run).out,
                    "\"learned\":0,\"rhs\":0,\"key\":[2,0],\"km\":0,\"stored_g\":null}");
    assert_contains(shell("%s --inspect 4,4", run).out, "state=closed rhs=0 key=[");
    ck_assert_ptr_null(strstr(shell("fogpath run examples/detour.txt --trace").out, "rhs"));
    for (int json = 0; json < 2; json++) {
        shell("fogpath run examples/tour.txt -a dstar-lite --trace --log %s > t",
              json ? "--format json" : "");
        const Outcome verdict = shell("fogpath check examples/tour.txt --trace t -a dstar-lite");
        ck_assert_msg(verdict.status == 0, "%s%s", verdict.out, verdict.err);
    }
}
END_TEST

/* Returns the least f by way of a closed neighbour, or 0 if there is none. */
static double f_from_closed(const Stepper *stepper, CellRules rules, Point cell) {
    double g = INFINITY;
    for (int i = 0; i < 9; i++) {
        const Node from = run_node(stepper->run, plus(cell, (Point){i % 3 - 1, i / 3 - 1}));
        if (from.state == NODE_CLOSED)
            g = fmin(g, from.g + reference_step(&stepper->map, rules, from.at, cell));
    }
    return isinf(g) ? 0 : g + run_node(stepper->run, cell).h;
}

/* Returns how many cells are marked as beyond the bound. */
static int check_cells_beyond(const Stepper *stepper, CellRules rules, bool was_open[SIDE * SIDE]) {
    const Grid *walls = &stepper->map.walls;
    int count = 0;
    for (int32_t i = 0; i < walls->width * walls->height; i++) {
        const Node node = run_node(stepper->run, (Point){i % walls->width, i / walls->width});
        if (node.state != NODE_UNTOUCHED)
            was_open[i] = true;
        const double wanted = was_open[i] ? 0 : f_from_closed(stepper, rules, node.at);
        if (fabs(node.f_beyond - wanted) > TOLERANCE ||
            (wanted > 0 && wanted <= gauge_of(stepper, "bound")))
            ck_abort_msg("%d,%d has %g, not %g", node.at.x, node.at.y, node.f_beyond, wanted);
        if (wanted > 0)
            count++;
    }
    return count;
}

START_TEST(ida_shows_its_iteration_its_bound_and_what_lies_beyond) {
    const CellRules rules = cell_rules_at(_i);
    Random random = {(uint64_t)_i};
    int beyond = 0;
    for (int trial = 0; trial < MAPS / CELL_RULE_COUNT; trial++) {
        Stepper stepper;
        stepper_start(&stepper, random_priced_map(&random, SIDE / 2 + 1, trial % 2 == 0),
                      text_of("ida,%s", rules.options));
        const Point start = run_start(stepper.run);
        bool was_open[SIDE * SIDE] = {false};
        double beginnings = 0;
        double bound = run_node(stepper.run, start).h;
        while (stepper_step(&stepper) && stepper.has_expanded) {
            if (point_equal(stepper.expanded.at, start))
                beginnings++;
            const bool is_afresh = run_node(stepper.run, start).state == NODE_OPEN;
            ck_assert(stepper.expanded.f <= bound + TOLERANCE &&
                      gauge_of(&stepper, "iteration") ==
                          (is_afresh ? beginnings + 1 : beginnings) &&
                      is_afresh == (gauge_of(&stepper, "bound") > bound) &&
                      is_afresh == (strstr(stepper.insight.remark.text, "afresh") != NULL));
            bound = gauge_of(&stepper, "bound");
            beyond += check_cells_beyond(&stepper, rules, was_open);
        }
        if (run_status(stepper.run) == RUN_REACHED && beginnings > 0)
            ck_assert_double_eq_tol(bound, reference_cheapest(&stepper.map, rules, false), 1e-4);
        stepper_free(&stepper);
    }
    ck_assert_int_gt(beyond, 0);
}
END_TEST

static Point root_of(const Run *run, Node node) {
    while (node.has_parent)
        node = run_node(run, node.parent);
    return node.at;
}

START_TEST(each_side_has_its_own_list_and_the_best_meeting_is_the_path) {
    const CellRules rules = cell_rules_at(0);
    Random random = {(uint64_t)_i};
    int meetings = 0;
    for (int trial = 0; trial < MAPS / 3; trial++) {
        Stepper stepper;
        stepper_start(&stepper, random_priced_map(&random, SIDE, trial % 2 == 0),
                      text_of("bidirectional,%s%s", rules.options, _i ? ",plain" : ""));
        const Run *run = stepper.run;
        Node firsts[2] = {{.at = run_start(run)}, {.at = run_goal(run)}};
        for (int turn = 0; stepper_step(&stepper) && stepper.has_expanded; turn = 1 - turn) {
            const Node node = run_node(run, stepper.expanded.at);
            ck_assert(point_equal(node.at, firsts[turn].at) && node.from_goal == (turn == 1));
            ck_assert(point_equal(root_of(run, node), turn == 1 ? run_goal(run) : run_start(run)));
            const size_t open = search_best_open_of_side(run_search(run), false, &firsts[0], 1) +
                                search_best_open_of_side(run_search(run), true, &firsts[1], 1);
            ck_assert_uint_eq(open, run_best_open(run, NULL, 0));
        }
        if (run_status(run) == RUN_REACHED && stepper.insight.feature_count > 0) {
            Path path = {0};
            bool is_on_path = false;
            ck_assert(run_path(run, &path));
            for (size_t i = 0; i < path.count; i++) {
                const Point cell = {(int32_t)path.spots[i].x, (int32_t)path.spots[i].y};
                is_on_path |= point_equal(cell, stepper.insight.features[0].from);
            }
            ck_assert(is_on_path);
            ck_assert_double_eq_tol(gauge_of(&stepper, "meeting"),
                                    reference_cheapest(&stepper.map, rules, false), 1e-4);
            path_free(&path);
            meetings++;
        }
        stepper_free(&stepper);
    }
    ck_assert_int_gt(meetings, 10);
}
END_TEST

/* Jump point search a cell at a time. It counts how often it passes each cell. */
typedef struct {
    const Grid *walls;
    Point goal;
    int passes[SIDE][SIDE];
} PlainScan;

static bool can_step(const Grid *walls, Point from, Point step) {
    return is_free(walls, plus(from, step)) && is_free(walls, plus(from, (Point){step.x, 0})) &&
           is_free(walls, plus(from, (Point){0, step.y}));
}

/* Whether a wall has just ended on that side of a cell that was entered by a straight step. */
static bool wall_ends(const Grid *walls, Point cell, Point step, Point side) {
    const Point beside = plus(cell, side);
    return is_free(walls, beside) && !is_free(walls, plus(beside, (Point){-step.x, -step.y}));
}

static void scan_straight(PlainScan *scan, Point cell, Point step) {
    while (can_step(scan->walls, cell, step)) {
        cell = plus(cell, step);
        scan->passes[cell.y][cell.x]++;
        if (point_equal(cell, scan->goal) ||
            wall_ends(scan->walls, cell, step, (Point){step.y, step.x}) ||
            wall_ends(scan->walls, cell, step, (Point){-step.y, -step.x}))
            return;
    }
}

static void scan_diagonally(PlainScan *scan, Point cell, Point step) {
    while (can_step(scan->walls, cell, step)) {
        cell = plus(cell, step);
        scan->passes[cell.y][cell.x]++;
        if (point_equal(cell, scan->goal))
            return;
        scan_straight(scan, cell, (Point){step.x, 0});
        scan_straight(scan, cell, (Point){0, step.y});
    }
}

static Point step_toward(Point from, Point to) {
    return (Point){sign_of(to.x - from.x), sign_of(to.y - from.y)};
}

/* If the way that goes diagonally first is clear to the goal, nothing else is scanned. */
static void scan_from_start(PlainScan *scan, Point start) {
    Point cell = start;
    while (!point_equal(cell, scan->goal) &&
           can_step(scan->walls, cell, step_toward(cell, scan->goal))) {
        cell = plus(cell, step_toward(cell, scan->goal));
        scan->passes[cell.y][cell.x]++;
    }
    if (point_equal(cell, scan->goal))
        return;
    memset(scan->passes, 0, sizeof scan->passes);
    for (int i = 0; i < 9; i++) {
        const Point step = {i % 3 - 1, i / 3 - 1};
        if (step.x != 0 && step.y != 0)
            scan_diagonally(scan, start, step);
        else if (step.x != 0 || step.y != 0)
            scan_straight(scan, start, step);
    }
}

static void scan_onward(PlainScan *scan, const Node *node) {
    Point before = node->parent;
    while (!point_equal(plus(before, step_toward(before, node->at)), node->at))
        before = plus(before, step_toward(before, node->at));
    const Point step = step_toward(before, node->at);
    const Point sides[] = {{step.y, step.x}, {-step.y, -step.x}};
    scan_straight(scan, node->at, step);
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        if (wall_ends(scan->walls, node->at, step, sides[i])) {
            scan_straight(scan, node->at, sides[i]);
            scan_diagonally(scan, node->at, plus(step, sides[i]));
        }
    }
}

START_TEST(the_scans_shown_are_those_of_a_plain_jump_point_search) {
    Random random = {1};
    size_t scans = 0;
    for (int trial = 0; trial < 3 * MAPS; trial++) {
        Stepper stepper;
        stepper_start(&stepper, random_map(&random, MAP_ASCII, SIDE, 0.05 * (trial % 6)), "jps");
        while (stepper_step(&stepper) && stepper.has_expanded) {
            PlainScan plain = {.walls = &stepper.map.walls, .goal = run_goal(stepper.run)};
            if (point_equal(stepper.expanded.at, run_start(stepper.run)))
                scan_from_start(&plain, stepper.expanded.at);
            else
                scan_onward(&plain, &stepper.expanded);
            int shown[SIDE][SIDE] = {{0}};
            int cells = 0;
            for (size_t i = 0; i < stepper.insight.feature_count; i++, scans++) {
                const Feature *scan = &stepper.insight.features[i];
                for (Point cell = scan->from; !point_equal(cell, scan->to); cells++) {
                    cell = plus(cell, step_toward(scan->from, scan->to));
                    shown[cell.y][cell.x]++;
                }
            }
            ck_assert_mem_eq(shown, plain.passes, sizeof shown);
            assert_contains(stepper.insight.remark.text, text_of("Scanned %d cell", cells));
        }
        stepper_free(&stepper);
    }
    ck_assert_uint_gt(scans, 1000);
}
END_TEST

/* Tries points all over the inside of the triangle. */
static void assert_cone_is_clear(const Grid *walls, const Feature *cone) {
    enum { SAMPLES = 23 };
    for (int i = 0; i < SAMPLES * SAMPLES; i++) {
        const int row = i / SAMPLES;
        const double depth = (row + 0.47) / SAMPLES;
        const double end = cone->left + (cone->right - cone->left) * (i % SAMPLES + 0.43) / SAMPLES;
        const Point cell = {(int32_t)floor(cone->from.x + depth * (end - cone->from.x)),
                            (int32_t)floor(cone->from.y + depth * (cone->to.y - cone->from.y))};
        if (!is_free(walls, cell))
            ck_abort_msg("the cone from %d,%d has a wall in it", cone->from.x, cone->from.y);
    }
}

START_TEST(a_cone_runs_from_the_start_or_a_corner_and_has_no_wall_in_it) {
    Random random = {2};
    int cones = 0;
    for (int trial = 0; trial < MAPS; trial++) {
        Stepper stepper;
        stepper_start(&stepper, random_map(&random, MAP_VERTEX, SIDE, 0.2), "anya");
        const Grid *walls = &stepper.map.walls;
        while (stepper_step(&stepper) && stepper.has_expanded) {
            ck_assert_uint_eq(stepper.insight.feature_count, 1);
            const Feature *cone = &stepper.insight.features[0];
            int free_around = 0;
            for (int i = 0; i < 4; i++) {
                if (is_free(walls, plus(cone->from, (Point){i % 2 - 1, i / 2 - 1})))
                    free_around++;
            }
            ck_assert(point_equal(cone->from, run_start(stepper.run)) || free_around < 4);
            if (cone->left < cone->right && cone->from.y != cone->to.y) {
                assert_cone_is_clear(walls, cone);
                cones++;
            }
        }
        stepper_free(&stepper);
    }
    ck_assert_int_gt(cones, 100);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, rhs_the_key_and_km_are_as_the_paper_defines_them, 0, 2);
    tcase_add_test(tests, a_trace_and_an_inspection_end_with_rhs_and_key_and_the_trace_passes);
    tcase_add_loop_test(tests, ida_shows_its_iteration_its_bound_and_what_lies_beyond, 0,
                        CELL_RULE_COUNT);
    tcase_add_loop_test(tests, each_side_has_its_own_list_and_the_best_meeting_is_the_path, 0, 2);
    tcase_add_test(tests, the_scans_shown_are_those_of_a_plain_jump_point_search);
    tcase_add_test(tests, a_cone_runs_from_the_start_or_a_corner_and_has_no_wall_in_it);
}
