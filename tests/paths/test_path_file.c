/* Reading paths as people and programs print them. */
#include "formats/path/path_denial.h"
#include "formats/path/path_file.h"
#include "formats/text/decode.h"
#include "support/harness.h"

/* The points as "x,y x,y" with " | " between paths, or the error; then any notice. */
static const char *reading_of(const char *text) {
    PathFile file = {0};
    Notice notice = {""};
    Error error;
    Text decoded = {.bytes = span_of(text)};
    ck_assert(text_decode(&decoded, "p", &error));
    const bool ok = path_file_read("p", (Lines){decoded.bytes, 0}, &file, &notice, &error);
    text_close(&decoded);
    const char *result = ok ? "" : text_of("%s", error.text);
    for (size_t n = 0; ok && n < file.count; n++) {
        const Path *path = &file.paths[n].path;
        result = text_of("%s%s", result, n > 0 ? " | " : "");
        for (size_t i = 0; i < path->count; i++)
            result =
                text_of("%s%s%g,%g", result, i > 0 ? " " : "", path->spots[i].x, path->spots[i].y);
    }
    path_file_free(&file);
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
    "Path found: [(4, 1), (3, 2), (1, 3)]\nVisited: [(4, 1), (4, 2), (3, 2)]\n",
    "Path found [(4, 1), (3, 2), (1, 3)]\n[(4, 1), (4, 2)]\n",
    "Nodes explored for the path: (4,1) (4,2)\nfinalPath = (4,1) (3,2) (1,3)\n",
    "Path:\n(4, 1)\n(3, 2)\n(1, 3)\nVisited:\n(4, 1)\n(4, 2)\n",
    "Visited:\n4 1\n4 2\nResult:\n4 1\n3 2\n1 3\n",
    "Expanding (4, 1)\nExpanding (4, 2)\n(4, 1)\n(3, 2)\n(1, 3)\n",
    "(4, 1) - w/ parent(4, 1)\n(3, 2) - w/ parent(4, 1)\n(1, 3) - w/ parent(3, 2)\n",
    "(4, 1)\n(3, 2) reached from (4, 1)\n(1, 3) reached from (3, 2)\n",
    "Node (4, 1) parent (4, 1)\nNode (3, 2) parent (4, 1)\nNode (1, 3) parent (3, 2)\n",
    "(4, 1) to (3, 2) to (1, 3)",
    "[B5, C4, D2]",
    "Path: B5 -> C4 -> D2\nLength: 3.65\n",
    "b5\nc4\nd2\n",
    "[4, 1](4.0) -> [3, 2](4.0) -> [1, 3](5)",
    "Path: (4, 1) [0.0], (3, 2) [1.4], (1, 3) [3.6]",
    "[(4, 1)(0), (3, 2)(1), (1, 3)(2)]",
    "4,1 (0.0)\n3,2 (1.4)\n1,3 (3.6)\n",
    "\x1b[1mPath\x1b[0m: \x1b[32m(4, 1)\x1b[0m -> (\x1b[33m3\x1b[0m, 2) -> \x1b[38;5;9m(1,3)\x1b[m",
};

static const char *const SAME_MOVES[] = {
    "r,r,d,l,u",
    "R R D L U\n",
    "RRDLU",
    "eeswn",
    "R-R-D-L-U",
    "Path: R-R-D-L-U (5 moves)",
    "Moves: R, R, D, L, U  cost: 5",
    "R R D L U (5 moves, 0.1 s)",
    "\x1b[32mR-R-D-L-U\x1b[0m\n",
    "\x1b[32m\xe2\x86\x92\xe2\x86\x92\x1b[0m\xe2\x86\x93\xe2\x86\x90\xe2\x86\x91",
    "BFS\n<Node (1, 0)> 9\n['right', 'right', 'down', 'left', 'up']\n",
    "['East', 'East', 'South', 'West', 'North']",
    "[\n \"right\",\n \"right\",\n \"down\",\n \"left\",\n \"up\"\n]",
    "right-right-down-left-up",
    "Right -> Right -> Down -> Left -> Up",
    "[Action.RIGHT, Action.RIGHT, Action.DOWN, Action.LEFT, Action.UP]",
    "1. Move right\n2. Move right\n3. Move down\n4. Move left\n5. Move up\n",
    "Step 1: E\nStep 2: E\nStep 3: S\nStep 4: W\nStep 5: N\n",
    "Solving with A*\nMoves: r r d l u\nCost: 5\nStart: (0, 0)\n",
    "Solved in 3 ms\nanswer: RRDLU\n",
    "{\"cost\": 5, \"actions\": [\"E\", \"E\", \"S\", \"W\", \"N\"], \"expanded\": 9}",
    "{\"path\": \"RRDLU\"}",
    "\xe2\x86\x92 \xe2\x86\x92 \xe2\x86\x93 \xe2\x86\x90 \xe2\x86\x91",
};

