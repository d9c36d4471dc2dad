/* fogpath report on the results of another program. */
#include "support/harness.h"

#include <math.h>
#include <string.h>

/* Student's sleep data of 1908, ten times as large and with 20 added. The paired test has t = 4.062
 * and p = 0.002833, and all nine differences that are not 0 have one sign. */
static const int BEFORE[] = {27, 4, 18, 8, 19, 54, 57, 28, 20, 40};
static const int AFTER[] = {39, 28, 31, 21, 19, 64, 75, 36, 66, 54};

static void write_results(void) {
    const char *json = "[", *csv = "map,variant,expanded,length,ms\n";
    for (size_t i = 0; i < COUNT_OF(BEFORE); i++) {
        json = text_of("%s{\"maze_id\": %zu, \"max_g\": {\"found\": true, \"path_length\": 8, "
                       "\"expanded\": %d, \"replans\": 2, \"runtime_ms\": null},\n\"min_g\": {"
                       "\"found\": true, \"path_length\": 8, \"expanded\": %d, \"replans\": 2}},\n",
                       json, i, BEFORE[i], AFTER[i]);
        csv = text_of("%s%zu,<a>&,%d,8,1\n%zu,b_%%,%d,8,2\n", csv, i, BEFORE[i], i, AFTER[i]);
    }
    write_file("r.json",
               text_of("%s{\"maze_id\": 10, \"max_g\": {\"found\": false, \"path_length\": "
                       "-1}, \"min_g\": {\"found\": false, \"path_length\": -1}}]",
                       json));
    write_file("r.csv", csv);
}

START_TEST(the_tests_give_the_published_values) {
    write_results();
    const char *line =
        shell("fogpath report --format json %s | sed -n 2p", _i == 0 ? "r.json" : "r.csv").out;
    assert_contains(line, "\"measure\":\"expanded\"");
    ck_assert_double_eq(json_number(line, "n"), 10);
    ck_assert_double_eq_tol(json_number(line, "mean"), 43.3, 1e-9);
    ck_assert_double_eq_tol(json_number(line, "t"), 4.0621, 1e-4);
    ck_assert_double_eq_tol(json_number(line, "t_p"), 0.002833, 1e-6);
    ck_assert_double_eq_tol(json_number(line, "wilcoxon_p"), 2 / pow(2, 9), 1e-9);
}
END_TEST

START_TEST(it_shows_only_what_was_reported) {
    write_results();
    const Outcome outcome = shell("fogpath report r.json | tr '\\n' ' '");
    assert_contains(outcome.out,
                    "Compared with max_g over 10 maps, min_g expanded 57.5% more nodes");
    assert_contains(outcome.out, "No path is reported on 1 map (10)");
    ck_assert(strstr(outcome.out, "Generated") == NULL && strstr(outcome.out, "Time") == NULL);
    ck_assert_str_eq(outcome.err, "");

    const char *times = "cut -d, -f1,2,5 r.csv | fogpath report - --format %s";
    assert_contains(shell(times, "text").out, "over 10 maps, b_% took 2.0 times as long");
    ck_assert(strstr(shell(times, "svg").out, "Expanded") == NULL);
}
END_TEST

START_TEST(names_stay_text_and_the_rows_of_a_folder_read_back) {
    write_results();
    ck_assert_int_eq(shell("fogpath report r.csv -o out").status, 0);
    ck_assert_ptr_null(strstr(read_file("out/index.html"), "<a>"));
    assert_contains(read_file("out/reported.svg"), "&#60;a&#62;&#38;");
    assert_contains(read_file("out/reported.tex"), "\\%");
    const char *means = "fogpath report %s --format csv | cut -d, -f1-26";
    ck_assert_str_eq(shell(means, "out/reported-rows.csv").out, shell(means, "r.csv").out);
}
END_TEST

START_TEST(files_of_one_variant_each_make_one_study) {
    write_file("fwd.csv", "maze,expanded\n1,10\n2,20\n");
    write_file("bwd.csv", "maze,expanded\n2,60\n1,30\n");
    assert_contains(shell("fogpath report fwd.csv bwd.csv").out,
                    "Compared with fwd over 2 maps, bwd expanded 3.0 times");
    write_results();
    assert_contains(shell("fogpath report r.json r.csv --format csv").out, ",reported-2,");
}
END_TEST

START_TEST(what_is_left_out_is_named) {
    write_file("r", "map,variant,expanded,ms,memory\n1,a,1,1,9\n1,b,2,,9\n1,b,3,1,9\n2,a,1,1,9\n");
    const Outcome outcome = shell("fogpath report r");
    assert_contains(outcome.err, "r: not read: memory\n");
    assert_contains(outcome.err, "r:4: map 1 has a result for b already");
    assert_contains(outcome.err, "map 2 lacks a result for some variant");
    assert_contains(outcome.err, "seconds is not compared, since it is absent from 1 run");
    ck_assert_int_eq(outcome.status, 2);
}
END_TEST

/* Results on one map, and the variants that they hold. */
static const char *const NESTED[][2] = {
    {"[{'fwd': {'max_g': {'steps': 1}, 'min_g': {'steps': 2}},"
     "  'bwd': {'max_g': {'steps': 3}, 'min_g': {'steps': 4}}}]",
     "fwd max_g; fwd min_g; bwd max_g; bwd min_g."},
    {"{'results': [{'maze_id': 0, 'algorithm': 'fwd', 'max_g': {'steps': 1}},"
     "             {'maze_id': 0, 'algorithm': 'bwd', 'max_g': {'steps': 2}}]}",
     "fwd max_g; bwd max_g."},
    {"[{'fwd': {'ties': 'max_g', 'steps': 1}, 'bwd': {'ties': 'max_g', 'steps': 2}}]",
     "fwd max_g; bwd max_g."},
    {"[{'fwd': {'stats': {'steps': 1}}, 'bwd': {'stats': {'steps': 2}}}]", "fwd; bwd."},
    {"{'part 2': [{'max_g': {'steps': 1}, 'min_g': {'steps': 2}}]}", "max_g; min_g."},
};

START_TEST(outer_names_join_a_variants_where_they_tell_runs_apart) {
    write_file("r.json", NESTED[_i][0]);
    const Outcome outcome = shell("fogpath report r.json | tr '\\n' ' '");
    ck_assert_str_eq(outcome.err, "");
    assert_contains(outcome.out, text_of("Variants: %s", NESTED[_i][1]));
}
END_TEST

START_TEST(a_joined_name_is_still_checked_as_repeated_search) {
    write_file("m", "0....$\n");
    write_file("r.json",
               "[{'maze_id': 0, 'fwd': {'max_g': {'expanded': 1}},"
               "  'bwd': {'max_g': {'expanded': 5}}, 'jps': {'max_g': {'expanded': 1}}}]");
    const Outcome outcome = shell("fogpath check m r.json");
    assert_contains(outcome.out, "fwd max_g: 1 expansions are too few");
    assert_contains(outcome.out, "1 of 3 results");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, outer_names_join_a_variants_where_they_tell_runs_apart, 0,
                        COUNT_OF(NESTED));
    tcase_add_test(tests, a_joined_name_is_still_checked_as_repeated_search);
    tcase_add_loop_test(tests, the_tests_give_the_published_values, 0, 2);
    tcase_add_test(tests, it_shows_only_what_was_reported);
    tcase_add_test(tests, names_stay_text_and_the_rows_of_a_folder_read_back);
    tcase_add_test(tests, files_of_one_variant_each_make_one_study);
    tcase_add_test(tests, what_is_left_out_is_named);
}
