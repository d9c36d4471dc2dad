/* Maps as users name them: folders, files of several grids, shipped maps, and fogpath convert. */
#include "support/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The first field of each row. */
static const char *names_run(const char *maps) {
    return shell("fogpath run %s --format csv | sed -e 1d -e 's/,.*//' | tr '\\n' ' '", maps).out;
}

START_TEST(a_folder_is_its_maps_in_natural_order) {
    shell("mkdir d d/inner empty; for f in m10 m2 m02b m1.txt .hidden README.md a.scen; do "
          "echo '0.$' >d/$f; done; echo '0?$' >d/m3");
    ck_assert_str_eq(names_run("d"), "d/m1.txt d/m2 d/m02b d/m10 ");
    const Outcome outcome = shell("fogpath run d/ missing empty");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.out, "d/m10: ");
    assert_contains(outcome.err, "d/m3:1: unknown symbol '?'");
    assert_contains(outcome.err, "missing: No such file");
    assert_contains(outcome.err, "empty: the folder has no maps");
}
END_TEST

static const char *const TWO_GRIDS[] = {
    "[[[2,1,0],[0,0,3]],\n[[3,0,0],[1,1,2]]]",
    "S10\n00G\n\nG00\n11S\n",
    "0 = wall\nS01\n11G\n\nG11\n00S\n",
    "Maze 1\n0 0\n2 1\n010\n000\nMaze 2\n2 1\n0 0\n000\n110\n",
    "Maze 1\n010\n000\n0 0 2 1\n\nMaze 2\n000\n110\n2 1 0 0\n",
};

START_TEST(each_grid_of_a_file_has_a_name) {
    write_file("two", TWO_GRIDS[_i]);
    ck_assert_str_eq(names_run("two two#2"), "two#1 two#2 two#2 ");
    ck_assert_str_eq(shell("fogpath convert two#1 --to ascii").out, "0H.\n..$\n");
    ck_assert_str_eq(shell("cat two | fogpath convert --to ascii -o out -- -").out, "");
    ck_assert_str_eq(read_file("out/input-2.txt"), "$..\nHH0\n");
    assert_contains(shell("fogpath run two#3").err, "two: has 2 grids, so no #3");
    assert_contains(shell("fogpath convert two --to ascii").err, "2 maps need a folder");
}
END_TEST

/* One grid of each could be read another way by itself. */
static const struct {
    const char *text, *grid, *ascii;
} ONE_CONVENTION[] = {
    {"{\"1\":{\"Start\":[0,2],\"Target\":[2,1],\"Maze\":[[0,0,0],[0,0,0],[1,0,0]]},"
     "\"2\":{\"Start\":[0,2],\"Target\":[2,1],\"Maze\":[[0,0,0],[0,0,0],[0,0,0]]}}",
     "2", "..0\n...\n.$.\n"},
    {"Maze 1\n0 2\n2 1\n000\n000\n000\nMaze 2\n0 2\n2 1\n000\n000\n100\n", "1", "..0\n...\n.$.\n"},
    {"Pairs are (row, col)\nMaze 1\n0 2\n2 1\n000\n000\n000\nMaze 2\n0 2\n2 1\n000\n000\n000\n",
     "2", "..0\n...\n.$.\n"},
    {"maze\n0 0 1 0\n1 0 0 0\n2 0 0 0\n3 0 1 0\nmaze\n2 0 0 0\n0 0 0 0\n0 0 0 0\n0 0 0 3\nmaze\n3 "
     "0 0 0\n0 0 0 0\n0 0 0 0\n0 0 0 2\n",
     "1", "..H.\nH...\n0...\n$.H.\n"},
    {"Maze 1\n# # #\nS # G\n#   #\nMaze 2\n## ##\nS#  G\n#####\nMaze 3\n#####\nS  #G\n#####\n", "1",
     "H.H.H\n0.H.$\nH...H\n"},
    {"+-+-+\n|S G|\n+ +-+\n\n+-+ +\n|G S|\n+-+-+\n", "2", "HHH.H\nH$.0H\nHHHHH\n"},
};

