/* The transposed grid and line of sight, against tests of one cell at a time. */
#include "grid/sight.h"
#include "grid/transpose.h"
#include "support/harness.h"
#include "support/maps.h"
#include "support/plain_search.h"

START_TEST(the_transpose_mirrors_every_cell_and_the_frame) {
    Random random = {1};
    for (int trial = 0; trial < 200; trial++) {
        Map map = random_map(&random, MAP_VERTEX, 140, 0.4);
        Grid mirror;
        ck_assert(grid_transpose(&mirror, &map.walls, NULL));
        ck_assert_uint_eq(grid_count_blocked(&mirror), grid_count_blocked(&map.walls));
        for (int32_t y = -1; y <= map.walls.height; y++) {
            for (int32_t x = -1; x <= map.walls.width; x++) {
                if (grid_bit(&mirror, grid_index(&mirror, (Point){y, x})) !=
                    grid_blocked(&map.walls, (Point){x, y}))
                    ck_abort_msg("trial %d: cell %d,%d", trial, x, y);
            }
        }
        grid_free(&mirror);
        map_free(&map);
    }
}
END_TEST

/* Half of the lines are nearly level or upright, where runs are longest. */
static Point random_other_end(Random *random, const Grid *grid, Point a) {
    Point b;
    b.x = random_below(random, grid->width + 1);
    b.y = random_below(random, grid->height + 1);
    const int32_t kind = random_below(random, 4);
    const int32_t offset = random_below(random, 5) - 2;
    const Point near = {kind == 0 ? a.x + offset : b.x, kind == 1 ? a.y + offset : b.y};
    return grid_has_vertex(grid, near) ? near : b;
}

static void compare_lines(Random *random, const Grid *grid, bool no_squeeze, int answers[2]) {
    Sight sight;
    ck_assert(sight_init(&sight, grid, no_squeeze, NULL));
    for (int line = 0; line < 100; line++) {
        const Point a = random_other_end(random, grid, (Point){0, 0});
        const Point b = random_other_end(random, grid, a);
        const bool expected = plain_sight(grid, no_squeeze, a, b);
        if (line_of_sight(&sight, a, b) != expected || line_of_sight(&sight, b, a) != expected)
            ck_abort_msg("%d,%d to %d,%d should be %d", a.x, a.y, b.x, b.y, expected);
        answers[expected]++;
    }
    sight_free(&sight);
}

START_TEST(sight_equals_geometry) {
    static const struct {
        int32_t side, maps;
        double most_walls;
    } sizes[] = {{6, 1500, 0.5}, {20, 500, 0.2}, {300, 60, 0.02}};
    Random random = {2};
    int answers[2] = {0, 0};
    for (int32_t i = 0; i < sizes[_i].maps; i++) {
        const double density = sizes[_i].most_walls * i / sizes[_i].maps;
        Map map = random_map(&random, MAP_VERTEX, sizes[_i].side, density);
        compare_lines(&random, &map.walls, i % 2 == 1, answers);
        map_free(&map);
    }
    ck_assert(answers[false] > 1000 && answers[true] > 1000);
}
END_TEST

START_TEST(a_long_grid_line_is_cut_by_a_pinch_anywhere) {
    enum { LENGTH = 200 };
    for (int32_t x = 1; x < LENGTH; x++) {
        Grid grid;
        Sight sight;
        ck_assert(grid_init(&grid, LENGTH, 2, NULL));
        grid_set(&grid, (Point){x - 1, _i}, true);
        grid_set(&grid, (Point){x, 1 - _i}, true);
        ck_assert(sight_init(&sight, &grid, true, NULL));
        ck_assert(!line_of_sight(&sight, (Point){0, 1}, (Point){LENGTH, 1}) &&
                  line_of_sight(&sight, (Point){0, 1}, (Point){x, 1}) &&
                  line_of_sight(&sight, (Point){x, 1}, (Point){LENGTH, 1}));
        sight_free(&sight);
        grid_free(&grid);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_transpose_mirrors_every_cell_and_the_frame);
    tcase_add_loop_test(tests, sight_equals_geometry, 0, 3);
    tcase_add_loop_test(tests, a_long_grid_line_is_cut_by_a_pinch_anywhere, 0, 2);
}
