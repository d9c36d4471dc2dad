/* fogpath compare --sweep: its values, its means, its share of solvable maps, and its shards. */
#include "lab/sweep.h"
#include "support/harness.h"
#include "support/refusal.h"

#include <string.h>

#define DENSITIES                                                                                  \
    "fogpath compare -a forward -a adaptive --sweep density=0:0.4:0.1 --size 21x21 -n 10 "

static const char *record_at(const char *options, const char *measure, const char *field) {
    const char *out =
        shell("fogpath compare %s --format json | grep -F '{\"measure\":\"%s\"' | grep -F '%s,'",
              options, measure, field)
            .out;
    assert_contains(out, "\"mean\"");
    return out;
}

START_TEST(values_are_as_if_typed_and_take_in_both_ends) {
    Sweep sweep;
    Error error;
    ck_assert(sweep_parse("density=0:0.4:0.05", &sweep, &error));
    ck_assert(sweep.count == 9 && sweep.values[3] == 0.15 && sweep.values[8] == 0.4);
    ck_assert(sweep_parse("weight=0.1:0.3:0.1", &sweep, &error) && sweep.count == 3);
    ck_assert(sweep_parse("size=11:40:10", &sweep, &error) && sweep.count == 3 &&
              sweep.values[2] == 31);
    ck_assert(sweep_parse("lookahead=1,4,16", &sweep, &error) && sweep.count == 3 &&
              sweep.values[1] == 4);
    ck_assert(sweep_parse("weight=2:2:1", &sweep, &error) && sweep.count == 1);
}
END_TEST

static const struct {
    const char *sweep, *field, *generate, *spec;
} POINTS[] = {
    {"-a forward --sweep density=0.1:0.4:0.1 --size 21x21", "\"density\":0.3",
     "random --endpoints inset --size 21x21 --density 0.3", "forward"},
    {"-a adaptive --sweep size=9,17 --set dfs", "\"size\":17", "dfs --size 17x17", "adaptive"},
    {"-a theta --sweep weight=1:2:0.5 --set vertex", "\"weight\":1.5", "vertex --solvable",
     "theta,weight=1.5"},
    {"-a rtaa --sweep lookahead=1,4 maps", "\"lookahead\":4", "dfs --size 15x15",
     "rtaa,lookahead=4"},
};

START_TEST(a_point_is_what_generate_and_run_give) {
    const char *runs = shell("fogpath generate %s -n 50 -o maps && fogpath run -a %s maps --format "
                             "json | grep '\"reached\":true'",
                             POINTS[_i].generate, POINTS[_i].spec)
                           .out;
    double solved = 0;
    double sum = 0;
    for (const char *run = runs; *run != '\0'; run = strchr(run, '\n') + 1) {
        solved++;
        sum += json_number(run, "expanded");
    }
    const char *record = record_at(POINTS[_i].sweep, "expanded", POINTS[_i].field);
    ck_assert(solved > 0 && (solved < 50 || strstr(POINTS[_i].generate, "--solvable") != NULL));
    ck_assert_double_eq_tol(json_number(record, "solvable"), solved / 50, 1e-12);
    ck_assert_double_eq_tol(json_number(record, "mean"), sum / solved, 1e-9);
}
END_TEST

START_TEST(a_variant_without_the_option_stays_as_it_is) {
    const char *page =
        shell(
            "fogpath compare -a rtaa -a adaptive --sweep lookahead=1,2 --size 9x9 --density 0 -n 1")
            .out;
    assert_contains(page, "\nadaptive\n  lookahead 1      100%      12.0");
}
END_TEST

START_TEST(values_with_no_solvable_map_are_blank) {
    const Outcome outcome =
        shell("fogpath compare -a forward --sweep density=0,0.9,1 --size 15x15 -n 4 -o out");
    ck_assert_int_eq(outcome.status, 0);
    assert_contains(read_file("out/compare.txt"), "  density 1          0%\n");
    assert_contains(read_file("out/compare.svg"), ">Solvable maps (%)<");
    ck_assert_int_eq(shell("fogpath compare -a forward --sweep density=1 -n 1 -o none").status, 0);
    ck_assert_int_eq(shell("grep -Ei '[^a-z](nan|inf)[^a-z]' out/* none/*").status, 1);
    if (have_program("xmllint"))
        ck_assert_int_eq(shell("xmllint --noout */*.svg").status, 0);
}
END_TEST