START_TEST(a_convention_is_decided_once_a_file) {
    write_file("f", ONE_CONVENTION[_i].text);
    ck_assert_str_eq(shell("fogpath convert f#%s --to ascii", ONE_CONVENTION[_i].grid).out,
                     ONE_CONVENTION[_i].ascii);
}
END_TEST

START_TEST(a_grid_that_breaks_the_convention_is_refused) {
    const char *grid = "Maze\n0 2\n2 2\n00%d\n000\n%d00\n";
    write_file("f",
               text_of("%s%s%s", text_of(grid, 0, 1), text_of(grid, 1, 0), text_of(grid, 0, 1)));
    ck_assert_str_eq(names_run("f"), "f#1 f#3 ");
    assert_contains(shell("fogpath run f#2").err,
                    "f#2:8: the start, 0 2, is inside a wall; --start");
}
END_TEST

START_TEST(walls_under_typed_endpoints_are_cleared_with_one_notice) {
    write_file("f", "[[[0,0,0],[0,1,0]], [[1,0,0],[0,1,0]], [[1,0,0],[0,1,1]]]");
    const char *ends = "--start 0,0 --goal 2,1";
    assert_contains(shell("fogpath run f %s", ends).err,
                    "f#2: --start 0,0 is inside a wall (--clear-endpoints frees it)");
    const Outcome all = shell("fogpath run f %s --clear-endpoints", ends);
    ck_assert_int_eq(all.status, 0);
    ck_assert_str_eq(
        all.err,
        "fogpath: f: a wall under --start or --goal is freed in 2 of the file's 3 grids\n");
    const Outcome one = shell("fogpath convert f#3 --to ascii %s --clear-endpoints", ends);
    ck_assert_str_eq(one.out, "0..\n.H$\n");
    ck_assert_str_eq(one.err, "fogpath: f#3: a wall under --start or --goal is freed\n");
    ck_assert_str_eq(shell("fogpath run f#1 %s --clear-endpoints", ends).err, "");
    assert_contains(shell("fogpath run f#1 --goal 3,1 --clear-endpoints").err, "is off the grid");

    write_file("v", "1 1\n3 2\n2 1\n1 1 1\n2 1 0\n");
    ck_assert_str_eq(shell("fogpath convert v --to ascii --start 1,1 --clear-endpoints").out,
                     "0$\n");
}
END_TEST

START_TEST(the_advice_for_a_pickle_works) {
    if (!have_program("python3"))
        return;
    shell("python3 -c \"import pickle; pickle.dump([[2, 1, 0], [0, 0, 3]], open('my maze.pkl', "
          "'wb'))\"");
    ck_assert_int_eq(shell("%s", strstr(shell("fogpath run 'my maze.pkl'").err, "python3")).status,
                     0);
    ck_assert_str_eq(shell("fogpath convert map.json --to ascii").out, "0H.\n..$\n");
    assert_contains(shell("cp my* '$(x).pkl'; fogpath run '$(x).pkl'").err, "open('FILE', 'rb')");
}
END_TEST

START_TEST(points_may_be_typed_as_names) {
    write_file("cells", "...\n...\n");
    ck_assert_str_eq(shell("fogpath convert cells --to ascii --start B3 --goal a2").out,
                     ".$.\n..0\n");
    write_file("vertices", "1 1\n1 1\n2 1\n");
    assert_contains(shell("fogpath convert vertices --to vertex --start B3 --goal A2").out,
                    "3 2\n2 1\n2 1\n");
    assert_contains(shell("fogpath run vertices --goal C1").err, "runs from A1 to B3");
}
END_TEST

START_TEST(shipped_maps_are_found_from_anywhere) {
    shell("mkdir -p moved/bin moved/share/fogpath; cp \"$FOGPATH_BUILD/fogpath\" moved/bin; "
          "ln -s \"$FOGPATH_SOURCE/maps\" moved/share/fogpath/maps");
    const Outcome outcome = shell("moved/bin/fogpath run fog/dfs-01.txt maps/examples/ties.txt");
    ck_assert_int_eq(outcome.status, 0);
    assert_contains(outcome.out, "maps/examples/ties.txt: forward: reached, length 8");
    assert_contains(shell("moved/bin/fogpath run examples").out, "examples/detour.txt: ");
    shell("mkdir examples; echo '0$' >examples/ties.txt");
    assert_contains(shell("moved/bin/fogpath run examples/ties.txt").out, "length 1,");
}
END_TEST

