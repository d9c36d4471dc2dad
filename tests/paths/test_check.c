/* fogpath check, as a grader would use it. */
#include "search/algorithms.h"
#include "support/harness.h"

#include <string.h>

/* 4x2 cells with walls at 2,1 and 4,2, from 4,1 to 1,3. */
static const char VERTEX_MAP[] =
    "4 1\n1 3\n4 2\n1 1 0\n1 2 0\n2 1 1\n2 2 0\n3 1 0\n3 2 0\n4 1 0\n4 2 1\n";
static const char CELL_MAP[] = "0....\n.HH..\n...H$\n";

static Outcome check(const char *options, const char *path) {
    write_file("vertex", VERTEX_MAP);
    write_file("cells", CELL_MAP);
    write_file("p", path);
    return shell("fogpath check %s p", options);
}

static const struct {
    const char *options, *path;
    int status;
    const char *says;
} CASES[] = {
    {"vertex", "4 1\n3 2\n1 3", 0,
     "p: legal in the any-angle world; 3 points, length 3.650282\n  it is a shortest path\n"},
    {"vertex", "4 1\n3 2\n2 3\n1 3", 0,
     "0.178146 (4.88%) longer than the shortest path, 3.650282\n  it is a shortest path along grid "
     "edges\n"},
    {"vertex", "4 1\n4 1\n3 2\n1.5 2.75\n1 3\n1 3", 0, "it is a shortest path\n"},
    {"vertex", "4 1\n1 3", 1, "segment 1, (4, 1) to (1, 3), enters the wall at (2, 1)\n"},
    {"vertex", "4 1\n1 1\n1 3", 1, "runs between the wall at (2, 1) and the edge of the map"},
    {"vertex", "4 1\n3 4\n1 3", 1, "segment 1, (4, 1) to (3, 4), ends off the map"},
    {"vertex", "4 1\n1e300 4\n1 3", 1, "ends off the map"},
    {"vertex", "no path", 1, "it says that there is no path, but there is one"},
    {"vertex", "4 1\n3 2", 1, "it ends at (3, 2), but the goal is (1, 3)"},
    {"vertex", "3 2\n1 3", 1, "hint: it is legal once both the start and the goal are listed"},
    {"vertex", "1 3\n3 2\n4 1", 1, "reversed (goal first); with --reverse it is legal"},
    {"vertex", "1 3\n4 1", 1, "with --reverse it joins start to goal"},
    {"vertex", "1 4\n2 3\n3 1", 1, "transposed (row, column); with --transpose it is legal"},
    {"vertex", "3 0\n2 1\n0 2", 1, "numbered one too low; with --shift 1 it is legal"},
    {"vertex", "2 0\n1 2\n0 3", 1, "with --reverse --transpose --shift 1 it is legal"},
    {"vertex --reverse --transpose --shift 1", "2 0\n1 2\n0 3", 0, "it is a shortest path"},
    {"vertex --reverse", "4 1\n3 2\n1 3", 1, "hint: it is legal as it is written"},
    {"cells", "0 0\n4 0\n4 2", 0, "legal in the fog world; 3 points, length 6.000000"},
    {"cells", "1 1\n5 1\n5 3", 1, "numbered one too high; with --shift -1 it is legal"},
    {"cells", ".5 .5\n4.5 .5\n4.5 2.5", 1, "centres of cells; with --shift -0.5 it is legal"},
    {"cells", "0 0\n0 2\n4 2", 1, "segment 2, (0, 2) to (4, 2), enters the wall at (3, 2)"},
    {"cells", "0 0\n2.5 0\n4 0\n4 2", 1, "does not join two cells"},
    {"cells", "0 0\n3 0\n4 1\n4 2", 1, "is not along a row or a column"},
    {"cells", "0 0\n3 0\n4 1\n4 2", 1, "try -a cell-astar"},
    {"cells", "0 0\n2 0\n3 1\n4 2", 1, "try -a cell-astar,corners=any, or corners=one"},
    {"cells", "0 0\n0 2\n2 2\n3 1\n4 2", 1, "between walls: try -a cell-astar,corners=any"},
    {"cells -a bfs,moves=4", "0 0\n0 2\n2 2\n3 1\n4 2", 1, "try moves=8 with corners=any"},
    {"cells", "0 2\n4 2\n4 0", 0, "shortest path\n  it is read with y counted from the bottom\n"},
    {"cells --y-up", "0 2\n4 2\n4 0", 0, "it is a shortest path"},
    {"cells --y-up", "0 0\n4 0\n4 2", 1, "hint: it is legal as it is written"},
    {"cells --y-up", "East East East East South South", 0, "it is a shortest path"},
    {"cells --reverse", "4 0\n4 2\n0 2", 0, "it is read with y counted from the bottom"},
    {"cells", "4 0\n4 2\n0 2", 1, "with --reverse --y-up it is legal"},
    {"cells", "0 2\n0 0\n4 0", 1, "(y from the bottom); with --y-up it joins start to goal"},
    {"vertex", "4 3\n3 2\n1 1", 0, "it is read with y counted from the bottom"},
    {"cells", "BFS\n<Node (4, 2)> 9\n['right', 'right', 'right', 'right', 'down', 'down']", 0,
     "p: legal"},
    {"cells", "BFS\n<Node (4, 2)> 9\n['down', 'right']", 1, "enters the wall at (1, 1)"},
    {"cells", "r,r,r,r,d,d", 0, "legal in the fog world; 7 points, length 6.000000"},
    {"cells", "['South', 'East']", 1, "segment 2, (0, 1) to (1, 1), enters the wall at (1, 1)"},
    {"cells --reverse", "d d r r r r", 0, "it is a shortest path"},
    {"cells", "A1 A5 C5", 0, "it is a shortest path"},
    {"vertex", "[A4, B3, C1]", 0, "it is a shortest path"},
    {"cells", "(4,2) (4,1) (4,0) (3,0) (2,0) (1,0)", 1,
     "with --reverse it is legal once both the start and the goal are listed"},
    {"cells", "Path found: []", 1, "it says that there is no path, but there is one"},
    {"cells", "Path found: [(0,0), (4,0), (4,2)]\nVisited: [(0,0), (0,1), (1,0)]", 0, "p: legal"},
    {"cells", "[(0,0), (0,1), (1,0), (2,0)]\n[(0,0), (4,0), (4,2)]", 0, "p:2: legal"},
    {"cells", "A* path: (0,0) (4,0) (4,2)\nDFS path: (0,0) (0,2) (4,2)", 1,
     "p:2: DFS path: illegal"},
    {"cells -a cell-astar,moves=4", "0 0\n3 0\n4 1\n4 2", 1, "try --moves 8"},
    {"cells -a cell-astar", "0 0\n2 0\n3 1\n4 2", 1, "try --corners one"},
    {"cells -a cell-astar,corners=one", "0 0\n2 0\n3 1\n4 2", 0, "it is a shortest path"},
    {"cells -a jps", "0 0\n3 0\n4 1\n4 2", 0, "length 5.414214\n  it is a shortest path"},
    {"cells -a jps", "0 0\n2 0\n3 1\n4 1\n4 2", 1, "cuts the corner of the wall at (2, 1)"},
    {"cells -a jps", "0 0\n3 0\n4 2", 1, "try -a theta"},
    {"cells -a anya", "0 0\n2 1\n2 2\n4 2", 1, "runs between the walls at (1, 1) and (2, 1)"},
    {"cells -a anya", "0 0\n1 2\n4 2", 0, "longer than the shortest path"},
    {"cells -a anya,no-squeeze", "0 0\n1 2\n4 2", 1,
     "squeezes between the walls at (2, 1) and (3, 2)"},
    {"cells -a anya --no-squeeze", "0 0\n1 2\n4 2", 1, "it is legal without no-squeeze"},
};

