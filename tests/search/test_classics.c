/* The classic searches: their queue and stack against lists kept by hand, and the tuned
 * bidirectional search against the plain one. */
#include "search/cells/queue.h"
#include "support/cheapest.h"
#include "support/harness.h"
#include "support/journeys.h"
#include "support/maps.h"

#include <string.h>

enum { SIDE = 12, MOST_CELLS = SIDE * SIDE, MOST_EVENTS = 2 * (DIRECTION_COUNT + 1) * MOST_CELLS };

START_TEST(a_queue_keeps_its_order_and_stays_small) {
    enum { LONGEST = 100 };
    Random random = {1};
    CellQueue queue = {0};
    int32_t added = 0;
    int32_t removed = 0;
    while (removed < 50 * LONGEST) {
        if (added - removed < LONGEST && random_chance(&random, 0.55)) {
            ck_assert(queue_add(&queue, (Point){added++, 0}));
        } else if (!queue_is_empty(&queue)) {
            ck_assert_int_eq(queue_first(&queue).x, removed++);
            queue_remove_first(&queue);
        }
    }
    ck_assert_uint_lt(queue.capacity, (size_t)4 * LONGEST);
    queue_free(&queue);
}
END_TEST

/* An open list in the order of expansion, with every insertion and removal done by shifting. */
typedef struct {
    Point open[MOST_CELLS];
    size_t count;
    NodeState state[SIDE][SIDE];
    Point parent[SIDE][SIDE];
} SlowList;

static void take_out(SlowList *list, Point cell) {
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (!point_equal(list->open[i], cell))
            list->open[kept++] = list->open[i];
    }
    list->count = kept;
}

static void put_in(SlowList *list, size_t place, Point cell, Point parent) {
    memmove(&list->open[place + 1], &list->open[place], (list->count - place) * sizeof cell);
    list->open[place] = cell;
    list->count++;
    list->state[cell.y][cell.x] = NODE_OPEN;
    list->parent[cell.y][cell.x] = parent;
}

static void expand_first(SlowList *list, const Rules *rules, bool depth_first) {
    const Point s = list->open[0];
    take_out(list, s);
    list->state[s.y][s.x] = NODE_CLOSED;
    Successor successors[DIRECTION_COUNT];
    const size_t count = rules_successors(rules, &rules->map->walls, s, successors);
    for (size_t i = 0; i < count; i++) {
        const Point next = successors[i].to;
        if (depth_first && list->state[next.y][next.x] != NODE_CLOSED) {
            take_out(list, next);
            put_in(list, 0, next, s);
        } else if (list->state[next.y][next.x] == NODE_UNTOUCHED) {
            put_in(list, list->count, next, s);
        }
    }
}

static void assert_same_list(const Run *run, const SlowList *list) {
    Node open[MOST_CELLS];
    ck_assert_uint_eq(run_best_open(run, open, MOST_CELLS), list->count);
    for (size_t i = 0; i < list->count; i++) {
        const Point cell = list->open[i];
        if (!point_equal(open[i].at, cell) ||
            !point_equal(open[i].parent, list->parent[cell.y][cell.x]))
            ck_abort_msg("entry %zu should be %d,%d", i, cell.x, cell.y);
    }
}

/* Each map is searched there and back, so that the second search has the first to forget. */
START_TEST(bfs_and_dfs_keep_the_open_lists_of_the_textbook) {
    const bool depth_first = _i == 1;
    Random random = {2};
    size_t expansions = 0;
    for (int trial = 0; trial < 120; trial++) {
        Map map = random_priced_map(&random, SIDE, trial % 2 == 0);
        const char *text = text_of("%s,%s", depth_first ? "dfs" : "bfs",
                                   cell_rules_at(trial % CELL_RULE_COUNT).options);
        const Spec spec = spec_of(text);
        const Rules rules = spec_rules(&spec, &map);
        Run *run = start_run(&map, text, (RunOptions){0});
        for (int leg = 0; leg < 2; leg++) {
            SlowList list = {0};
            put_in(&list, 0, run_start(run), run_start(run));
            for (; run_status(run) == RUN_ACTIVE; expansions++) {
                run_step(run, 1);
                expand_first(&list, &rules, depth_first);
                assert_same_list(run, &list);
            }
            run_restart(run, map.goal, map.start);
        }
        run_destroy(run);
        map_free(&map);
    }
    ck_assert_uint_gt(expansions, 1000);
}
END_TEST

