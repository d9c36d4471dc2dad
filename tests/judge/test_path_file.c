/* Reading paths as people and programs print them. */
#include "formats/path/path_file.h"
#include "support/harness.h"

#include <string.h>

/* The points as "x,y x,y", or the error; then any notice. */
static const char *reading_of(const char *text) {
    Path path = {0};
    Notice notice = {""};
    Error error;
    const bool ok = path_parse("p", text, strlen(text), &path, &notice, &error);
    const char *result = ok ? "" : text_of("%s", error.text);
    for (size_t i = 0; ok && i < path.count; i++)
        result = text_of("%s%s%g,%g", result, i > 0 ? " " : "", path.spots[i].x, path.spots[i].y);
    path_free(&path);
    return notice.text[0] != '\0' ? text_of("%s; %s", result, notice.text) : result;
}

static const char *const SAME_PATH[] = {
    "4 1\n3 2\n1 3\n",
    "4,1\r\n3,2\r\n1,3",
    "4,1\r3,2\r1,3\r",
    "\xef\xbb\xbf 4\t1 \n\n3;2\n\"1\",\"3\"\n",
    "4.0 1.000e+00\n3. 2\n1 +3\n",
    "(4, 1) (3, 2) (1, 3)",
    "Start (4,1) Goal (1,3)\n(4,1)\n(3,2)\n(1,3)",
    "Theta* from (4, 1) to (1, 3)\n[(4, 1), (3, 2), (1, 3)]",
    "start (4, 1) -> (3, 2) -> goal (1, 3)",
    "(4,1)->(3,2) => (1,3)",
    "(4,1)-(3,2) \xe2\x86\x92 (1,3)",
    "4,1 3,2 1,3",
    "4 1 -> 3 2 -> 1 3",
    "4,1;3,2;1,3",
    "[(4, 1), (3, 2), (1, 3)]",
    "[[4 1]\n [3 2]\n [1 3]]",
    "[\n [\n  4,\n  1\n ],\n [\n  3,\n  2\n ],\n [\n  1,\n  3\n ]\n]",
    "[(np.int64(4), np.int64(1)), (np.float64(3.0), 2), (1, 3)]",
    "[{\"x\": 4, \"y\": 1}, {\"y\": 2, \"x\": 3, \"g\": 1.41}, {\"row\": 3, \"col\": 1}]",
    "[java.awt.Point[x=4,y=1], java.awt.Point[x=3,y=2], java.awt.Point[x=1,y=3]]",
    "x=4 y=1\nx: 3, y: 2, g: 1.4\nX = 1 Y = 3\n",
    "x,y\n4,1\n3,2\n1,3\n",
    "step,row,col\n0,1,4\n1,2,3\n2,3,1\n",
    "x,note,y\n4,start,1\n3,7,2\n1,goal,3\n",
    "Step 0: 4 1\nStep 1: 3 2\nStep 2: 1 3\n",
    "1. (4, 1) g=0\n2. (3, 2) (g=1.41, h=2.24)\n3. (1, 3)\n",
    "# from 4 1\n4 1\n3 2 // a turn\n1 3\n",
    "Start: (4, 1)\nGoal: 1 3\n4 1\n3 2\n1 3\nLength: 3.65\n",
    "Path from (4, 1) to (1, 3):\n(4, 1)\n(3, 2)\n(1, 3)\n",
    "Expanded (4,1) (4,2)\nShortest path: (4,1) (3,2) (1,3)\nClosed: (4,1) (3,2)\n",
    "Length of path: 3.65\nPATH = [(4,1), (3,2), (1,3)]\n(9, 9)\n",
    "{\"start\":[4,1],\"size\":[4,2],\"path\":[[4,1],[3,2],[1,3]],\"last\":[1,3]}",
    "{\"map\":\"a#b (2) path: [1].txt\",\"path\":[[4,1],[3,2],[1,3]]}",
};

START_TEST(every_way_of_printing_a_path_reads_the_same) {
    ck_assert_str_eq(reading_of(SAME_PATH[_i]), "4,1 3,2 1,3");
}
END_TEST

static const char *const OTHERS[][2] = {
    {"(1.5, 2) (-1, .25)", "1.5,2 -1,0.25"},
    {"(\xe2\x88\x92"
     "1, 2)",
     "-1,2"},
    {"[]", ""},
    {"No path found after 12 expansions.", ""},
    {"{\"goal\": [1, 3], \"path\": null}", ""},
    {"2\n4 1\n1 3\n", "4,1 1,3; p:1: numbers here are not taken as part of the path"},
    {"Grid (4, 2)\n4 1\n1 3\n", "4,1 1,3; p:1: numbers here are not taken as part of the path"},
    {"4 1\n1 3\ntook 2 ms\n", "4,1 1,3; p:3: numbers here are not taken as part of the path"},
};

START_TEST(fractions_claims_of_no_path_and_notes) {
    ck_assert_str_eq(reading_of(OTHERS[_i][0]), OTHERS[_i][1]);
}
END_TEST

static const char *const REFUSED[][2] = {
    {"", "p: no points here"},
    {"Traceback: main() failed, file not found\n", "p: no points here"},
    {"4 1\n3\n1 3\n", "p:2: expected a point"},
    {"4 1\n3 z\n1 3\n", "p:2: expected a point"},
    {"4 1 0 5\n3 2 1 4\n", "p:1: expected a point"},
    {"(4, 1)\n(3, 2, 7)\n", "p:2: expected a point"},
    {"(4, 1)\n(nan, 2)\n(1, 3)", "p:2: expected a point"},
    {"(4, 1)\n(3)\n(1, 3)", "p:2: expected a point"},
    {"(4, 1)\n3 2\n(1, 3)\n", "p:2: expected a point"},
    {"[[4, 3, 1], [1, 2, 3]]", "p:1: expected a point"},
    {"[(4, 1),\n(3, ", "p:2: a bracket is never closed"},
    {"[[null, 1], [3, 2]]", "p:1: expected a point"},
    {"x,y\n,1\n3,2\n", "p:2: expected a point"},
    {"4,1\n#N/A,2\n1,3\n", "p:2: expected a point"},
    {"(1e999, 2)", "p: point 1 is too large"},
    {"path: (1, 1)\npath: (2, 2)\n", "p:2: a second path, after the one on line 1"},
};

START_TEST(what_is_not_a_path_is_refused_with_its_line) {
    assert_contains(reading_of(REFUSED[_i][0]), REFUSED[_i][1]);
}
END_TEST

START_TEST(brackets_a_million_deep_are_refused) {
    assert_contains(reading_of(shell("head -c 1000000 /dev/zero | tr '\\0' '['").out),
                    "never closed");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_way_of_printing_a_path_reads_the_same, 0, COUNT_OF(SAME_PATH));
    tcase_add_loop_test(tests, fractions_claims_of_no_path_and_notes, 0, COUNT_OF(OTHERS));
    tcase_add_loop_test(tests, what_is_not_a_path_is_refused_with_its_line, 0, COUNT_OF(REFUSED));
    tcase_add_test(tests, brackets_a_million_deep_are_refused);
}
