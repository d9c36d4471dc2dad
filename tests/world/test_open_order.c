/* What a run says of itself: its open list in order, and the wall behind each new search. */
#include "support/harness.h"
#include "support/journeys.h"
#include "support/maps.h"

#include <math.h>

typedef struct {
    Node node;
    bool happened;
} Expansion;

static void note(void *context, NodeEvent event, const Node *node) {
    if (event == NODE_EXPANDED)
        *(Expansion *)context = (Expansion){*node, true};
}

static void check_order(const Map *map, const char *spec) {
    Expansion last = {0};
    Run *run = start_run(map, spec, (RunOptions){.watcher = {note, &last}});
    for (Step step = STEP_NOTHING; run_status(run) == RUN_ACTIVE;) {
        Node best[3];
        const size_t open = step == STEP_SEARCHED ? run_best_open(run, best, COUNT_OF(best)) : 0;
        const bool under_way = step == STEP_SEARCHED;
        last.happened = false;
        step = run_step(run, 1);
        if (under_way && last.happened && (open == 0 || !point_equal(best[0].at, last.node.at)))
            ck_abort_msg("%s expanded %d,%d, which was not first of %zu", spec, last.node.at.x,
                         last.node.at.y, open);
    }
    run_destroy(run);
}

START_TEST(the_first_open_node_is_the_next_to_be_expanded) {
    const Algorithm *algorithm = algorithm_at((size_t)_i);
    const char *const ties[] = {"", ",ties=smaller-g", ",tie-seed=9", ",ties=fifo"};
    Random random = {3};
    for (int trial = 0; trial < 80; trial++) {
        const char *text = text_of("%s%s", algorithm->name, ties[trial % 4]);
        Spec spec;
        Error refused;
        Map map = random_map(&random, MAP_ASCII, 14, 0.25);
        if (spec_parse(text, &spec, &refused))
            check_order(&map, text);
        map_free(&map);
    }
}
END_TEST

static bool path_visits(const Path *path, Point cell) {
    for (size_t i = 0; i < path->count; i++) {
        if (spot_equal(path->spots[i], point_spot(cell)))
            return true;
    }
    return false;
}

START_TEST(each_new_search_names_a_wall_on_the_old_plan) {
    Random random = {4};
    size_t searches = 0;
    for (int trial = 0; trial < 300; trial++) {
        Map map = random_fog_map(&random);
        Run *run =
            start_run(&map, trial % 2 == 0 ? "adaptive,sense=8" : "backward", (RunOptions){0});
        Path plan = {0};
        while (run_status(run) == RUN_ACTIVE) {
            if (run_step(run, UINT64_MAX) != STEP_PLANNED)
                continue;
            const SearchSummary summary = run_search_summary(run);
            ck_assert(summary.obstacle.exists == (plan.count > 0));
            if (summary.obstacle.exists) {
                ck_assert(grid_blocked(&map.walls, summary.obstacle.wall) &&
                          path_visits(&plan, summary.obstacle.wall));
                ck_assert(spot_equal(plan.spots[plan.count - 1 - summary.obstacle.moves_left],
                                     point_spot(summary.from)));
                searches++;
            }
            ck_assert(run_plan(run, &plan));
        }
        ck_assert(run_status(run) != RUN_REACHED || run_agent_h(run) == 0);
        path_free(&plan);
        run_destroy(run);
        map_free(&map);
    }
    ck_assert_uint_gt(searches, 100);
}
END_TEST

START_TEST(a_run_without_a_trail_has_the_same_totals_in_less_memory) {
    Random random = {6};
    for (int trial = 0; trial < 50; trial++) {
        Map map = random_fog_map(&random);
        Run *with = start_run(&map, "forward", (RunOptions){0});
        Run *without = start_run(&map, "forward", (RunOptions){.no_trail = true});
        run_finish(with);
        while (run_advance(without, 5) == RUN_ACTIVE)
            continue;
        Path trail = {0};
        ck_assert(run_path(with, &trail));
        ck_assert_uint_eq(run_metrics(without).turns, path_turns(&trail));
        ck_assert(trail.count == 1 ||
                  run_metrics(without).peak_bytes < run_metrics(with).peak_bytes);
        assert_same_journey(finish_journey(with), finish_journey(without), "no trail");
        path_free(&trail);
        map_free(&map);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_first_open_node_is_the_next_to_be_expanded, 0,
                        (int)algorithm_count());
    tcase_add_test(tests, each_new_search_names_a_wall_on_the_old_plan);
    tcase_add_test(tests, a_run_without_a_trail_has_the_same_totals_in_less_memory);
}