START_TEST(convert_says_what_is_lost) {
    write_file("cells", "0#.\n.H$\n");
    Outcome outcome = shell("fogpath convert cells --to movingai");
    ck_assert_str_eq(outcome.out, "type octile\nheight 2\nwidth 3\nmap\n.@.\n.@.\n");
    assert_contains(outcome.err, "pass --start 0,0 --goal 2,1; the format cannot say which walls");
    ck_assert_str_eq(shell("fogpath convert cells --to vertex").out,
                     "1 1\n3 2\n3 2\n1 1 0\n1 2 0\n2 1 1\n2 2 1\n3 1 0\n3 2 0\n");
    write_file("vertices", "1 1\n4 3\n3 2\n1 1 1\n");
    outcome = shell("fogpath convert vertices --to ascii");
    ck_assert_str_eq(outcome.out, "H..\n..$\n");
    assert_contains(outcome.err, "the start touches no free cell");
    assert_contains(outcome.err, "the goal, vertex 4,3, becomes cell 2,1");
}
END_TEST

START_TEST(convert_never_loses_a_file) {
    shell("echo '0$' >a.txt; echo 'S.G' >a.csv; echo old >out");
    ck_assert_int_eq(shell("fogpath convert a.txt --to ascii -o out").status, 2);
    ck_assert_int_eq(shell("ulimit -f 0; fogpath convert a.txt --to ascii -fo out").status, 2);
    ck_assert_str_eq(read_file("out"), "old\n");
    ck_assert_int_eq(shell("fogpath convert a.txt --to ascii -fo out").status, 0);
    ck_assert_str_eq(read_file("out"), "0$\n");
    assert_contains(shell("fogpath convert a.txt a.csv --to ascii -fo d").err, "already become");
    ck_assert_str_eq(read_file("d/a.txt"), "0$\n");
    ck_assert_int_eq(shell("fogpath convert a.txt --to ascii >&-").status, 2);
}
END_TEST

/* Each run needs about 35 MiB. A sanitizer cannot start at all under such a limit. */
START_TEST(threads_fit_a_limit_on_addresses) {
    if (shell("ulimit -v 262144 && fogpath --version").status != 0) {
        puts("skipped: ulimit -v");
        return;
    }
    shell("fogpath generate random --size 2001x2001 --density 0.05 -o d");
    const Outcome outcome = shell("ulimit -v 262144; fogpath run -j4 d d d d d d d d");
    ck_assert_msg(outcome.status == 0, "%s", outcome.err);
}
END_TEST

static const char *const BEYOND_LIMITS[][2] = {
    {"head -c 1000000 /dev/zero | tr '\\0' '['", ":1: brackets are nested"},
    {"yes 0101 | head -n 8193", ":8193: the grid is taller than the limit"},
    {"head -c 8193 /dev/zero | tr '\\0' .", ":1: one line of 8193 cells"},
    {"dd if=/dev/null of=f bs=1024 seek=1048577", "larger than the limit of 1 GiB"},
    {"printf '\\200\\004\\225'", "pickle"},
};

START_TEST(limits_are_refused) {
    const Outcome outcome = shell("(%s) >f; fogpath run f", BEYOND_LIMITS[_i][0]);
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, BEYOND_LIMITS[_i][1]);
}
END_TEST

static const char *const BAD_OPTIONS[] = {"--legend wal=#", "--legend wall=#,free=#",
                                          "--legend x",     "--lines 3",
                                          "--lines 4-2",    "--columns 0",
                                          "--costs r",      "--costs r=0",
                                          "--costs r=-1",   "--costs =2",
                                          "--costs r=1e9",  "--costs r=1,r=2",
                                          "--start 3B"};

