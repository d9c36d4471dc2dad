/* The visibility graph's short cuts, its horizon and the option taut, against exact geometry. */
#include "search/any_angle/corners.h"
#include "search/any_angle/horizon.h"
#include "search/numbering.h"
#include "support/answers.h"
#include "support/harness.h"

#include <math.h>

static bool may_turn_at(const Geometry *geometry, Point s) {
    const Grid *grid = geometry->grid;
    const bool nw = grid_blocked(grid, point_step(s, NORTH_WEST)), se = grid_blocked(grid, s);
    const bool ne = grid_blocked(grid, point_step(s, NORTH)),
               sw = grid_blocked(grid, point_step(s, WEST));
    return nw + ne + sw + se == 1 || (!geometry->no_squeeze && nw == se && ne == sw && nw != ne);
}

static double between(Point a, Point b) {
    return hypot(a.x - b.x, a.y - b.y);
}

START_TEST(corners_are_numbered_in_row_major_order) {
    Random random = {2};
    for (int number = 0; number < 100; number++) {
        Map map = numbered_map(&random, number, 140);
        const Geometry geometry = rules_for(&map, 0);
        Numbering numbering;
        ck_assert(numbering_init(&numbering, &map.walls, corner_bits, NULL));
        uint32_t count = 0;
        for (Point s = {0, 0}; s.y <= map.walls.height; s.y++) {
            for (s.x = 0; s.x <= map.walls.width; s.x++) {
                const uint32_t other = point_equal(s, map.start)  ? 0
                                       : point_equal(s, map.goal) ? 1
                                                                  : 2;
                const uint32_t expected =
                    may_turn_at(&geometry, s) ? count++ : numbering.count + other;
                if (number_of(&numbering, s, map.start, map.goal) != expected)
                    ck_abort_msg("map %d, vertex %d,%d", number, s.x, s.y);
            }
        }
        ck_assert_uint_eq(numbering.count, count);
        numbering_free(&numbering);
        map_free(&map);
    }
}
END_TEST

static void check_horizon(const Geometry *geometry, const Horizon *horizon) {
    const Grid *grid = geometry->grid;
    for (Point s = {0, 0}; s.y <= grid->height; s.y++) {
        for (s.x = 0; s.x <= grid->width; s.x++) {
            const Stretch row = horizon->rows[s.y];
            const bool within = s.y >= horizon->top && s.y <= horizon->bottom && s.x >= row.first &&
                                s.x <= row.last;
            const bool seen =
                point_equal(s, horizon->eye) || geometry_sees(geometry, horizon->eye, s);
            if (seen ? !within : within && (s.x == row.first || s.x == row.last))
                ck_abort_msg("%s", geometry_describe(grid, horizon->eye, s));
        }
    }
}

START_TEST(the_horizon_runs_from_the_first_vertex_in_sight_to_the_last) {
    Random random = {1};
    for (int number = 0; number < 600; number++) {
        Map map = numbered_map(&random, number, 18);
        const Geometry geometry = rules_for(&map, 0);
        Horizon horizon;
        ck_assert(horizon_init(&horizon, &map.walls, NULL));
        for (int eye = 0; eye < 3; eye++) {
            horizon_begin(&horizon, any_vertex(&random, &map.walls), INT64_MAX);
            ck_assert(horizon_look_all_round(&horizon));
            check_horizon(&geometry, &horizon);
        }
        horizon_free(&horizon);
        map_free(&map);
    }
}
END_TEST

typedef struct {
    Geometry geometry;
    Search *search;
    uint64_t checks;
} Tally;

/* The pseudocode: every corner that is not closed is checked if the edge would lower its g. */
static void tally_checks(void *context, NodeEvent event, const Node *node) {
    Tally *tally = context;
    const Grid *grid = tally->geometry.grid;
    for (Point s = {0, 0}; event == NODE_EXPANDED && s.y <= grid->height; s.y++) {
        for (s.x = 0; s.x <= grid->width; s.x++) {
            const Node next = search_node(tally->search, s);
            tally->checks +=
                (may_turn_at(&tally->geometry, s) || point_equal(s, tally->search->goal)) &&
                next.state != NODE_CLOSED && node->g + between(node->at, s) < next.g - 1e-7;
        }
    }
}

START_TEST(sight_checks_are_those_of_the_pseudocode) {
    Random random = {(uint64_t)_i};
    for (int number = 0; number < 300; number++) {
        Map map = numbered_map(&random, number, 16);
        Tally tally = {.geometry = rules_for(&map, _i)};
        tally.search = search_in(&tally.geometry, "visibility", (Watcher){tally_checks, &tally});
        const Answer answer = answer_of(tally.search, map.start, map.goal, UINT64_MAX);
        ck_assert_uint_eq(answer.counts.sight_checks, tally.checks);
        search_destroy(tally.search);
        map_free(&map);
    }
}
END_TEST

/* The wall that a taut path bends round lies inside the angle of the turn. */
static void check_bend(void *context, NodeEvent event, const Node *node) {
    const Tally *tally = context;
    const Node corner = search_node(tally->search, node->parent);
    if (event == NODE_EXPANDED || !node->has_parent || !corner.has_parent)
        return;
    const Point s = corner.at, back = {corner.parent.x - s.x, corner.parent.y - s.y};
    const Point on = {node->at.x - s.x, node->at.y - s.y};
    const int32_t turn = back.x * on.y - back.y * on.x;
    bool wall_inside = false;
    for (Direction diagonal = SOUTH_EAST; diagonal <= NORTH_EAST; diagonal++) {
        const Point d = point_step((Point){0, 0}, diagonal);
        wall_inside |=
            grid_blocked(tally->geometry.grid, (Point){s.x - (d.x < 0), s.y - (d.y < 0)}) &&
            (back.x * d.y - back.y * d.x) * turn > 0 && (d.x * on.y - d.y * on.x) * turn > 0;
    }
    expect(tally->search, wall_inside, "a wall inside every turn");
}

START_TEST(taut_follows_only_bends_and_finds_the_same_lengths) {
    Random random = {(uint64_t)_i};
    uint64_t all = 0, taut = 0;
    for (int number = 0; number < 600; number++) {
        Map map = numbered_map(&random, number, number % 20 == 0 ? 90 : 24);
        Tally tally = {.geometry = rules_for(&map, _i)};
        tally.search = search_in(&tally.geometry, "visibility,taut", (Watcher){check_bend, &tally});
        const Answer answer = answer_of(tally.search, map.start, map.goal, UINT64_MAX);
        const Answer whole = answer_once(&tally.geometry, "visibility", map.start, map.goal);
        expect(tally.search, same_length(answer.length, whole.length), "the whole graph's length");
        taut += answer.counts.generated;
        all += whole.counts.generated;
        search_destroy(tally.search);
        map_free(&map);
    }
    ck_assert_uint_lt(taut, all);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, corners_are_numbered_in_row_major_order);
    tcase_add_test(tests, the_horizon_runs_from_the_first_vertex_in_sight_to_the_last);
    tcase_add_loop_test(tests, sight_checks_are_those_of_the_pseudocode, 0, RULE_COUNT);
    tcase_add_loop_test(tests, taut_follows_only_bends_and_finds_the_same_lengths, 0, RULE_COUNT);
}
