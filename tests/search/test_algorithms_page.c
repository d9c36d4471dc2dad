/* The table in fogpath-algorithms(7), against the table of algorithms itself. */
#include "search/spec.h"
#include "support/harness.h"

#include <stdlib.h>
#include <string.h>

/* Those that the page gives for a whole world, above its table. */
static uint32_t common_options(const World *world) {
    const uint32_t rules = TAKES(OPTION_RULES) | TAKES(OPTION_SENSE) | TAKES(OPTION_REPLAN);
    return (world == &cells_world ? TAKES(OPTION_MOVES) | TAKES(OPTION_CORNERS) : 0) |
           (world == &fog_world ? rules : 0) |
           (world == &any_angle_world ? TAKES(OPTION_NO_SQUEEZE) : 0);
}

START_TEST(each_algorithm_is_listed_with_the_options_that_it_takes) {
    const Algorithm *algorithm = algorithm_at((size_t)_i);
    const char *page = read_file(text_of("%s/man/fogpath-algorithms.7", getenv("FOGPATH_SOURCE")));
    const char *start = text_of("\n%s\t%s\t", algorithm->name, algorithm->world->name);
    assert_contains(page, start);

    /* A line that begins with a tab continues the row. */
    const char *begin = strstr(page, start) + 1, *end = begin + strcspn(begin, "\n");
    while (end[1] == '\t')
        end += 1 + strcspn(end + 1, "\n");
    const char *row = text_of("%.*s", (int)(end - begin), begin);

    uint32_t listed = common_options(algorithm->world);
    for (OptionId option = 0; option < OPTION_COUNT; option++)
        listed |= strstr(row, option_info(option)->name) != NULL ? TAKES(option) : 0;
    listed |= listed & TAKES(OPTION_TIES) ? TAKES_TIES : 0;
    ck_assert_msg(listed == algorithm->options, "%s", row);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_algorithm_is_listed_with_the_options_that_it_takes, 0,
                        (int)algorithm_count());
}