START_TEST(verdicts_faults_and_hints) {
    const Outcome outcome = check(CASES[_i].options, CASES[_i].path);
    assert_contains(outcome.out, CASES[_i].says);
    ck_assert_int_eq(outcome.status, CASES[_i].status);
    ck_assert_str_eq(outcome.err, "");
}
END_TEST

START_TEST(it_reads_what_run_prints) {
    static const char *const formats[] = {"text --trace", "json --trace", "csv"};
    const char *name = algorithm_at((size_t)_i)->name;
    write_file("a (2) map", CELL_MAP);
    write_file("shut", "0HH.\nHHH$\n");
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const char *line =
            "fogpath run -a %s --path --format %s %s | fogpath check -a %s --format json %s -";
        const Outcome outcome = shell(line, name, formats[i], "a*", name, "a*");
        const char *run = shell("fogpath run -a %s --format json a*", name).out;
        ck_assert_msg(outcome.status == 0, "%s%s", outcome.out, outcome.err);
        ck_assert_double_eq_tol(json_number(outcome.out, "length"), json_number(run, "length"),
                                1e-9);
        if (i < 2)
            assert_contains(shell(line, name, formats[i], "shut", name, "shut").out,
                            "\"legal\":true");
    }
}
END_TEST

START_TEST(json_and_csv_name_the_segment_and_the_wall) {
    assert_contains(check("vertex --format json", "4 1\n4 2\n3 1\n1 3").out,
                    "\"faults\":1,\"fault\":\"hits-wall\",\"segment\":3,\"from\":[3,1],\"to\":[1,3]"
                    ",\"wall\":[2,1],");
    const char *legal = check("vertex --format json", "4 1\n3 2\n2 3\n1 3").out;
    assert_contains(legal, "\"legal\":true,\"shortest\":false,\"points\":4,");
    assert_contains(legal, "\"wall\":null");
    ck_assert_double_eq_tol(json_number(legal, "ratio"), 3.828427 / 3.650282, 1e-6);
    ck_assert_double_eq_tol(json_number(legal, "grid_optimal"), 3.828427, 1e-6);

    write_file("=q", "4 1\n1 3");
    const Outcome csv = shell("fogpath check --format csv vertex p =q");
    ck_assert_int_eq(csv.status, 1);
    assert_contains(csv.out,
                    "segment,from_x,from_y,to_x,to_y,wall_x,wall_y,message,hint\nvertex,p,");
    assert_contains(csv.out, "'=q");
    assert_contains(csv.out, ",hits-wall,1,4,1,1,3,2,1,");
}
END_TEST