START_TEST(shards_merge_into_the_whole_sweep) {
    static const char untimed[] = "--format csv | grep -v ^seconds";
    ck_assert_int_eq(shell("for k in 1 2 3; do " DENSITIES "--shard $k/3 -o parts; done").status,
                     0);
    const char *whole = shell(DENSITIES "%s", untimed).out;
    assert_contains(whole, ",command,density,solvable\n");
    const Outcome merged =
        shell("{ head -qn 1 parts/*-1-of*; tail -qn +2 parts/* | sort -r; } | fogpath report - %s",
              untimed);
    ck_assert_str_eq(merged.err, "");
    ck_assert(strcmp(merged.out, whole) == 0);
    const Outcome short_one = shell("fogpath report parts/*[12]-of-*");
    ck_assert_int_eq(short_one.status, 2);
    assert_contains(short_one.err, "compare at density 0.2: shard 3/3 is missing");
    assert_contains(short_one.out, "Incomplete: only 35 of the 50 maps");
}
END_TEST

START_TEST(saved_sweeps_give_the_same_files_again) {
    const Outcome outcome = shell(DENSITIES "--per-map -o first && fogpath report --per-map "
                                            "first/*-rows.csv -o second && diff -r first second");
    ck_assert_msg(outcome.status == 0, "%.2000s%s", outcome.out, outcome.err);
    const Outcome mixed =
        shell("fogpath compare -a theta --sweep weight=1,2 -n 2 --shard 1/1 > w.csv; "
              "fogpath report first/*-rows.csv w.csv \"$FOGPATH_SOURCE\"/tests/data/rows-1.csv "
              "--per-map --format csv | fogpath report - -o third; ls third/*.txt");
    ck_assert_str_eq(mixed.out, "third/adaptive-maze.txt\nthird/adaptive-random.txt\nthird/"
                                "compare-6.txt\nthird/compare.txt\n");
}
END_TEST

/* Saved by the release that brought sweeps, pairs and costs. Never write it again. */
START_TEST(a_saved_sweep_still_opens) {
    const Outcome outcome =
        shell("fogpath report \"$FOGPATH_SOURCE\"/tests/data/rows-1-sweep.csv --format json");
    ck_assert_int_eq(outcome.status, 0);
    assert_contains(outcome.out,
                    "\"measure\":\"cost\",\"spec\":\"bfs\",\"baseline\":\"dijkstra\",\"n\":2,");
    assert_contains(outcome.out, "\"density\":0.1,\"solvable\":1}");
}
END_TEST

static const Refusal MISTAKES[] = {
    {"--sweep density", "--sweep takes NAME=FROM:TO:STEP"},
    {"--sweep speed=1:2:1", "lookahead"},
    {"--sweep density=0:1", "FROM:TO:STEP"},
    {"--sweep density=0:1:0.1:2", "FROM:TO:STEP"},
    {"--sweep density=", "density takes"},
    {"--sweep density=0:2:0.5", "density takes"},
    {"--sweep density=0:1:0", "a STEP above 0"},
    {"--sweep density=0.4:0:0.1", "goes up"},
    {"--sweep density=0:1:0.001", "at most 200 values"},
    {"--sweep density=0.2,0.1", "must rise"},
    {"--sweep size=10:20:2.5", "the step of size"},
    {"--sweep size=9,11 --size 9x9", "size is swept"},
    {"-a theta,weight=1 --sweep weight=1,2", "weight is swept"},
    {"--sweep density=0,0.1 --set maze", "a maze has no density"},
    {"--sweep density=0,0.1 /dev/null", "makes its own maps"},
    {"--sweep lookahead=1,2", "forward does not take lookahead"},
    {"--sweep size=9 --sweep density=0", "give one --sweep"},
};

START_TEST(mistakes_are_explained_before_any_work) {
    assert_refused("compare -a forward", MISTAKES[_i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, values_are_as_if_typed_and_take_in_both_ends);
    tcase_add_loop_test(tests, a_point_is_what_generate_and_run_give, 0, COUNT_OF(POINTS));
    tcase_add_test(tests, a_variant_without_the_option_stays_as_it_is);
    tcase_add_test(tests, values_with_no_solvable_map_are_blank);
    tcase_add_test(tests, shards_merge_into_the_whole_sweep);
    tcase_add_test(tests, saved_sweeps_give_the_same_files_again);
    tcase_add_test(tests, a_saved_sweep_still_opens);
    tcase_add_loop_test(tests, mistakes_are_explained_before_any_work, 0, COUNT_OF(MISTAKES));
}
