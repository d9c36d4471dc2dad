/* The table in fogpath-handouts(7): every command works, and gives the handouts' own numbers. */
#include "render/figure_reader.h"
#include "support/harness.h"

#include <string.h>

/* One a line. In the page they are bold lines, and one that ends in a bar goes on. */
static const char *commands(void) {
    return shell("sed -n '/^.SH TABLE/,/^.SH NOTES/s/^.fB\\(.*\\).fR$/\\1/p' "
                 "\"$FOGPATH_SOURCE\"/man/fogpath-handouts.7 | sed 's/\\\\-/-/g' | "
                 "awk '{ printf \"%%s%%s\", $0, /[|]$/ ? \"\" : \"\\n\" }'")
        .out;
}

/* The command must be the whole of a line in the table, or the end of a pipe there. */
static const char *output_of(const char *arguments) {
    const char *table = text_of("\n%s", commands());
    const char *ending = text_of("fogpath %s\n", arguments);
    assert_contains(table, ending);
    const char *line = strstr(table, ending);
    while (line[-1] != '\n')
        line--;
    return shell("%.*s", (int)strcspn(line, "\n"), line).out;
}

/* The studies run on two maps each here; their results have tests of their own. */
START_TEST(every_command_in_the_table_works) {
    const char *rest = commands();
    ck_assert_int_gt(count_of(rest, "\n"), 60);
    for (; *rest != '\0'; rest += strcspn(rest, "\n") + 1) {
        const char *line = text_of("%.*s", (int)strcspn(rest, "\n"), rest);
        const bool on_sets = strstr(line, "experiment") != NULL && strstr(line, ".txt") == NULL &&
                             strstr(line, "memory") == NULL;
        const Outcome outcome = shell("%s%s", line, on_sets ? " -n 2" : "");
        ck_assert_msg(outcome.status == 0, "%s\n%.900s", line, outcome.err);
        ck_assert_msg(*outcome.out != '\0' || strstr(line, " -o ") != NULL, "%s is silent", line);
    }
}
END_TEST

START_TEST(every_numbered_study_is_in_the_table) {
    const char *table = commands();
    const char *studies = shell("fogpath experiment --list | grep -o '^q[0-9][0-9]*'").out;
    ck_assert_int_ge(count_of(studies, "\n"), 9);
    for (; *studies != '\0'; studies += strcspn(studies, "\n") + 1)
        assert_contains(table, text_of("experiment %.*s\n", (int)strcspn(studies, "\n"), studies));
}
END_TEST

#define DETOUR "render examples/detour.txt "
#define MANHATTAN_1 "8 7 6 5 4/7 6 5 4 3/6 5 4 3 2/5 4 . 2 1/4 3 2 . 0"
#define G_1 ". . . . ./. 4 5 6 7/4 3 4 5 6/3 2 . 6 7/2 1 0 . 8"
#define F_1 ". . . . ./. 10 10 10 10/10 8 8 8 8/8 6 . 8 8/6 4 2 . 8"
#define NOTHING ". . . . ./. . . . ./. . . . ./. . . . ./. . . . ."

/* Figures 5, 6 and 7 of the replanning handout: g, f, h and the new h, in rows A to E. */
static const struct {
    const char *arguments, *corners[4];
} PANELS[] = {
    {DETOUR "--tie-seed 22 --search 1", {G_1, F_1, MANHATTAN_1, NOTHING}},
    {DETOUR "--tie-seed 22 --search 2",
     {". 2 3 4 5/2 1 2 3 4/1 0 . 4 5/2 1 . 7 6/3 2 3 . 7",
      ". 9 9 9 9/9 7 7 7 7/7 5 . 7 7/7 5 . 9 7/7 5 5 . 7",
      "8 7 6 5 4/7 6 5 4 3/6 5 . 3 2/5 4 . 2 1/4 3 2 . 0", NOTHING}},
    {DETOUR "-a backward --search 1",
     {". . . . ./. 6 5 4 3/6 5 4 3 2/7 6 . 2 1/8 7 8 . 0",
      ". . . . ./. 10 8 8 8/10 8 6 6 6/10 8 . 4 4/10 8 8 . 2",
      "6 5 4 5 6/5 4 3 4 5/4 3 2 3 4/3 2 . 2 3/2 1 0 . 2", NOTHING}},
    {DETOUR "-a backward --search 2",
     {". 7 6 5 ./7 6 5 4 3/. 7 . 3 2/. . . 2 1/. . . . 0",
      ". 9 9 9 ./9 7 7 7 7/. 7 . 5 5/. . . 5 5/. . . . 5",
      "3 2 3 4 5/2 1 2 3 4/1 0 . 2 3/2 1 . 3 4/3 2 3 . 5", NOTHING}},
    {DETOUR "-a adaptive,tie-seed=22 --search 1",
     {G_1, F_1, MANHATTAN_1, ". . . . ./. . . . ./. 5 4 3 2/5 6 . . 1/6 7 8 . ."}},
    {DETOUR "-a adaptive,tie-seed=22 --search 2",
     {". 2 3 4 5/2 1 2 3 4/1 0 . 4 5/2 1 . 7 6/3 2 . . 7",
      ". 9 9 9 9/9 7 7 7 7/7 5 . 7 7/7 7 . 9 7/9 9 . . 7",
      "8 7 6 5 4/7 6 5 4 3/6 5 . 3 2/5 6 . 2 1/6 7 8 . 0",
      ". . . . ./. 6 5 4 3/6 7 . . 2/5 6 . . 1/. . . . ."}},
};

