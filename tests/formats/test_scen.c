/* fogpath scen: reading scenarios, finding their maps, and checking lengths. */
#include "support/harness.h"

#include <string.h>

/* From 0,0 to 2,2 is 2 + sqrt 2 on the grid, and 2 sqrt 2 at any angle. Cell 4,0 is walled in. */
static void write_map(void) {
    shell("mkdir d");
    write_file("d/my 1.map", "type octile\nheight 3\nwidth 5\nmap\n.@.@.\n...@@\n.....\n");
}

static Outcome scen(const char *text, const char *options) {
    write_file("d/s.scen", text);
    return shell("fogpath scen d/s.scen %s", options);
}

static const char *const SPELLINGS[] = {
    "version 1\n7\tmaps/dao/my 1.map\t5\t3\t0\t0\t2\t2\t3.41421\n",
    "VERSION 1.0\r\n\r\n7 maps\\my 1.map 5 3 0 0 2 2 3.41",
    "version 0\n7 my 1.map 0 0 2 2 3.41421356\n\n",
    "7 my 1.map 0 0 2 2 3.414e+00\nA remark\n",
    "\xef\xbb\xbfversion 1,,,\n7,\"my 1.map\",5,3,0,0,2,2,3.41\n",
    "version 1\n7;my 1.map;5;3;0;0;2;2;3,41\n",
};

START_TEST(every_spelling_gives_the_same_query) {
    write_map();
    const Outcome outcome = scen(SPELLINGS[_i], "--format json");
    ck_assert_msg(outcome.status == 0, "%s", outcome.err);
    assert_contains(outcome.out, "\"algorithm\":\"cell-astar\"");
    assert_contains(outcome.out, "\"start\":[0,0],\"goal\":[2,2]");
    assert_contains(outcome.out, "\"bucket\":7,");
    assert_contains(outcome.out, "\"matches\":true");
    ck_assert_double_eq_tol(json_number(outcome.out, "length"), 3.41421356, 1e-8);
}
END_TEST

START_TEST(lengths_are_checked_to_the_precision_of_the_file) {
    write_map();
    ck_assert_int_eq(scen("0 my 1.map 0 0 2 2 3.4\n", "").status, 0);
    ck_assert_int_eq(scen("0 my 1.map 0 0 2 2 3.42\n", "").status, 1);
    ck_assert_int_eq(scen("0 my 1.map 0 0 2 2 3.41421358\n", "").status, 1);
    const Outcome outcome = scen("0 my 1.map 0 0 2 2 3.4\n0 my 1.map 0 1 1 2 1.41421\n", "-a jps");
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.out, "s.scen:1: 0,0 to 2,2: length 3.414214, expected 3.4, MISMATCH");
    assert_contains(outcome.err, "answered 2 of 2, 1 mismatch,");
    ck_assert_int_eq(scen("0 my 1.map 0 0 4 0 0\n0 my 1.map 0 0 0 0 0\n", "").status, 0);
    ck_assert_int_eq(scen("0 my 1.map 0 0 4 0 4\n", "").status, 1);
}
END_TEST

START_TEST(other_worlds_are_checked_on_request) {
    write_map();
    const char *text = "0 my 1.map 0 0 2 2 3.41421\n0 my 1.map 2 2 0 0 3.41421\n";
    const Outcome fog = scen(text, "-a forward --format csv");
    ck_assert_int_eq(fog.status, 0);
    assert_contains(fog.out, ",scenario,line,bucket,expected\n");
    assert_contains(fog.out, ",2,2,0,0,true,");
    ck_assert_int_eq(scen(text, "-a anya").status, 0);
    ck_assert_int_eq(scen(text, "-a anya --check").status, 1);
    ck_assert_int_eq(scen("0 my 1.map 0 0 2 2 2.82843\n", "-a anya --check").status, 0);
}
END_TEST

