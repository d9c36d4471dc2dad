/* Anya's intervals, what it shows of them, and its arithmetic on the largest grid. */
#include "support/answers.h"
#include "support/harness.h"

#include <math.h>

typedef struct {
    Geometry geometry;
    Search *search;
    double last_f;
} Audit;

static double between(Point a, Point b) {
    return hypot(a.x - b.x, a.y - b.y);
}

static void check_node(void *context, NodeEvent event, const Node *node) {
    Audit *audit = context;
    const Search *search = audit->search;
    expect(search, node->is_interval && node->left <= node->right, "an interval");
    expect(search, node->at.x >= node->left - 0.5 && node->at.x <= node->right + 0.5, "at, by it");
    for (Point s = {(int32_t)ceil(node->left), node->at.y}; s.x <= node->right; s.x++) {
        const bool inner = s.x > node->left && s.x < node->right;
        if (inner && !geometry_sees(&audit->geometry, node->parent, s))
            expect(search, false, "a root that sees its interval");
    }
    if (event != NODE_EXPANDED)
        return;
    expect(search, node->f > audit->last_f - LENGTH_TOLERANCE, "f never falls");
    audit->last_f = node->f;
}

/* Whatever is shown for a vertex is a real path to it. */
static void check_vertex(const Audit *audit, Point s) {
    const Search *search = audit->search;
    const Node node = search_node(search, s);
    expect(search, same_length(node.h, between(s, search->goal)), "the straight-line h");
    if (node.state == NODE_UNTOUCHED || point_equal(s, search->start)) {
        expect(search, !node.has_parent, "no parent");
        return;
    }
    const Node parent = search_node(search, node.parent);
    expect(search, node.has_parent && geometry_sees(&audit->geometry, node.parent, s), "a parent");
    expect(search, parent.g + between(s, parent.at) < node.g + LENGTH_TOLERANCE, "g by way of it");
}

START_TEST(roots_see_their_intervals_and_each_vertex_shows_a_real_way) {
    Random random = {(uint64_t)_i};
    for (int number = 0; number < 1000; number++) {
        Map map = numbered_map(&random, number, 14);
        Audit audit = {.geometry = rules_for(&map, _i)};
        audit.search = search_in(&audit.geometry, "anya", (Watcher){check_node, &audit});
        answer_of(audit.search, any_vertex(&random, &map.walls), map.start, UINT64_MAX);
        audit.last_f = 0;
        const double length = answer_of(audit.search, map.start, map.goal, UINT64_MAX).length;
        expect(audit.search, same_length(search_node(audit.search, map.goal).g, length), "g(goal)");
        for (Point s = {0, 0}; s.y <= map.walls.height; s.y++) {
            for (s.x = 0; s.x <= map.walls.width; s.x++)
                check_vertex(&audit, s);
        }
        search_destroy(audit.search);
        map_free(&map);
    }
}
END_TEST

static void ignore(void *context, NodeEvent event, const Node *node) {
    (void)context, (void)event, (void)node;
}

START_TEST(open_ground_takes_one_expansion_and_is_shown_swept) {
    Map map = map_of("..... ..... ..... .....");
    const Geometry geometry = rules_for(&map, 0);
    Search *search = search_in(&geometry, "anya", (Watcher){ignore, NULL});
    const Answer answer = answer_of(search, (Point){1, 0}, (Point){4, 4}, 1);
    ck_assert_double_eq(answer.length, 5);
    ck_assert_uint_eq(answer.counts.expanded, 1);

    const Node swept = search_node(search, (Point){5, 3});
    ck_assert_int_eq(swept.state, NODE_CLOSED);
    ck_assert_double_eq_tol(swept.g, 5, LENGTH_TOLERANCE);
    ck_assert(swept.is_interval && swept.left == 0 && swept.right == 5);
    ck_assert_int_eq(search_node(search, (Point){0, 4}).state, NODE_OPEN);
    search_destroy(search);
    map_free(&map);
}
END_TEST

/* The diagonal is blocked by one wall at its far end, so the path turns by a hair. */
START_TEST(the_largest_grid_is_exact) {
    enum { N = GRID_MAX_SIDE };
    Grid grid;
    ck_assert(grid_init(&grid, N, N, NULL));
    grid_set(&grid, (Point){N - 2, N - 2}, true);
    const Geometry geometry = {.grid = &grid};
    Search *search = search_in(&geometry, "anya", (Watcher){0});
    const Point ends[] = {{0, 0}, {N, N}, {0, 0}};
    for (size_t i = 1; i < COUNT_OF(ends); i++) {
        const Answer answer = answer_of(search, ends[i - 1], ends[i], UINT64_MAX);
        ck_assert_double_eq_tol(answer.length, hypot(N - 1, N - 2) + hypot(1, 2), 1e-9);
    }
    /* Through the corner of the wall, and 1 / 8192 of a cell outside and inside it. */
    ck_assert_uint_eq(answer_of(search, (Point){1, 0}, (Point){N, N - 1}, UINT64_MAX).turns, 0);
    ck_assert_uint_eq(answer_of(search, (Point){2, 0}, (Point){N, N - 1}, UINT64_MAX).turns, 0);
    ck_assert_uint_eq(answer_of(search, (Point){0, 0}, (Point){N, N - 1}, UINT64_MAX).turns, 1);
    search_destroy(search);
    grid_free(&grid);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, roots_see_their_intervals_and_each_vertex_shows_a_real_way, 0,
                        RULE_COUNT);
    tcase_add_test(tests, open_ground_takes_one_expansion_and_is_shown_swept);
    tcase_add_test(tests, the_largest_grid_is_exact);
}
