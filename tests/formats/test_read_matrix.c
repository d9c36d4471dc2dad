/* Matrices in many dialects: what each is read as, and what is said about it. */
#include "support/harness.h"
#include "support/loading.h"

static const LoadCase SYMBOLS[] = {
    {"0#.\n.H$", "0#. .H$", NULL, {0}},
    {"Width 3\r\nHEIGHT 2\r\nO#.\r\n.H$\r\n", "0#. .H$", NULL, {0}},
    {"S#.\n..G", "0H. ..$", NULL, {0}},
    {"aXu\nuut", "0H. ..$", NULL, {0}},
    {"A x -\n- - E", "0H. ..$", NULL, {0}},
    {"S█░\n░░G", "0H. ..$", NULL, {0}},
    {"S⬛️⬜\n⬜⬜G", "0H. ..$", NULL, {0}},
    {"OXO\nOOO", "0H. ..$", NULL, {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"0#0\n00$", "0H. ..$", NULL, {.has_start = true}},
    {"False,True,False\nFALSE,false,0",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"2 1 0\n0 0 3",
     "0H. ..$",
     "2 is taken for the start and 3 for the goal (--legend start=3,goal=2",
     {0}},
    {"5;1,0;0\n0,0;0;10", "$H. ..0", "10 is taken for the start", {0}},
    {"-1.0e+00 1 0\n0 0 2.000", "$H. ..0", "2 is taken for the start", {0}},
    {"2 1 0\n0 0 3", "$H. ..0", NULL, {.legend = "start=3,goal=2"}},
    {"2 1 0\n0 0 3", "$H. ..0", "2 is taken for the goal", {.legend = "start=3"}},
    {"101\n111",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}, .legend = "wall=0"}},
    {"P% \n  .", "0H. ..$", NULL, {.legend = "wall=%,start=P,goal=."}},
    {"me rock air\nair air home",
     "0H. ..$",
     NULL,
     {.legend = "free=air,wall=rock,start=me,goal=home"}},
    {"S 0.3 0\n0 0 G", "0H. ..$", NULL, {.legend = "wall=0.30000001"}},
    {"# 1 = free, 0 = wall\nS 0 1\n1 1 G", "0H. ..$", "f: free=1, as line 1 says (--legend", {0}},
    {"S01\n11G\nLegend: 0 is a wall", "0H. ..$", "wall=0, as line 3", {0}},
    {"wall=0 free=1\nS01\n11G", "0.H HH$", NULL, {.legend = "wall=1"}},
    {"W: wall, P: open, 3 = start, 2 = goal\n3WP\nPP2", "0H. ..$", "wall=W", {0}},
    {"Maze 1: open field, walls = 0\nS10\n00G", "0H. ..$", NULL, {0}},
    {"#****\n----*\n$****",
     "0.... HHHH. $....",
     "'-' is taken for the wall (adding free=- to --legend",
     {.legend = "free=*,start=#"}},
    {"S*-\n*XG", "0.. .H$", "'-' is taken to be free as well", {.legend = "free=*"}},
    {"S..*\n.*..\n...G", "0... .... ...$", "'.' is taken to be free as well", {.legend = "free=*"}},
    {"S002\n0200\n000G", "0... .... ...$", "'0' is taken to be free as well", {.legend = "free=2"}},
    {"S*-\n**G", "0.. ..$", NULL, {.legend = "free=*,-"}},
    {"A#.\n..B", "0H. ..$", "'B' is taken for the goal", {0}},
    {"SX#\n..G", "0HH ..$", "are taken for walls", {0}},
    {"S#.\nS.G", "0H. ..$", "cells marked 'S' are taken to be free", {.has_start = true}},
    {"S#.\n..G", "0#. ..$", NULL, {.walls = WALLS_KNOWN}},
    {"0#.\n..$", "0H. ..$", NULL, {.walls = WALLS_HIDDEN}},
};

START_TEST(symbols_get_their_meanings) {
    expect_case(&SYMBOLS[_i]);
}
END_TEST

