/* The any-angle searches against answers from elsewhere: worked examples and published lengths. */
#include "formats/load.h"
#include "grid/generate.h"
#include "support/answers.h"
#include "support/harness.h"

#include <math.h>
#include <string.h>

static double length_on(const char *rows, int rule, const char *spec, Point start, Point goal) {
    Map map = map_of(rows);
    const Geometry geometry = rules_for(&map, rule);
    const double length = answer_once(&geometry, spec, start, goal).length;
    map_free(&map);
    return length;
}

START_TEST(worked_examples) {
    static const struct {
        const char *rows, *spec;
        Point start, goal;
        double length;
    } examples[] = {
        {".H.. ...H", "astar", {3, 0}, {0, 2}, 3.828427},
        {".H.. ...H", "theta,ties=smaller-g", {3, 0}, {0, 2}, 3.650282},
        {".H.. ...H", "theta,ties=larger-g", {3, 0}, {0, 2}, 3.828427},
        {".H.. ...H", "visibility", {3, 0}, {0, 2}, 3.650282},
        {".H.. ...H", "anya", {3, 0}, {0, 2}, 3.650282},
        {".H. ...", "visibility", {0, 0}, {3, 2}, 3.650282},
        {".H. ...", "anya", {0, 0}, {3, 2}, 3.650282},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const double length =
            length_on(examples[i].rows, 0, examples[i].spec, examples[i].start, examples[i].goal);
        ck_assert_double_eq_tol(length, examples[i].length, LENGTH_TOLERANCE);
    }
}
END_TEST

/* The pinch at 1,1 is the only way between the two free cells. */
START_TEST(no_squeeze_stops_passing_turning_and_running_through_a_pinch) {
    static const Point pairs[][2] = {
        {{0, 0}, {2, 2}}, {{1, 0}, {2, 1}}, {{0, 1}, {2, 1}}, {{1, 0}, {1, 2}}};
    const char *rows = ".H H.";
    const Point pinch = {1, 1};
    for (size_t i = 0; i < algorithm_count(); i++) {
        const char *name = algorithm_at(i)->name;
        if (algorithm_at(i)->world != &any_angle_world)
            continue;
        for (size_t pair = 0; pair < COUNT_OF(pairs); pair++) {
            const Point a = pairs[pair][0], b = pairs[pair][1];
            ck_assert_msg(isfinite(length_on(rows, 0, name, a, b)) &&
                              isinf(length_on(rows, 1, name, a, b)),
                          "%s", name);
            ck_assert_msg(
                isfinite(length_on(rows, 1, name, a, pinch) + length_on(rows, 1, name, pinch, b)),
                "%s", name);
            ck_assert_msg(isinf(length_on(rows, 2, name, a, pinch)) &&
                              isfinite(length_on(rows, 2, name, pinch, b)),
                          "%s", name);
        }
    }
}
END_TEST

/* From map to map A*'s ratio has a standard deviation of 0.023, so its margin is four errors. */
START_TEST(mean_lengths_on_the_course_grids) {
    enum { MAPS = 200 };
    static const struct {
        const char *spec;
        double ratio, margin;
    } means[] = {{"astar", 1.05, 0.007}, {"theta", 1.003, 0.001}, {"field-dstar", 1.004, 0.002}};
    double sums[COUNT_OF(means)] = {0};
    Recipe recipe = recipe_default(TERRAIN_VERTEX);
    recipe.solvable = true;
    for (uint32_t number = 1; number <= MAPS; number++) {
        Map map;
        Error error;
        ck_assert(generate_map(&recipe, number, &map, &error));
        const Geometry geometry = rules_for(&map, 0);
        const double shortest = answer_once(&geometry, "anya", map.start, map.goal).length;
        for (size_t i = 0; i < COUNT_OF(means); i++)
            sums[i] += answer_once(&geometry, means[i].spec, map.start, map.goal).length / shortest;
        map_free(&map);
    }
    for (size_t i = 0; i < COUNT_OF(means); i++)
        ck_assert_double_eq_tol(sums[i] / MAPS, means[i].ratio, means[i].margin);
}
END_TEST

static Map shared_map(const char *name) {
    Error error;
    Notice notice;
    Map map;
    const char *text = read_file(shared_file(name));
    ck_assert_msg(map_parse(name, text, strlen(text), &(LoadOptions){0}, &map, &notice, &error),
                  "%s", error.text);
    return map;
}

static const char *next_line(const char *text) {
    text += strcspn(text, "\n");
    return text + (*text == '\n');
}

/* A number in a line whose fields are parted by tabs or semicolons. */
static double field(const char *line, int index) {
    for (int i = 0; i < index; i++)
        line += strcspn(line, "\t;") + 1;
    return strncmp(line, "unreachable", strlen("unreachable")) == 0 ? INFINITY : strtod(line, NULL);
}

START_TEST(the_optima_of_students_grids) {
    const char *table = shared_file("data/vertex/expected.tsv");
    if (table == NULL)
        return;
    int checked = 0;
    for (const char *line = next_line(read_file(table)); *line != '\0'; line = next_line(line)) {
        const int name_size = (int)strcspn(line, "\t");
        if (line[name_size + 1] == '-')
            continue;
        Map map = shared_map(text_of("data/vertex/%.*s", name_size, line));
        const Geometry geometry = rules_for(&map, 0);
        static const char *const specs[] = {"astar", "visibility", "anya"};
        for (size_t i = 0; i < COUNT_OF(specs); i++) {
            const double length = answer_once(&geometry, specs[i], map.start, map.goal).length;
            ck_assert_msg(same_length(length, field(line, i == 0 ? 2 : 3)), "%s on %s", specs[i],
                          map.name);
        }
        checked++;
        map_free(&map);
    }
    ck_assert_int_gt(checked, 10);
}
END_TEST

START_TEST(the_published_lengths_without_squeezing) {
    static const char *const files[][3] = {
        {"AcrosstheCape.map", "AcrosstheCape.gppc-anyangle.scen",
         "AcrosstheCape.gppc-anyangle.scen"},
        {"random512-20-0.map", "random512-20-0.map.scen", "polyanya_random512-20-0_result.csv"}};
    enum { START_X = 4, START_Y, GOAL_X, GOAL_Y };
    const int length_field = _i == 0 ? 8 : 7;
    if (shared_file("data/movingai") == NULL)
        return;
    Map map = shared_map(text_of("data/movingai/%s", files[_i][0]));
    const char *query = read_file(shared_file(text_of("data/movingai/%s", files[_i][1])));
    const char *result = read_file(shared_file(text_of("data/movingai/%s", files[_i][2])));
    const Geometry geometry = rules_for(&map, 2);
    Search *search = search_in(&geometry, "anya", (Watcher){0});
    int checked = 0;
    for (; *(query = next_line(query)) != '\0'; checked++) {
        result = next_line(result);
        const Point start = {(int32_t)field(query, START_X), (int32_t)field(query, START_Y)};
        const Point goal = {(int32_t)field(query, GOAL_X), (int32_t)field(query, GOAL_Y)};
        const double length = answer_of(search, start, goal, UINT64_MAX).length;
        expect(search, same_length(length, field(result, length_field)), "the published length");
    }
    ck_assert_int_ge(checked, 100);
    search_destroy(search);
    map_free(&map);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, worked_examples);
    tcase_add_test(tests, no_squeeze_stops_passing_turning_and_running_through_a_pinch);
    tcase_add_test(tests, mean_lengths_on_the_course_grids);
    tcase_add_test(tests, the_optima_of_students_grids);
    tcase_add_loop_test(tests, the_published_lengths_without_squeezing, 0, 2);
}
