/* The endpoints chosen for a map are those that a plain queue of cells would give. */
#include "formats/endpoints/far_apart.h"
#include "support/harness.h"
#include "support/maps.h"

enum { LONGEST_SIDE = 90 };

/* Blocks the cells that it meets, and returns how many they are. */
static size_t flood(Grid *grid, Point from, Point *last) {
    static Point queue[LONGEST_SIDE * LONGEST_SIDE];
    size_t count = 0;
    queue[count++] = from;
    grid_set(grid, from, true);
    for (size_t next = 0; next < count; next++) {
        for (Direction direction = EAST; direction <= NORTH; direction++) {
            const Point cell = point_step(queue[next], direction);
            if (!grid_blocked(grid, cell)) {
                grid_set(grid, cell, true);
                queue[count++] = cell;
            }
        }
    }
    *last = queue[count - 1];
    return count;
}

static Point plain_farthest(const Grid *walls, const Point *from) {
    Grid grid;
    Point best = {0, 0};
    size_t largest = 0;
    ck_assert(grid_copy(&grid, walls, NULL));
    if (from != NULL)
        flood(&grid, *from, &best);
    for (int32_t i = 0; from == NULL && i < grid.width * grid.height; i++) {
        Point last = {i % grid.width, i / grid.width};
        const size_t size = grid_blocked(&grid, last) ? 0 : flood(&grid, last, &last);
        best = size > largest ? last : best;
        largest = size > largest ? size : largest;
    }
    grid_free(&grid);
    return best;
}

static void expect_as_plain(const Grid *walls, bool given, Point start) {
    Point first = start, second;
    if (!far_apart_cells(walls, given, &first, &second) ||
        !point_equal(first, given ? start : plain_farthest(walls, NULL)) ||
        !point_equal(second, plain_farthest(walls, &first)))
        ck_abort_msg("on %dx%d cells, from %d,%d", walls->width, walls->height, first.x, first.y);
}

/* Regions so large are measured in another way. The later one is larger by a column. */
START_TEST(the_larger_of_two_vast_regions_is_chosen) {
    Grid walls;
    Point first, second;
    ck_assert(grid_init(&walls, 2400, 1200, NULL));
    for (int32_t y = 0; y < walls.height; y++)
        grid_set(&walls, (Point){1199, y}, true);
    ck_assert(far_apart_cells(&walls, false, &first, &second));
    ck_assert(point_equal(first, (Point){2399, 1199}) && point_equal(second, (Point){1200, 0}));
    grid_free(&walls);
}
END_TEST

START_TEST(the_farthest_cell_is_the_last_in_the_queue) {
    static const double densities[] = {0, 0.002, 0.02, 0.1, 0.2, 0.3, 0.4, 0.6, 0.9};
    Random random = {7};
    for (int round = 0; round < 3000; round++) {
        Map map = random_map(&random, MAP_MATRIX, round % 2 ? LONGEST_SIDE : 12,
                             densities[round % (int)COUNT_OF(densities)]);
        expect_as_plain(&map.walls, true, map.start);
        expect_as_plain(&map.walls, false, map.start);
        map_free(&map);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_larger_of_two_vast_regions_is_chosen);
    tcase_add_test(tests, the_farthest_cell_is_the_last_in_the_queue);
}