static const char *const FAULTS[][2] = {
    {"", "s.scen: has no queries"},
    {"version 2\n", "s.scen:1: only versions"},
    {"version 1\n0 my 1.map 5 3 0 0 2 2\n", "s.scen:2: expected 'bucket map width height"},
    {"0 my 1.map 5 3 0 0 2 2 3\n0 my 1.map 5 3 0 0 2\n", "s.scen:2: expected"},
    {"0 other.map 0 0 2 2 3\n", "s.scen:1: cannot find other.map beside the scenario; --map"},
    {"0 my 1.map 3 5 0 0 2 2 3\n", "s.scen:1: is for a 3x5 map"},
    {"0 my 1.map 1 0 2 2 3\n", "s.scen:1: the start, 1,0, is inside a wall"},
    {"0 my 1.map 0 0 2 3 3\n", "s.scen:1: the goal, 2,3, is off the grid"},
};

START_TEST(faults_are_named) {
    write_map();
    const Outcome outcome = scen(FAULTS[_i][0], "");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, FAULTS[_i][1]);
}
END_TEST

START_TEST(a_nul_in_a_name_is_refused) {
    assert_contains(shell("printf '0 \\000a.map 0 0 2 2 3' | fogpath scen -").err, "binary data");
}
END_TEST

START_TEST(a_bad_query_does_not_stop_the_rest) {
    write_map();
    const char *text = "0 other.map 0 0 0 2 2\n0 my 1.map 9 9 0 2 2\n0 my 1.map 0 0 0 2 2\n";
    assert_contains(scen(text, "").err, "answered 1 of 3");
    assert_contains(scen(text, "--map 'd/my 1.map'").err, "answered 2 of 3");
}
END_TEST

static const char *const BENCHMARKS[][2] = {
    {"arena.map.scen", ""},
    {"AR0011SR.map.scen", "-a jps"},
    {"random512-10-0.map.scen", "-a jps"},
    {"random512-20-0.map.scen", "-a jps"},
    {"AcrosstheCape.gppc-anyangle.scen", "-a anya,no-squeeze --check"},
};

START_TEST(published_lengths_match) {
    const char *path = shared_file(text_of("data/movingai/%s", BENCHMARKS[_i][0]));
    if (path == NULL)
        return;
    const Outcome outcome = shell("fogpath scen %s %s", path, BENCHMARKS[_i][1]);
    ck_assert_int_eq(outcome.status, 0);
    assert_contains(outcome.err, ", 0 mismatches");
}
END_TEST

START_TEST(threads_keep_the_order) {
    shell("fogpath generate random --size 40x40 --density 0.2 | fogpath convert - --to movingai -o "
          "a.map; cp a.map b.map; "
          "awk 'BEGIN { for (i = 0; i < 900; i++) print 0, (i < 700 ? \"a\" : \"b\") \".map\", i "
          "%% 40, i %% 37, i %% 31, i %% 29, 9 }' >s");
    const char *line =
        "fogpath scen s -a jps %s 2>errors | sed 's/, [0-9.]* ms//'; sed '$d' errors";
    const char *alone = shell(line, "").out;
    assert_contains(alone, "s:900: ");
    assert_contains(alone, "is inside a wall");
    ck_assert(strcmp(shell(line, "-j 7").out, alone) == 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, threads_keep_the_order);
    tcase_add_loop_test(tests, every_spelling_gives_the_same_query, 0, COUNT_OF(SPELLINGS));
    tcase_add_test(tests, lengths_are_checked_to_the_precision_of_the_file);
    tcase_add_test(tests, other_worlds_are_checked_on_request);
    tcase_add_loop_test(tests, faults_are_named, 0, COUNT_OF(FAULTS));
    tcase_add_test(tests, a_nul_in_a_name_is_refused);
    tcase_add_test(tests, a_bad_query_does_not_stop_the_rest);
    tcase_add_loop_test(tests, published_lengths_match, 0, COUNT_OF(BENCHMARKS));
}
