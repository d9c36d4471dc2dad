/* The general refusal: what it says of a file, and that the options which it proposes work. */
#include "support/harness.h"
#include "support/loading.h"

#include <string.h>

static const char BEFORE_OPTIONS[] = "what they guess: ";

/* What is said, and the map that the proposed options give. */
static const struct {
    const char *text, *said, *ascii;
} ADVISED[] = {
    {"3 5\n@ @ @ @ @\n@ . . . @\n@ @ @ @ @\n1\n1 1 1 3\n",
     "f:2: lines 2-4 look like a 5x3 grid of '@' '.', but lines 1 and 5-6 were not understood",
     "HHHHH\nH0.$H\nHHHHH\n"},
    {"#####\n#...#\n#.#.#\n#...#\n\\robot 1 1\n\\robot 3 2\n",
     "f:1: lines 1-4 look like a 5x4 grid of '#' '.', but lines 5-6 were not understood",
     "HHHHH\nH0..H\nH.H.H\nH..$H\n"},
    {"5 5\n1 1\n4 3\nRRffh\nRRWfh\nRhhfM\nMMRRf\nffRRW\n",
     "f:4: lines 4-8 look like a 5x5 grid of 'R' 'f' 'h' 'W' 'M', but lines 1-3 were not",
     ".....\n.0H..\n.....\n....$\n....H\n"},
    /* With the size last, this begins as a vertex file does. */
    {"1 1\n3 2\n4 3\nRRfh\nRRWf\nRWhf\n", "lines 4-6 look like a 4x3 grid", NULL},
    {"3 4\n1 1\n3 4\n5 1 1 2\n7 X 3 1\n2 2 9 4\n", "--costs value --start 0,0 --goal 3,2", NULL},
    {"*****\n*M  *\n***C*\n", "unknown symbol '*'", "HHHHH\nH0..H\nHHH$H\n"},
    {"I ###\n#   #\n# #  \n#   F", "unknown symbol 'I'", "0.HHH\nH...H\nH.H..\nH...$\n"},
    {"9,9,9,9\n2,0,0,9\n9,0,0,3\n9,9,9,9", "free=0,wall=9,start=2,goal=3",
     "HHHH\n0..H\nH..$\nHHHH\n"},
    {"XX XXX\nX    X\nXXXX X\nSolved in 4 steps\nXX*XXX\nX *  X\nXXXX*X", "lines 4-7 were not",
     NULL},
    {"S..#|\n.#..|\n...G|\n", "f:1: lines 1-3 look like a 5x3 grid", NULL},
    {"@  + |\n     |\n  +  |\n     |\n   # |\n", "f:1: lines 1-5 look like a 6x5 grid", NULL},
    {"10 3\n1 2 3\n4 5 6\n7 8 9\n1 2 3\n4 5 6\n7 8 9\n1 2 3\n4 5 6\n7 8 9\n2 2 2\n",
     "--lines 2-11 --costs value", NULL},
    {"0 0 1\n1 0 0\n1 1 0\n0 0\n2 2\n1 0\n2 1\n", "more coordinates than", NULL},
};

START_TEST(the_proposed_options_read_the_file) {
    write_file("f", ADVISED[_i].text);
    const Outcome refused = shell("fogpath run f");
    ck_assert_int_eq(refused.status, 2);
    assert_contains(refused.err, ADVISED[_i].said);
    assert_contains(refused.err, BEFORE_OPTIONS);
    const char *options = strstr(refused.err, BEFORE_OPTIONS) + strlen(BEFORE_OPTIONS);
    ck_assert_int_eq(shell("fogpath run f %s", options).status, 0);
    if (ADVISED[_i].ascii != NULL)
        ck_assert_str_eq(shell("fogpath convert f --to ascii %s", options).out, ADVISED[_i].ascii);
}
END_TEST

/* Options would lose a part of each of these, or hide a slip. */
static const LoadCase NOT_ADVISED[] = {
    {"[3,5]\n(0,0)\n(4,0) | (4,2)\n(2,0,1,2)", NULL, "f: has no grid in it, but numbers in", {0}},
    {"[5,9]\n(0,1)\n(7,0) | (8,3)\n(2,0,2,2)\n(8,0,1,2)\n(6,0,1,1)", NULL, "has no grid", {0}},
    {"4\n0 0 0\n1 5 0\n0 1\n0 2\n1 2\n1 3\n2 3\n3 4\n4 5", NULL, "lists of numbers", {0}},
    {" - - - \n|S  |G|\n   -   \n|     |\n - - - ", NULL, "f:1: a maze of lines needs a sign", {0}},
    {"Maze\nS 0\n0 1\n0 0\n1 0\n0 4\n0 1\n0 G", NULL, "f:6: unknown symbol '4'", {0}},
    {"0100\n00100\n00000\n00000", NULL, "f:1: ragged", {0}},
    {"Maze\n00100\n00000\n00000\n0100", NULL, "f:5: ragged", {0}},
    {"S.#.\n....\n.#..\nsecond part\n...G", NULL, "f:4: text among the rows", {0}},
    {"Maze\n0 1 0\n0 7 0\n0 0 0", NULL, "f:3: unknown symbol '7'", {0}},
    {"1 1\n3 3\n2 2\n1 1 0\n1 2 0\n9 9 1", NULL, "f:6: cell 9 9 is off", {0}},
};

START_TEST(a_true_cause_stands_alone) {
    Loaded loaded = load_text(NOT_ADVISED[_i].text, NULL);
    ck_assert_ptr_null(strstr(loaded.error.text, BEFORE_OPTIONS));
    expect_loaded(loaded, &NOT_ADVISED[_i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_proposed_options_read_the_file, 0, COUNT_OF(ADVISED));
    tcase_add_loop_test(tests, a_true_cause_stands_alone, 0, COUNT_OF(NOT_ADVISED));
}
