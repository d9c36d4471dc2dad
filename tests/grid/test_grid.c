/* The bit grid and paths, against plain arrays and plain geometry. */
#include "grid/path.h"
#include "grid/typed_point.h"
#include "support/harness.h"
#include "support/maps.h"

START_TEST(bits_match_a_plain_array_at_every_width) {
    enum { MOST = 130, HEIGHT = 3 };
    Random random = {1};
    for (int32_t width = 1; width <= MOST; width++) {
        bool plain[HEIGHT][MOST] = {{false}};
        uint64_t walls = 0;
        Grid grid;
        ck_assert(grid_init(&grid, width, HEIGHT, NULL));
        for (int32_t i = 0; i < width * HEIGHT; i++) {
            const bool blocked = random_chance(&random, 0.4);
            plain[i / width][i % width] = blocked;
            walls += blocked;
            if (blocked)
                grid_set(&grid, (Point){i % width, i / width}, true);
        }
        ck_assert_uint_eq(grid_count_blocked(&grid), walls);
        for (int32_t y = -1; y <= HEIGHT; y++) {
            for (int32_t x = -1; x <= width; x++) {
                const bool inside = x >= 0 && x < width && y >= 0 && y < HEIGHT;
                const bool expected = !inside || plain[y][x];
                const uint32_t index = grid_index(&grid, (Point){x, y});
                ck_assert(grid_bit(&grid, index) == expected &&
                          (grid_window(&grid, index) & 1) == expected &&
                          grid_window(&grid, index - 63) >> 63 == expected);
            }
        }
        grid_free(&grid);
    }
}
END_TEST

START_TEST(a_path_counts_only_real_turns) {
    const Spot spots[] = {{0, 0}, {3, 4}, {6, 8}, {6, 8}, {6, 10}, {6, 9}};
    Path path = {0};
    for (size_t i = 0; i < COUNT_OF(spots); i++)
        ck_assert(path_add(&path, spots[i]));
    ck_assert_double_eq(path_length(&path), 13);
    ck_assert_uint_eq(path_turns(&path), 2);
    path_free(&path);
}
END_TEST

START_TEST(a_name_is_a_row_letter_and_a_column_number) {
    TypedPoint typed;
    ck_assert(typed_point_parse("b3", &typed));
    for (int32_t origin = 0; origin <= 1; origin++)
        ck_assert(point_equal(typed_point_on(typed, origin), (Point){2, 1}));
    ck_assert(typed_point_parse("3,4", &typed));
    ck_assert(point_equal(typed_point_on(typed, 1), (Point){2, 3}));
    ck_assert_str_eq(point_name((Point){0, 26}).whole, "AA1");
    for (Point at = {GRID_MAX_SIDE, 0}; at.x >= 0; at.x--, at.y++) {
        ck_assert(typed_point_parse(point_name(at).whole, &typed));
        ck_assert(point_equal(typed_point_on(typed, 0), at));
    }
    const char *const wrong[] = {"", "B", "3", "B0", "3B", "B3x", "B 3", "B12345", "step1"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++)
        ck_assert_msg(!typed_point_parse(wrong[i], &typed), "%s", wrong[i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_name_is_a_row_letter_and_a_column_number);
    tcase_add_test(tests, bits_match_a_plain_array_at_every_width);
    tcase_add_test(tests, a_path_counts_only_real_turns);
}
