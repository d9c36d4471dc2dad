/* Vertex files, Moving AI maps and nested lists: what each is read as, or why it is refused. */
#include "support/harness.h"
#include "support/loading.h"

static const LoadCase VERTEX[] = {
    {"1 1\n3 2\n3 2\n2 1 1\n1 1 0\n1 2 0\n3 2 0\n2 2 0\n3 1 0\n2 1 1", "0H. ..$", NULL, {0}},
    {"1 1\n3 2\n3 2\n2 1 1", "0H. ..$", "5 of the 6 cells are not listed", {0}},
    {"1 1\n3 2\n3 2", "0.. ..$", "6 of the 6", {0}},
    {"1 1\n1 1\n1 1", "0", "1 of the 1", {0}},
    {"1 1\n3 2\n3 2\n1 2 0", "0HH .H$", NULL, {.unlisted = UNLISTED_WALL}},
    {"Grid 7\n1,1 # start\n3,2,\n3,2,\nx,y,blocked\n\"2\",1.0,1e0\n\n1 wall in all",
     "0H. ..$",
     "not listed",
     {0}},
    {"size: 3 2\ngoal: 3 2\nstart: 1 1\n2 1 1", "0H. ..$", NULL, {.unlisted = UNLISTED_FREE}},
    {"0 9\n3 2\n3 2\n2 1 1", "0H. ..$", "not listed", {.has_start = true, .start = {1, 1}}},
    {"1 1\n2 2\n3 2\n1 1 0\n1 1 0", "0.. .$.", "not listed", {0}},
    {"4 3\n1 1\n2 1\n####\n#..#\n####", "HHHH H0$H HHHH", "x y", {0}},
    {"1 1\n3 2\n2 3 # rows cols\n2 1 1", "0H. ..$", "not listed", {0}},
    {"1 1\n3 2\n3 2\n2 1 1\nPath:\n1 1\n2 2", "0H. ..$", "not listed", {0}},
    {"1 1\n2 2\n3 3\nrow col blocked\n2 1 1", NULL, "f:4: says that rows come first", {0}},
    {"2 0\n0 1\n0 3", "0. .H .$", "2 is taken", {0}},
    {"0 1\n0 0\n1 0", "0H .. H$", "no start or goal", {0}},
    {"1 1\n3 2\n3 2\n2 1 1\n1 1 0\n2 1 0",
     NULL,
     "f:6: cell 2 1 is given as both 0 and 1: here, and on line 4",
     {0}},
    {"1 1\n3 2\n3 2\n2 1 1\n0 0 0",
     NULL,
     "f:5: cell 0 0 is off the 3x2 grid; the file looks 0-based",
     {0}},
    {"0 0\n2 2\n2 2", NULL, "f:1: the start 0 0 is off the 2x2 grid; the file looks 0-based", {0}},
    {"1 1\n2 2\n3 2\n1 3 1",
     NULL,
     "f:4: cell 1 3 is off the 3x2 grid; the file looks transposed",
     {0}},
    {"1 1\n3 2\n3 2\n2 1 2", NULL, "f:4: a cell is 0 (free) or 1 (blocked), not 2", {0}},
    {"1 1\n3 2\n3 2\n2 1 1\n2 2", NULL, "f:5: expected a cell", {0}},
    {"1 1\n3 2\n3 2\n2 1 1\n2 2 blocked", NULL, "f:5: expected a cell", {0}},
    {"1 1\n3 2\n3 2\n2 1 1\nthree 1 1\n2 2 0", NULL, "f:5: expected a cell", {0}},
    {"1 1\n3 2\n2 1 1\n2 2 0\n3 1 0\n3 2 0", NULL, "f:3: expected the size", {0}},
    {"1 1\n2 2\n100000 100000",
     NULL,
     "f:3: the size is 100000x100000, but the limit is 1 to 8192",
     {0}},
};

START_TEST(vertex_files) {
    expect_case(&VERTEX[_i]);
}
END_TEST