static const LoadCase SURROUNDINGS[] = {
    {"Maze 101, seed 0\n=====\n\nS10\n00G\n\n0 = free, 1 = wall\n", "0H. ..$", NULL, {0}},
    {"#########\n# A maze\n#\n#########\nS#.\n..G\n# the end", "0H. ..$", NULL, {0}},
    {"# 1\nS1000\n0000G", "0H... ....$", "line 1 is taken for a remark", {0}},
    {"2024-01-10\nS10\n00G", "0H. ..$", "line 1 is taken for a remark", {0}},
    {"# 10 x 10\n0 1 0\n0 0 0", "0H$ ...", "line 1 is taken for a remark", {0}},
    {"100x100 grid\nS10\n00G", "0H. ..$", NULL, {0}},
    {"#REF!,#NAME?,#NUM!\nS,1,0\n0,0,G", "0H. ..$", "line 1 is taken for a remark", {0}},
    {"#REF!,#REF!,#REF!\n#REF!,#REF!,#REF!\nS,1,0\n0,0,G",
     "0H. ..$",
     "line 1 and 1 more are taken for remarks",
     {0}},
    {"S#.\n..G\nwry", "0H. ..$", "line 3 is taken for a remark", {0}},
    {"----\nS***\n**-G", "0... ..H$", "line 1 is taken for a remark", {.legend = "free=*"}},
    {"Test\nS#.\n..G", "0H. ..$", NULL, {0}},
    {"1\nS10\n00G", "0H. ..$", NULL, {.first_line = 2, .last_line = 3}},
    {"+---+\n|S#.|\n|..G|\n+---+", "0H. ..$", NULL, {0}},
    {"-------\n| Sx- |\n| --G |\n-------", "0H. ..$", NULL, {0}},
    {"┌───┐\n│S# │\n│  G│\n└───┘", "0H. ..$", NULL, {0}},
    {"---\nS#.\n..G\n---", "0H. ..$", NULL, {0}},
    {"---\nSx-\n--G\n---", "... 0H. ..$ ...", NULL, {0}},
    {"#####\n0.H.$\n.....", "##### 0.H.$ .....", NULL, {0}},
    {"| | 0 | 1 | 2 |\n|---|---|---|---|\n| 0 | S | 1 | 0 |\n| 1 | 0 | 0 | G |",
     "0H. ..$",
     NULL,
     {0}},
    {",0,1,2\n0,0,1,0\n1,0,0,0",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"   0  1  2\n0  S  1  0\n1  0  0  G", "0H. ..$", NULL, {0}},
    {"\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",0,0,0",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"0,1,2,3,4\nS,1,0,0,0\n0,0,0,0,G", "0H... ....$", NULL, {0}},
    {"0,1,2\n0,1,0\n0,0,0",
     "0H. ..$",
     "first row is taken for numbering",
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"0 1 2\n0 0 0\n3 0 0", ".H0 ... $..", "2 is taken", {0}},
    {"S 0 1\n0 0 0\n1 0 G", "0.H ... H.$", NULL, {0}},
    {"My maze,,,\n,,,\n,S,1,0\n,0,0,G\n,,,", "0H. ..$", NULL, {0}},
    {"[0, 1, 0]\n[0, 0, 0]",
     "0H. ..$",
     NULL,
     {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"S 1 0;\n0 0 G;", "0H. ..$", NULL, {0}},
    {"S10\r\r\n00G\r\r\n\x1a", "0H. ..$", NULL, {0}},
    {"S\u00a01\u00a00\n0\u00a00\u00a0G", "0H. ..$", NULL, {0}},
    {"S10\n000\n\n00G", "0H. ... ..$", "past the blank line 3", {0}},
    {"0100000000000010 0 0 3 3", "0H.. .... .... ..H$", "one line is read in rows of 4", {0}},
    {"S,1,0,0,0,G", "0H. ..$", NULL, {.columns = 3}},
};

START_TEST(titles_frames_and_numbering_are_not_cells) {
    expect_case(&SURROUNDINGS[_i]);
}
END_TEST

static const LoadCase BLANKS[] = {
    {"SX \n  G", "0H. ..$", NULL, {0}},
    {"SX\n\n X\n  G", "0H. ... .H. ..$", "rows of 3 (--columns", {0}},
    {"SX\nG", "0H.. $...", NULL, {.columns = 4}},
    {"SX \n G \nX  ", "0H. .$. H..", NULL, {0}},
    {"SX   \n  G  ", "0H. ..$", "rows of 3", {0}},
    {"S,X,\n,,G", "0H. ..$", NULL, {0}},
    {"S\tX\t\n\t\t\n\t\tG", "0H. ... ..$", NULL, {0}},
    {"# # # #\nS     G\n# # # #", "HHHH 0..$ HHHH", "--read-as packed", {0}},
    {"# #\nS G", "H.H 0.$", NULL, {.read_as = READ_AS_PACKED}},
    {"   \nSX \n  G", "... 0H. ..$", "blank lines at the edge", {0}},
};

START_TEST(blanks_may_be_free_cells) {
    expect_case(&BLANKS[_i]);
}
END_TEST

static const LoadCase DRAWN[] = {
    {"+---+\n|S| |\n|  G|\n+---+", "HHHHH H0H.H H..$H HHHHH", "each character", {0}},
    {"-----\n|S  |\n|-- |\n|G  |\n-----", "HHHHH H0..H HHH.H H$..H HHHHH", "each character", {0}},
    {"+--+--+\n|S    |\n+--+  +\n|G    |\n+--+--+",
     "HHHHHHH H0....H HHHH..H H$....H HHHHHHH",
     "each character",
     {0}},
    {"Maze 2x1\n\n  +  +--+\n  |     |\n  +--+  +\nseed 4",
     "H0.HHHH H.....H HHHH$.H",
     "the gaps in the outer wall",
     {0}},
    {"+-+-+\n    |\n+-+ +\n|\n+-+-+",
     "HHHHH 0...H HHH.H H...$ HHHHH",
     "a short line ends in free ones",
     {0}},
    {"┌─┬─┐\n│A│B│\n│ ╵ │\n└───┘", "HHHHH H0H$H H.H.H HHHHH", "'B' is taken for the goal", {0}},
    {"o---o---o\n| G     |\no---o   o\n| S     |\no---o---o",
     "HHHHHHHHH H.$.....H HHHHH...H H.0.....H HHHHHHHHH",
     "each character",
     {0}},
    {"•-•-•\n|S|G|\n• • •\n|   |\n•-•-•", "HHHHH H0H$H H.H.H H...H HHHHH", "each character", {0}},
    {".-.-.\n|S|G|\n. . .\n|   |\n.-.-.", "HHHHH H0H$H H.H.H H...H HHHHH", "each character", {0}},
    {"o-o-o\n|G G|\no-o o\n|S  |\no-o-o",
     "HHHHH H..$H HHH.H H0..H HHHHH",
     "of its 2 goals the nearest is taken, 3,1",
     {0}},
    {"o-o-o\n|SoG|\no o o\n|   |\no-o-o", NULL, "a maze of lines has only", {0}},
    {"+-+-+\n|S*G|\n+ +-+", "HHHHH H0.$H H.HHH", "each character", {.legend = "free=*"}},
    {"+---+---+\n| S |   |\n+---+---+\n|   | G |\n+---+---+", "0. .$", "rows of 2", {0}},
};

START_TEST(a_maze_of_lines_has_a_cell_for_each_character) {
    expect_case(&DRAWN[_i]);
}
END_TEST

#define SWAPS "1 is taken for a wall and 0 for free (--legend wall=0 swaps them)"

static const LoadCase INVERTED[] = {
    {"S1111\n00001\nG1111", "0HHHH ....H $HHHH", SWAPS, {0}},
    {"S1111\n00001\nG1111", "0.... HHHH. $....", NULL, {.legend = "wall=0"}},
    {"S1111\n00001\nG1111", "0HHHH ....H $HHHH", NULL, {.legend = "wall=1"}},
    {"1 = wall\nS1111\n00001\nG1111", "0HHHH ....H $HHHH", NULL, {0}},
    {"S100\n1100\n0100\n01G0", "0H.. HH.. .H.. .H$.", SWAPS, {0}},
    {"00000\n0S110\n01010\n01G10\n01110\n00000", "..... .0HH. .H.H. .H$H. .HHH. .....", SWAPS, {0}},
    {"11111\n1S0G1\n11111", "HHHHH H0.$H HHHHH", NULL, {0}},
    {"0111\n0011", "0HHH .$HH", NULL, {.has_start = true, .has_goal = true, .goal = {1, 1}}},
};

START_TEST(a_plausible_other_reading_is_named) {
    expect_case(&INVERTED[_i]);
}
END_TEST

static const LoadCase ENDPOINTS[] = {
    {"0 0\n2 1\n010\n000", "0H. ..$", "read as x y from 0 (--pairs row-col", {0}},
    {"010\n000\n(0, 0)\n(1, 2)", "0H. ..$", "read as row col from 0 (--pairs xy", {0}},
    {"2 3\n0 0\n1 2\n0 1 0\n0 0 0", "0H. ..$", "row col", {0}},
    {"3 3\n0 0\n1 1\n0 1 0\n0 0 0\n0 0 0", "0H. .$. ...", "x y", {0}},
    {"1 1 3 2\n010\n000",
     "0H. ..$",
     "the first pair, 1 1, is taken for the start",
     {.pairs = PAIRS_XY_FROM_1}},
    {"Goal (row, col): (0, 2)\nSTART (row, col): (1, 0)\n010\n000", ".H$ 0..", NULL, {0}},
    {"0.\n..\ngoal x=0 y=0", "0. ..", NULL, {0}},
    {"start_row=0\nstart_col=2\ngoal_row=2\ngoal_col=1\n000\n010\n000", "..0 .H. .$.", NULL, {0}},
    {"startY: 0\ngoalX: 1\nstartX: 2\ngoalY: 2\n000\n010\n000", "..0 .H. .$.", NULL, {0}},
    {"start x=2 y=0\ngoal row=2 col=1\n000\n010\n000", "..0 .H. .$.", NULL, {0}},
    {"Start: 0, 2 (row, col)\nGoal: 2, 1 (row, col)\n000\n010\n000", "..0 .H. .$.", NULL, {0}},
    {"# coordinates are (row, col)\n0 2\n2 1\n000\n010\n000",
     "..0 .H. .$.",
     "f: the first pair, 0 2,",
     {0}},
    {"2 rows 3 columns\nS10\n00G\n1 2", "0H. ..$", NULL, {0}},
    {"3x2\nS10\n00G", "0H. ..$", NULL, {0}},
    {"9 9\n9 9\n010\n000", "0H. ..$", NULL, {.has_start = true, .has_goal = true, .goal = {2, 1}}},
    {"0111\n1000\n1110", ".HHH H0.. HHH$", "largest open region", {0}},
    {"###.#\n#...#\n#.#..\n#####",
     "HHH0H H...H H.H.$ HHHHH",
     "the gaps in the outer wall, 3,0 and 4,2",
     {0}},
    {"11101\n11001\n01001\n11111",
     "HHH0H HH..H .H$.H HHHHH",
     "no path joins the gaps in the outer wall, 3,0 and 0,2",
     {0}},
    {"#.#.#\n#...#\n#.#..\n#####", "H0H.H H...H H.H.$ HHHHH", "far apart", {0}},
    {"010\n000",
     "$H. ..0",
     NULL,
     {.has_start = true, .start = {3, 2}, .start_is_name = true, .has_goal = true}},
    {"S10\n000", "0H$ ...", "no goal is given", {0}},
};

START_TEST(endpoints_come_from_the_best_source) {
    expect_case(&ENDPOINTS[_i]);
}
END_TEST

static const LoadCase FAULTS[] = {
    {"", NULL, "f: the file is empty", {0}},
    {" \r\n", NULL, "f: the file is empty", {0}},
    {"Just some words.", NULL, "f: has no grid", {0}},
    {"0100\n00100\n00000\n00000", NULL, "f:1: ragged rows: this one has 4 cells, not 5", {0}},
    {"0 1 0 0 0\n0 0 0 0 0\n0 1", NULL, "f:3: ragged", {0}},
    {"0 1 0 0 0\n0 0 0 0 0\n0 1 0 0", NULL, "f:3: ragged", {0}},
    {"S.#..\n.....\n....G\n#", NULL, "f:4: ragged", {0}},
    {"0,1,0,0\n0 0 0 0\n0 1 0 0", NULL, "f:1: ragged", {0}},
    {"0 1 0 0  # the top row\n0 0 0 0\n0 1 0 0", NULL, "f:1: text among the rows", {0}},
    {"S.#.\n....\nsecond part\n...G", NULL, "f:3: text among", {0}},
    {"S X  \n X\n    G", NULL, "f:2: ragged", {0}},
    {"S..#.ZQJ.#.\n..#........\n..........G", NULL, "f:1: unknown symbol 'Z' in cell 5,0", {0}},
    {"0 1 0\n0 7 0\n0 0 0", NULL, "f:2: unknown symbol '7'", {0}},
    {"0 1 0\n0 0.5 0\n2 0 0", NULL, "f:2: unknown symbol '0.5'", {0}},
    {"0 1 0\n0 0 0\n0 0 1 # this is the last row", NULL, "f:3: text among", {0}},
    {"4x4\nS10\n00G", NULL, "f:1: the size is given as 4x4, but the grid is 3x2", {0}},
    {"2 1 0\n0 ? 3", NULL, "f:2: unknown symbol '?'", {0}},
    {"x,y,blocked\n0,0,0\n0,1,1\n1,0,0", NULL, "f:2: a list of coordinates", {0}},
    {"S..o\n.oo.\n...G", NULL, "f:1: '.' and 'o' both usually mean free", {0}},
    {"S,#DIV/0!,0,0\n0,0,1,0\n1,0,0,G", NULL, "f:1: unknown symbol '#div/0!'", {0}},
    {"SFFF\nFHFH\nHFFG", NULL, "f:1: unknown symbol 'F'", {0}},
    {"1 1 X\n1 5 5\n1 1 1", NULL, "f:2: unknown symbol '5'", {0}},
    {"0 255 255\n0 0 0", NULL, "f:1: unknown symbol '255'", {0}},
    {"0,1,0\n0,,0\n0,0,0", NULL, "f:2: cell 1,1 is empty", {0}},
    {"0100\n0-00", NULL, "f:2: unknown symbol '-'", {0}},
    {"WPRWP\nPRWWP", NULL, "f:1: these look like rows", {0}},
    {"S#.\nS.G", NULL, "f:2: a second start", {0}},
    {"0..\n.0$", NULL, "f:2: a second start", {0}},
    {"111\n111", NULL, "every cell is a wall", {0}},
    {"1 1\n0 0\n000\n010\n000", NULL, "f:1: the start, 1 1, is inside a wall", {0}},
    {"1 1\n3 3\n000\n000\n000",
     NULL,
     "f:2: the goal, 3 3, is off the 3x3 grid; the file looks 1-based",
     {0}},
    {"4 4\nS100\n0000\n000G", NULL, "f:1: the goal, 4 4, is off the 4x3 grid", {0}},
    {"S10\n00G", NULL, "--start 1,0 is inside a wall", {.has_start = true, .start = {1, 0}}},
    {"S10\n00G", NULL, "--goal 3,0 is off the grid", {.has_goal = true, .goal = {3, 0}}},
    {"width 3\nheight 3\n0..\n..$", NULL, "f:2: the height is given as 3, but there are 2", {0}},
    {"width 100000\nheight 100000\n0$", NULL, "f:1: the size is 100000x100000", {0}},
    {"0 1 ... 0\n0 0 ... 1", NULL, "f:1: '...' stands for", {0}},
    {"x,y\n3,4\n5,6\n1,1\n0,9", NULL, "f:2: a list of coordinates", {0}},
    {"[(0, 0), (0, 1), (1, 1), (2, 1), (2, 2)]", NULL, "f:1: a list of coordinates", {0}},
    {"1 2\n3 4\n5 6\n7 8", NULL, "f:1: a list of coordinates", {0}},
    {"Walls\n(0, 1)\n(2, 1)\n(2, 3)\n(4, 0)", NULL, "f:2: a list of coordinates", {0}},
    {"(0, 1) -> (2, 1) -> (2, 3) -> (4, 0)", NULL, "f:1: a list of coordinates", {0}},
    {"0,0,0\n0,2,1\n2,3,0\n4,0,1", NULL, "f:1: a list of coordinates", {0}},
    {"0,1,0,0\n0,0,1,0\n1,0,0,0\nTotal,1,1,0",
     NULL,
     "f:4: a row of totals, not of cells; delete it, or say --lines 1-3",
     {0}},
    {",0,1,2\n0,0,1,0\n1,0,0,1\nSum,0,1,1", NULL, "f:4: a row of totals", {0}},
    {"a,b,c,Total\n0,1,1,2\n1,0,1,2\n1,1,1,3", NULL, "f:1: the last column holds totals", {0}},
    {"P2\n3 2\n255\n0 255 255\n255 255 0",
     NULL,
     "f: is a PGM image, not a map; this makes a wall",
     {0}},
    {"P5\n# GIMP\n2 2\n255\n\xfe\xfe\xcd\x01", NULL, "is a PGM image", {0}},
    {"\x89PNG\r\n", NULL, "is a PNG image", {0}},
    {" _ _ _\n|_  | |\n|_ _ _|", NULL, "is a maze of _ and |", {0}},
    {"+--+--+\n|S *  |\n+--+  +\n|G    |\n+--+--+", NULL, "f:1: a maze of lines has only", {0}},
    {"+--+--+\n|S    |\n+  +  +\n|  ?  |\n+  +  +\n|G    |\n+--+--+",
     NULL,
     "f:4: a maze of lines",
     {0}},
    {"110\n011",
     NULL,
     "--start 0,0 is inside a wall (--clear-endpoints frees it); if 1 is free and 0 a wall, say "
     "--legend wall=0",
     {.has_start = true}},
    {"S10\n00G",
     NULL,
     "--goal A2 is inside a wall",
     {.has_goal = true, .goal = {2, 1}, .goal_is_name = true}},
    {"S10\n00G",
     NULL,
     "--goal C1 is off the grid, which runs from A1 to B3",
     {.has_goal = true, .goal = {1, 3}, .goal_is_name = true}},
};

START_TEST(faults_are_refused_with_line_and_cause) {
    expect_case(&FAULTS[_i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, symbols_get_their_meanings, 0, COUNT_OF(SYMBOLS));
    tcase_add_loop_test(tests, titles_frames_and_numbering_are_not_cells, 0,
                        COUNT_OF(SURROUNDINGS));
    tcase_add_loop_test(tests, a_maze_of_lines_has_a_cell_for_each_character, 0, COUNT_OF(DRAWN));
    tcase_add_loop_test(tests, a_plausible_other_reading_is_named, 0, COUNT_OF(INVERTED));
    tcase_add_loop_test(tests, blanks_may_be_free_cells, 0, COUNT_OF(BLANKS));
    tcase_add_loop_test(tests, endpoints_come_from_the_best_source, 0, COUNT_OF(ENDPOINTS));
    tcase_add_loop_test(tests, faults_are_refused_with_line_and_cause, 0, COUNT_OF(FAULTS));
}
