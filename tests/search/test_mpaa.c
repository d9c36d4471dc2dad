/* MPAA* remembers its walks along old plans. A watcher that walks them every time must agree. */
#include "support/harness.h"
#include "support/journeys.h"

typedef struct {
    Run *run;
    bool planned[REFERENCE_SIDE][REFERENCE_SIDE];
    Point next[REFERENCE_SIDE][REFERENCE_SIDE]; /* on the last plan through the cell */
} Plans;

static bool leads_to_goal(const Plans *plans, Point cell) {
    while (plans->planned[cell.y][cell.x] && !run_node_is_wall(plans->run, cell)) {
        const Point next = plans->next[cell.y][cell.x];
        if (run_node(plans->run, next).h != run_node(plans->run, cell).h - 1)
            return false;
        cell = next;
    }
    return point_equal(cell, run_goal(plans->run));
}

static void check_expansion(void *context, NodeEvent event, const Node *node) {
    if (event == NODE_EXPANDED && leads_to_goal(context, node->at))
        ck_abort_msg("%d,%d was expanded, though its plan stands", node->at.x, node->at.y);
}

/* The plan must be as long as h says, and clear of the walls known. */
static void remember_plan(Plans *plans) {
    Path plan = {0};
    ck_assert(run_plan(plans->run, &plan));
    for (size_t i = 1; i < plan.count; i++) {
        const Point from = {(int32_t)plan.spots[i - 1].x, (int32_t)plan.spots[i - 1].y};
        plans->planned[from.y][from.x] = true;
        plans->next[from.y][from.x] = (Point){(int32_t)plan.spots[i].x, (int32_t)plan.spots[i].y};
    }
    ck_assert(plan.count == 0 || leads_to_goal(plans, run_agent(plans->run)));
    path_free(&plan);
}

START_TEST(a_search_ends_at_the_first_cell_whose_plan_stands) {
    static const char *const variants[] = {"", ",queue=heap", ",tie-seed=4"};
    Random random = {(uint64_t)_i};
    for (int trial = 0; trial < 300; trial++) {
        Map map = random_fog_map(&random);
        const char *spec = text_of("mpaa%s%s", random_rules(&random), variants[_i]);
        Plans plans = {0};
        plans.run = start_run(&map, spec, (RunOptions){.watcher = {check_expansion, &plans}});
        while (run_status(plans.run) == RUN_ACTIVE) {
            if (run_step(plans.run, 3) == STEP_PLANNED)
                remember_plan(&plans);
        }
        assert_same_journey(finish_journey(plans.run), journey_of(&map, spec), spec);
        map_free(&map);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_search_ends_at_the_first_cell_whose_plan_stands, 0, 3);
}