/* The goal is walled off, so every cell is reached. Open ground gives dfs its deepest stack. */
START_TEST(bfs_and_dfs_allocate_few_bytes_a_cell) {
    enum { LARGE_SIDE = 300 };
    Map map;
    ck_assert(map_init(&map, "open", MAP_ASCII, LARGE_SIDE, LARGE_SIDE));
    for (int32_t x = 0; x < LARGE_SIDE; x++)
        grid_set(&map.walls, (Point){x, LARGE_SIDE - 2}, true);
    map.goal = (Point){0, LARGE_SIDE - 1};
    Run *run = start_run(&map, _i == 1 ? "dfs" : "bfs", (RunOptions){0});
    ck_assert_int_eq(run_finish(run), RUN_UNREACHABLE);
    ck_assert_uint_lt(run_metrics(run).peak_bytes,
                      (_i == 1 ? 16 : 12) * grid_cell_count(&map.walls));
    run_destroy(run);
    map_free(&map);
}
END_TEST

typedef struct {
    NodeEvent events[MOST_EVENTS];
    Node nodes[MOST_EVENTS];
    size_t count;
} EventLog;

static void log_event(void *context, NodeEvent event, const Node *node) {
    EventLog *log = context;
    log->events[log->count] = event;
    log->nodes[log->count++] = *node;
}

static void assert_same_node(Node a, Node b, const char *spec) {
    if (!point_equal(a.at, b.at) || a.state != b.state || a.g != b.g || a.h != b.h || a.f != b.f ||
        a.from_goal != b.from_goal || a.has_parent != b.has_parent ||
        !point_equal(a.parent, b.parent))
        ck_abort_msg("%s has %d,%d with g %g for %d,%d with g %g", spec, a.at.x, a.at.y, a.g,
                     b.at.x, b.at.y, b.g);
}

static void assert_same_state(const Run *tuned, const Run *plain, const char *spec) {
    const Counts counts[] = {run_metrics(tuned).counts, run_metrics(plain).counts};
    if (run_status(tuned) != run_status(plain) || counts[0].expanded != counts[1].expanded ||
        counts[0].generated != counts[1].generated || counts[0].reexpanded != counts[1].reexpanded)
        ck_abort_msg("%s counts otherwise than the plain search", spec);
    for (int32_t i = 0; i < MOST_CELLS; i++) {
        const Point cell = {i % SIDE, i / SIDE};
        assert_same_node(run_node(tuned, cell), run_node(plain, cell), spec);
    }
    Node open[2][MOST_CELLS];
    const size_t count = run_best_open(plain, open[1], MOST_CELLS);
    ck_assert_uint_eq(run_best_open(tuned, open[0], MOST_CELLS), count);
    for (size_t i = 0; i < count && i < MOST_CELLS; i++)
        assert_same_node(open[0][i], open[1][i], spec);
}

static void assert_same_path(const Run *tuned, const Run *plain) {
    Path paths[2] = {{0}, {0}};
    ck_assert(run_path(tuned, &paths[0]) && run_path(plain, &paths[1]));
    ck_assert_uint_eq(paths[0].count, paths[1].count);
    for (size_t i = 0; i < paths[0].count; i++)
        ck_assert(spot_equal(paths[0].spots[i], paths[1].spots[i]));
    path_free(&paths[0]);
    path_free(&paths[1]);
}

static void assert_same_bidirectional(const Map *map, const char *spec, Random *random) {
    static EventLog logs[2];
    Run *tuned = start_run(map, spec, (RunOptions){.watcher = {log_event, &logs[0]}});
    Run *plain =
        start_run(map, text_of("%s,plain", spec), (RunOptions){.watcher = {log_event, &logs[1]}});
    for (int leg = 0; leg < 2; leg++) {
        logs[0].count = logs[1].count = 0;
        while (run_status(plain) == RUN_ACTIVE) {
            const uint64_t limit = 1 + (uint64_t)random_below(random, 8);
            run_step(tuned, limit);
            run_step(plain, limit);
            assert_same_state(tuned, plain, spec);
        }
        assert_same_path(tuned, plain);
        ck_assert_uint_eq(logs[0].count, logs[1].count);
        ck_assert_mem_eq(logs[0].events, logs[1].events, logs[0].count * sizeof(NodeEvent));
        for (size_t i = 0; i < logs[0].count; i++)
            assert_same_node(logs[0].nodes[i], logs[1].nodes[i], spec);
        run_restart(tuned, map->goal, map->start);
        run_restart(plain, map->goal, map->start);
    }
    run_destroy(tuned);
    run_destroy(plain);
}