START_TEST(bad_options_are_usage_errors) {
    const Outcome outcome = shell("echo '0$' | fogpath run - %s", BAD_OPTIONS[_i]);
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "--help");
}
END_TEST

enum { TABLE_COLUMNS = 8 };

/* Splits the next row of a table of right answers; its heading comes first. */
static bool next_row(FILE *table, char line[BUFSIZ], const char *fields[TABLE_COLUMNS]) {
    if (fgets(line, BUFSIZ, table) == NULL)
        return false;
    for (size_t i = 0; i < TABLE_COLUMNS; i++) {
        const char *field = strtok(i == 0 ? line : NULL, "\t\n");
        fields[i] = field != NULL ? field : "";
    }
    return true;
}

static void check_matrix(const char *path, const char *const *fields) {
    const bool given = strstr(fields[7], "pass --start") != NULL;
    const char *json = shell("fogpath run %s --optimal --format json %s | head -n 1", path,
                             given ? text_of("--start %s --goal %s", fields[4], fields[5]) : "")
                           .out;
    assert_contains(
        json, text_of("\"width\":%s,\"height\":%s,\"walls\":%s,", fields[1], fields[2], fields[3]));
    assert_contains(json, text_of("\"start\":[%s],\"goal\":[%s]", fields[4], fields[5]));
    assert_contains(json, text_of("\"optimal\":%s,", fields[6][0] == 'u' ? "null" : fields[6]));
}

static void check_vertex(const char *path, const char *const *fields) {
    const Outcome outcome = shell("fogpath run %s -a astar --format json", path);
    ck_assert_int_eq(outcome.status, fields[2][0] == 'e' ? 2 : fields[2][0] == 'u');
    ck_assert((strstr(outcome.err, "not listed") != NULL) == (strstr(fields[4], "notice") != NULL));
    if (outcome.status < 2)
        assert_contains(outcome.out, text_of("\"walls\":%s,", fields[1]));
    if (outcome.status == 0)
        ck_assert_double_eq_tol(json_number(outcome.out, "length"), strtod(fields[2], NULL), 1e-6);
}

START_TEST(students_files_give_the_right_answers) {
    const char *folder = shared_file(_i ? "data/vertex" : "data/matrix");
    if (folder == NULL)
        return;
    FILE *table = fopen(text_of("%s/expected.tsv", folder), "r");
    ck_assert_ptr_nonnull(table);
    char line[BUFSIZ];
    const char *fields[TABLE_COLUMNS];
    size_t rows = 0;
    for (; next_row(table, line, fields); rows++) {
        if (rows > 0)
            (_i ? check_vertex : check_matrix)(text_of("%s/%s", folder, fields[0]), fields);
    }
    fclose(table);
    ck_assert_uint_gt(rows, 1);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_folder_is_its_maps_in_natural_order);
    tcase_add_loop_test(tests, each_grid_of_a_file_has_a_name, 0, COUNT_OF(TWO_GRIDS));
    tcase_add_loop_test(tests, a_convention_is_decided_once_a_file, 0, COUNT_OF(ONE_CONVENTION));
    tcase_add_test(tests, a_grid_that_breaks_the_convention_is_refused);
    tcase_add_test(tests, walls_under_typed_endpoints_are_cleared_with_one_notice);
    tcase_add_test(tests, the_advice_for_a_pickle_works);
    tcase_add_test(tests, points_may_be_typed_as_names);
    tcase_add_test(tests, shipped_maps_are_found_from_anywhere);
    tcase_add_test(tests, convert_says_what_is_lost);
    tcase_add_test(tests, threads_fit_a_limit_on_addresses);
    tcase_add_test(tests, convert_never_loses_a_file);
    tcase_add_loop_test(tests, limits_are_refused, 0, COUNT_OF(BEYOND_LIMITS));
    tcase_add_loop_test(tests, bad_options_are_usage_errors, 0, COUNT_OF(BAD_OPTIONS));
    tcase_add_loop_test(tests, students_files_give_the_right_answers, 0, 2);
}