START_TEST(the_traces_match_the_handout_cell_for_cell) {
    const char *svg = output_of(PANELS[_i].arguments);
    for (CellCorner corner = TOP_LEFT; corner <= BOTTOM_RIGHT; corner++)
        ck_assert_str_eq(numbers_in(svg, corner, 5), PANELS[_i].corners[corner]);
    ck_assert_int_eq(count_of(svg, ">new h<"), strstr(PANELS[_i].arguments, "adaptive") != NULL);
}
END_TEST

static const struct {
    const char *arguments, *says[3];
} ANSWERS[] = {
    {"run examples/detour.txt --tie-seed 22 --log",
     {"move 3 to 1,2\nsearch 2 ", "move 4 to 1,1\nsearch 3 ", "length 12,"}},
    {DETOUR "--tie-seed 22 --search 2", {"23 in all"}},
    {DETOUR "-a adaptive,tie-seed=22 --search 2", {"20 in all"}},
    {"render examples/ties.txt", {"expanded 8<"}},
    {"render examples/ties.txt --ties smaller-g", {"expanded 23<"}},
    {"run examples/simulator.txt --rules usc --log", {"length 55, searches 55,"}},
    {"colour --confirm -o after.svg", {"did not solve it", "9 solutions"}},
    {"colour --same 2,0=0,1", {"solved it", "green   blue    red\n", "red     green   blue\n"}},
    {"check examples/touching.txt -", {": legal"}},
    {"check examples/trace.txt -", {": legal", "3.650"}},
    {"run examples/trace.txt -a astar --trace --path", {"(4, 1) (3, 2) (2, 3) (1, 3)\n"}},
    {"run examples/trace.txt -a theta --inspect C3", {"parent=4,1 (path 2)"}},
    {"run examples/trace.txt -a theta --inspect B2", {"parent=3,2 (path 1)"}},
    {"run examples/trace.txt -a theta,ties=smaller-g --trace --path",
     {"path: (4, 1) (3, 2) (1, 3)\n", "expand 2,2 "}},
    {"run examples/distances.txt -a astar", {"length 3.828427"}},
    {"run examples/distances.txt -a theta", {"length 3.605551"}},
    {"run theta/falling-f.txt --trace", {"f=4.576", "f=4.472"}},
    {"run vertex/vertex-50.txt -a theta", {"length 73.565"}},
    {"run vertex/vertex-50.txt -a theta,reopen", {"length 73.300"}},
    {"render fog/dfs-41.txt -a forward -a adaptive --show paths",
     {"forward: length 296, expanded 6,080", "adaptive: length 332, expanded 6,641"}},
    {"render examples/ancestors.txt -a theta -a theta,ancestors",
     {"theta: length 5.842", "ancestors: length 5.886"}},
};

START_TEST(the_commands_give_the_numbers_that_the_table_names) {
    const char *output = output_of(ANSWERS[_i].arguments);
    for (size_t i = 0; i < COUNT_OF(ANSWERS[_i].says) && ANSWERS[_i].says[i] != NULL; i++)
        assert_contains(output, ANSWERS[_i].says[i]);
}
END_TEST

START_TEST(the_first_move_is_east) {
    const char *svg = output_of("render examples/first-move.txt --search 1");
    assert_contains(numbers_in(svg, TOP_RIGHT, 5), "/. 5 5 5 ./5 3 3 3 3");
}
END_TEST

START_TEST(the_simulators_maps_take_their_moves_under_all_four_variants) {
    const char *maps[] = {"examples/simulator.txt", shared_file("data/simulator/map")};
    const double moves[] = {55, 140};
    for (size_t i = 0; i < 4 * COUNT_OF(maps) && maps[i / 4] != NULL; i++) {
        const Outcome outcome =
            shell("fogpath run '%s' --rules usc -a %s --ties %s --format json", maps[i / 4],
                  i % 2 ? "forward" : "adaptive", i / 2 % 2 ? "larger-g" : "smaller-g");
        ck_assert_double_eq(json_number(outcome.out, "length"), moves[i / 4]);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_command_in_the_table_works);
    tcase_add_test(tests, every_numbered_study_is_in_the_table);
    tcase_add_loop_test(tests, the_traces_match_the_handout_cell_for_cell, 0, COUNT_OF(PANELS));
    tcase_add_loop_test(tests, the_commands_give_the_numbers_that_the_table_names, 0,
                        COUNT_OF(ANSWERS));
    tcase_add_test(tests, the_first_move_is_east);
    tcase_add_test(tests, the_simulators_maps_take_their_moves_under_all_four_variants);
}