static const char *const BIDIRECTIONAL[] = {
    "bidirectional", "bidirectional,heuristic=zero,tie-seed=3", "bidirectional,weight=2",
    "bidirectional,heuristic=euclid,ties=smaller-g"};

START_TEST(tuned_bidirectional_a_star_does_all_that_the_plain_one_does) {
    Random random = {(uint64_t)_i};
    for (int trial = 0; trial < 120; trial++) {
        Map map = random_priced_map(&random, SIDE, random_chance(&random, 0.5));
        const char *rules = cell_rules_at(trial % CELL_RULE_COUNT).options;
        assert_same_bidirectional(&map, text_of("%s,%s", BIDIRECTIONAL[_i], rules), &random);
        map_free(&map);
    }
}
END_TEST

/* A step along these highways costs 0.375, which is rounded, so equal ways differ by a hair. */
START_TEST(tuned_dijkstra_tells_of_no_improvement_that_is_only_rounding) {
    static EventLog logs[2];
    static const char *const specs[] = {"dijkstra,moves=4", "dijkstra,moves=4,plain"};
    Random random = {5};
    for (int trial = 0; trial < 20; trial++) {
        Map map;
        ck_assert(map_init(&map, "highways", MAP_ASCII, SIDE, SIDE));
        map.goal = (Point){SIDE - 1, SIDE - 1};
        for (int32_t i = 0; i < MOST_CELLS; i++) {
            const Ground ground = {.price = 1 + random_below(&random, 2), .highway = true};
            ck_assert(map_set_ground(&map, (Point){i % SIDE, i / SIDE}, ground));
        }
        for (size_t i = 0; i < COUNT_OF(specs); i++) {
            logs[i].count = 0;
            Run *run = start_run(&map, specs[i], (RunOptions){.watcher = {log_event, &logs[i]}});
            ck_assert_int_eq(run_finish(run), RUN_REACHED);
            run_destroy(run);
        }
        ck_assert_uint_eq(logs[0].count, logs[1].count);
        map_free(&map);
    }
}
END_TEST

/* The way winds along every other row, at the highest price. */
START_TEST(a_side_whose_cost_outgrows_the_type_fails_the_run) {
    enum { ROWS = 9 };
    Map map;
    ck_assert(map_init(&map, "dear", MAP_ASCII, GRID_MAX_SIDE, ROWS));
    map.goal = (Point){GRID_MAX_SIDE - 1, ROWS - 1};
    for (Point cell = {0, 0}; cell.y < ROWS; cell.y++) {
        const int32_t gap = cell.y % 4 == 1 ? GRID_MAX_SIDE - 1 : 0;
        for (cell.x = 0; cell.x < GRID_MAX_SIDE; cell.x++) {
            map_set_ground(&map, cell, (Ground){.price = MOST_PRICE});
            grid_set(&map.walls, cell, cell.y % 2 == 1 && cell.x != gap);
        }
    }
    Run *run = start_run(&map, _i == 0 ? "bidirectional" : "bidirectional,plain", (RunOptions){0});
    ck_assert_int_eq(run_finish(run), RUN_FAILED);
    assert_contains(run_failure(run), "the prices along a path add up to more than");
    run_destroy(run);
    map_free(&map);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_queue_keeps_its_order_and_stays_small);
    tcase_add_loop_test(tests, bfs_and_dfs_keep_the_open_lists_of_the_textbook, 0, 2);
    tcase_add_loop_test(tests, bfs_and_dfs_allocate_few_bytes_a_cell, 0, 2);
    tcase_add_loop_test(tests, tuned_bidirectional_a_star_does_all_that_the_plain_one_does, 0,
                        COUNT_OF(BIDIRECTIONAL));
    tcase_add_test(tests, tuned_dijkstra_tells_of_no_improvement_that_is_only_rounding);
    tcase_add_loop_test(tests, a_side_whose_cost_outgrows_the_type_fails_the_run, 0, 2);
}