static const LoadCase MOVING_AI[] = {
    {"type octile\nheight 2\nwidth 5\nmap\n.@OTW\nGS...\n",
     "0HHHH ..$..",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"A title\nTYPE octile\nWidth 3\nHeight 2\nMAP\n.T. \n\n...\nA remark",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"type octile\nheight 3\nwidth 3\nmap\n...\n...", NULL, "f:2: the height is given as 3", {0}},
    {"type octile\nheight 1\nwidth 3\nmap\n...\n...", NULL, "f:6: a row too many", {0}},
    {"type octile\nheight 2\nwidth 3\nmap\n..\n...", NULL, "f:5: ragged", {0}},
    {"type octile\nheight 1\nwidth 3\nmap\n.#.", NULL, "f:5: unknown symbol '#'", {0}},
    {"type octile\nheight 9000\nwidth 3\nmap\n", NULL, "the limit", {0}},
    {"type octile\nwidth 3\nmap\n...", NULL, "f:3: expected 'height N'", {0}},
    {"version 1\n0 a.map 3 2 0 0 2 1 3", NULL, "fogpath scen", {0}},
};

START_TEST(moving_ai_maps) {
    expect_case(&MOVING_AI[_i]);
}
END_TEST

static const LoadCase LISTS[] = {
    {"[[0,1,0],[0,0,0]]", "0H. ..$", NULL, {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"grid = [['S', '#', ' '],\n        [' ', ' ', 'G'],\n]", "0H. ..$", NULL, {0}},
    {"[[0. 1.\n  0.]\n [0. 0.\n  0.]]",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"array([[False,  True, False],\n       [False, False, False]], dtype=bool)",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"[array([0, 1, 0]), array([0, 0, 0])]",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"[[np.int64(0), np.int64(1), np.int64(0)], [np.False_, np.float64(0.0), 0]]",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"int grid[2][3] = {{0, 1, 0}, {0, 0, 0}};",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"((0, 1, 0), (0, 0, 0))",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"[\"S#.\", \"..G\"]", "0H. ..$", NULL, {0}},
    {"[[\"S#.\", \"..G\"], [\"G..\", \"..S\"]]", "0H. ..$", "first of its 2 grids", {0}},
    {"{\"goal\": [\n2,\n1\n], \"grid\": [[0,1,0],[0,0,0]], \"start\": [0,0], \"path\": "
     "[[0,0],[0,1]]}",
     "0H. ..$",
     "read as x y",
     {0}},
    {"[{\"grid\": [[0,1,0],[0,0,0]], \"start\": {\"x\":0,\"y\":0}, \"goal\": {\"x\":2,\"y\":1}}, "
     "{\"grid\": [[0,0,0]]}]",
     "0H. ..$",
     "f: this is the first",
     {0}},
    {"S#.\n..G\npath: [(0, 0), (0, 1), (1, 1)]", "0H. ..$", NULL, {0}},
    {"[[0,1],[0,0]]", "0H .$", "no goal", {.has_start = true}},
    {"[[0,1,0],\n[0,0]]", NULL, "f:2: ragged", {0}},
    {"[[0,1,0],\n[0,0,0],\n[0,", NULL, "f:3: expected a whole row or ']' after row 2", {0}},
    {"[[0 1 ... 0]\n [0 0 ... 0]]", NULL, "f:1: '...' stands for", {0}},
    {"[[0 1 0]\n ...\n [0 0 0]]", NULL, "f:2: '...' stands for", {0}},
    {"[[0,1,0]],\n[0,0,0]]", NULL, "f:1: the list is closed after row 1", {0}},
    {"{\"start_y\":0,\"start_x\":2,\"goal_y\":1,\"goal_x\":0,\"grid\":[[0,1,0],[0,0,0]]}",
     ".H0 $..",
     NULL,
     {0}},
    {"g = [\n # [1,1,1],\n ['S',1,0], # top\n // {1,1,1},\n [0,0,'G']]", "0H. ..$", NULL, {0}},
    {"[#, S, .]\n[., ., G]", "H0. ..$", NULL, {0}},
    {"{\"size\":[5,5],\n\"obstacles\":[[0,1],[1,1],[1,0]]}",
     NULL,
     "f:2: a list of coordinates",
     {0}},
    {"[[1,2],[2,2],[4,1]]", NULL, "f:1: a list of coordinates", {0}},
    {"[[0,null,0],[0,0,0]]", NULL, "unknown symbol 'null'", {0}},
    {"[[]]", NULL, "f:", {0}},
    {"(lp0\n(lp1\nI0\na.", NULL, "pickle", {0}},
};

START_TEST(nested_lists) {
    expect_case(&LISTS[_i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, vertex_files, 0, COUNT_OF(VERTEX));
    tcase_add_loop_test(tests, moving_ai_maps, 0, COUNT_OF(MOVING_AI));
    tcase_add_loop_test(tests, nested_lists, 0, COUNT_OF(LISTS));
}