START_TEST(every_way_of_printing_moves_reads_the_same) {
    ck_assert_str_eq(reading_of(SAME_MOVES[_i]), "0,0 1,0 2,0 2,1 1,1 1,0");
}
END_TEST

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
    {"D-R", "0,0 0,1 1,1"},
    {"Path found: []", ""},
    {"No possible path.", ""},
    {"A path does not exist", ""},
    {"I can't reach the target", ""},
    {"Could not find a path.\nVisited: [(0, 0), (1, 0)]", ""},
    {"NE, south-east, Down_Left, UpLeft", "0,0 1,-1 2,0 1,1 0,0"},
    {"A* path: (1, 1) (2, 1)\nTheta* path:\n2 2\n3 3\nBFS path: []\n", "1,1 2,1 | 2,2 3,3 | "},
    {"[(1, 1), (2, 1)]\n[(2, 2), (3, 3)]\n", "1,1 2,1 | 2,2 3,3 | 1,1 2,1 2,2 3,3"},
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

static bool is_denial(const char *text) {
    const Span span = span_of(text);
    return says_no_path((PathLexer){.at = span.at, .end = span.end, .line = 1});
}

static const char *const DENIALS[] = {
    "No path found: 12 nodes expanded",
    "No path to the goal: (3, 4)",
    "no path from 0,0 to 3,4",
    "No path: -1",
    "No solution found: 0 steps",
    "Goal unreachable: 12 nodes",
    "Unreachable: 12 nodes expanded",
    "Result: no-path",
    "Maze 0 unreachable",
    "No path found in maze 0",
    "Target unreachable in grid 0",
    "No path to 0",
    "no path cost 0",
    "No path found - expanded: 3",
    "No path found time: 0.003",
    "Goal unreachable\texpanded=3",
    "Goal not reached after 12 steps",
    "All nodes explored, goal unreachable",
    "Expanded 12 nodes but cannot reach the goal",
    "No goal is reachable; 9",
    "Unreachable: True",
    "Unreachable: no cells are left",
    "Path found: False",
    "Path not found: open list is empty",
    "Cells not reached: 12\nI cannot reach the target.",
    "\x1b[31mNo path\x1b[0m",
    "m: astar,no-squeeze: unreachable, expanded 3, generated 3",
};

START_TEST(a_statement_that_there_is_no_path_is_a_verdict) {
    ck_assert_msg(is_denial(DENIALS[_i]), "%s", DENIALS[_i]);
}
END_TEST

static const char *const NO_DENIALS[] = {
    "Cells not reached: 12",
    "Cells not reached: [(1, 2), (3, 4)]",
    "not reached = 12 (4%)",
    "not reached: 12 of 30",
    "unreachable cells: 0",
    "Not reached: 12 cells",
    "Unreachable: 3 nodes (25%)",
    "Solved: 47\nNo solution: 3",
    "0 unreachable",
    "12 cells were unreachable",
    "solved 5, 3 unreachable",
    "unreachable 0",
    "Cells not reached or expanded: 12",
    "Mazes with no path: 3",
    "Mazes with no path: none",
    "no path found: False",
    "{\"no_path\": false, \"unreachable\": false}",
    "Goal unreachable? no",
    "Paths not found: 0",
    "Path not found: 0",
    "length (-1 if no path): 6",
    "No path yet",
    "No errors, path written",
    "m: astar,no-squeeze: reached, length 4.8, expanded 4",
    "unreachable: astar: reached, length 4.8",
    "Reading maps/unsolvable",
};

START_TEST(a_statistic_a_condition_or_a_name_is_no_verdict) {
    ck_assert_msg(!is_denial(NO_DENIALS[_i]), "%s", NO_DENIALS[_i]);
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
    {"Visited: [(4, 1), (3, 2)]\n", "p: no points here"},
    {"R R R R (2 more) D D", "p: no points here"},
    {"R R R D x 2 L L", "p: no points here"},
    {"unreachable: false\n", "p: no points here"},
    {"no-path.txt is done\n", "p: no points here"},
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
    tcase_add_loop_test(tests, every_way_of_printing_moves_reads_the_same, 0, COUNT_OF(SAME_MOVES));
    tcase_add_loop_test(tests, fractions_claims_of_no_path_and_notes, 0, COUNT_OF(OTHERS));
    tcase_add_loop_test(tests, what_is_not_a_path_is_refused_with_its_line, 0, COUNT_OF(REFUSED));
    tcase_add_loop_test(tests, a_statement_that_there_is_no_path_is_a_verdict, 0,
                        COUNT_OF(DENIALS));
    tcase_add_loop_test(tests, a_statistic_a_condition_or_a_name_is_no_verdict, 0,
                        COUNT_OF(NO_DENIALS));
    tcase_add_test(tests, brackets_a_million_deep_are_refused);
}