START_TEST(a_bad_file_is_reported_and_the_rest_are_judged) {
    write_file("bad", "4 1\n3\n1 3\n");
    const Outcome outcome = check("vertex bad missing", "4 1\n3 2\n1 3");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "bad:2: expected a point");
    assert_contains(outcome.err, "missing: ");
    assert_contains(outcome.out, "p: legal");
    assert_contains(shell("fogpath check vertex").err, "give a map and a file with a path");
    assert_contains(shell("fogpath check - -").err, "only one file can be standard input");
}
END_TEST

START_TEST(no_path_is_called_illegal_on_a_guess) {
    static const char *const outputs[] = {
        "Agent at (0, 0)\nWall at (1, 1)\nAgent at (4, 2)\n",
        "first: [(0, 0), (1, 1)]\nsecond: [(0, 0), (0, 2), (4, 2)]\n",
        "<Node (4, 2)> 9\n9 nodes\n",
        "5 3 size\n2 2\n4 4\n",
    };
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        const Outcome outcome = check("cells", outputs[i]);
        ck_assert_int_eq(outcome.status, 2);
        assert_contains(outcome.err, "print 'path:' before the path");
        ck_assert_str_eq(outcome.out, "");
    }
}
END_TEST

/* The wall at 3,0 cannot be seen from the start, so an honest agent walks up to it. */
START_TEST(a_trail_in_the_fog_is_measured_by_what_was_seen) {
    write_file("m", "0..H$\n.HHH.\n.....\n");
    const Outcome honest = shell("echo r r l l d d r r r r u u | fogpath check m -");
    assert_contains(honest.out, "it is honest");
    assert_contains(honest.out, "knew every wall would need 8 moves");
    ck_assert(honest.status == 0 && strstr(honest.out, "longer") == NULL);

    const Outcome cheat = shell("echo d d r r r r u u | fogpath check m -");
    assert_contains(cheat.out, "(sees-hidden-walls)");
    assert_contains(cheat.out, "move 1 goes from 0,0 to 0,1");
    ck_assert(cheat.status == 0 && strstr(cheat.out, "is a shortest") == NULL);
    assert_contains(shell("echo d d r r r r u u | fogpath check --format json m -").out,
                    "\"causes\":[\"sees-hidden-walls\"]");
    assert_contains(shell("echo d d r r r r u u | fogpath check --walls known m -").out,
                    "is a shortest");
}
END_TEST

START_TEST(a_trail_may_stop_only_where_it_has_seen_that_there_is_no_path) {
    write_file("m", "0..H$\n");
    const Outcome stuck = shell("echo r r | fogpath check m -");
    assert_contains(stuck.out, "stops short of the goal, which cannot be reached");
    ck_assert_int_eq(stuck.status, 0);
    ck_assert_int_eq(shell("echo 0,0 1,0 | fogpath check m -").status, 1);
}
END_TEST

START_TEST(on_terrain_the_cheapest_path_is_the_measure) {
    write_file("m", "SwG\n...\n");
    const char *line = "echo %s | fogpath check --costs w=9 -a dijkstra,moves=4 --format %s m -";
    assert_contains(shell(line, "r r", "text").out, "cost 10.000000\n  6.000000 (150.00%) dearer");
    assert_contains(shell(line, "d r r u", "text").out, "it is a cheapest path");
    ck_assert_double_eq(json_number(shell(line, "r r", "json").out, "cost"), 10);
    assert_contains(shell(line, "r r", "csv").out, ",hint,cost\n");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, no_path_is_called_illegal_on_a_guess);
    tcase_add_test(tests, a_trail_in_the_fog_is_measured_by_what_was_seen);
    tcase_add_test(tests, a_trail_may_stop_only_where_it_has_seen_that_there_is_no_path);
    tcase_add_test(tests, on_terrain_the_cheapest_path_is_the_measure);
    tcase_add_loop_test(tests, verdicts_faults_and_hints, 0, COUNT_OF(CASES));
    tcase_add_loop_test(tests, it_reads_what_run_prints, 0, (int)algorithm_count());
    tcase_add_test(tests, json_and_csv_name_the_segment_and_the_wall);
    tcase_add_test(tests, a_bad_file_is_reported_and_the_rest_are_judged);
}
