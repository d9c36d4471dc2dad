/* Grading programs as they were written: with a file name, a menu or an assumption built in. */
#include "support/grading.h"

static void assert_passes(Outcome outcome) {
    ck_assert_msg(outcome.status == 0, "%s%s", outcome.out, outcome.err);
}

START_TEST(a_map_comes_under_the_programs_own_name_and_no_file_is_touched) {
    shell("mkdir elsewhere project; ln -s ../elsewhere project/mazes; ln -s . project/loop;"
          "echo mine > elsewhere/0.txt; echo mine > project/results; echo forward > project/spec");
    write_file("project/student", "echo changed > results; mkdir busy || exit 9\n" RUN
                                  "-a $(cat spec) mazes/0.txt; rmdir busy\n");
    assert_passes(shell("cd project; mkdir tmp; TMPDIR=tmp fogpath grade -a forward -n 6 -j4 "
                        "--as ./mazes//0.txt -- sh \"$PWD/student\""));
    ck_assert_str_eq(shell("cat elsewhere/0.txt project/results; ls -A project/tmp").out,
                     "mine\nmine\n");
}
END_TEST

START_TEST(a_name_or_a_command_may_lie_above_the_folder) {
    shell("mkdir -p top/src top/data; echo mine > top/data/m; echo forward > top/data/spec");
    write_file("top/student", RUN "-a $(cat $1) $2\n");
    assert_passes(shell("cd top/src; fogpath grade -a forward -n 1 --as ../data/m -- "
                        "sh ../student ../data/spec ../data/m"));
    assert_passes(shell("cd top/src; fogpath grade -a forward -n 1 --as m -- "
                        "sh ../student ../data/spec {}"));
    ck_assert_str_eq(read_file("top/data/m"), "mine\n");
}
END_TEST

/* As after "python3 -m venv .". The environment beside it is linked, and that one is not. */
START_TEST(a_folder_that_is_a_virtual_environment_is_copied_all_the_same) {
    shell("mkdir -p top/src top/data top/env; echo mine > top/data/m;"
          "touch top/src/pyvenv.cfg top/env/pyvenv.cfg");
    write_file("top/src/student", "touch litter; test -L ../env && " RUN "../data/m\n");
    assert_passes(shell("cd top/src; fogpath grade -a forward -n 1 --as ../data/m -- sh student"));
    ck_assert_str_eq(shell("cat top/data/m; ls top/src").out, "mine\npyvenv.cfg\nstudent\n");

    /* Each desk has a working folder of its own, not a link to that of the first. */
    write_file("top/src/student", "test -L ../../desk-1/src || " RUN "m\n");
    assert_passes(shell("cd top/src; fogpath grade -a forward -n 1 -j2 --as m -- sh student"));
}
END_TEST

/* The window fails to open, or it stays open. */
START_TEST(what_follows_a_whole_run_can_be_ignored) {
    write_file("m", "0...\n.HH.\n..H$\n");
    shell(RUN "m > right; head -1 right > begun; " RUN "--walls known m > wrong");
    const char *line = "-a forward m --format csv %s -- sh -c 'cat %s; %s'";
    const char *crash = "echo HeadlessException >&2; exit 1";
    const Outcome held = grade(text_of(line, "", "right", crash));
    assert_contains(held.out, "crashes");
    assert_contains(held.out, "add --any-ending");
    assert_passes(grade(text_of(line, "--any-ending", "right", crash)));
    assert_passes(grade(text_of(line, "--any-ending", "right", "exec yes drawing")));
    assert_contains(grade(text_of(line, "--any-ending", "begun", crash)).out, "crashes");
    const Outcome wrong = grade(text_of(line, "--any-ending", "wrong", crash));
    assert_contains(wrong.out, "sees-hidden-walls");
    ck_assert_ptr_null(strstr(wrong.out, "crashes"));
}
END_TEST

/* The program must be ended by its timeout, but only after it has printed all. A busy machine may
 * need longer for that, and is given longer. No timeout would save a run that is cut to 1 MiB. */
START_TEST(a_long_run_is_judged_whole_though_its_window_stays_open) {
    write_file("m", "0.$\n");
    shell("{ echo move to 1,0; yes thinking | head -130000; echo move to 2,0; } > long");
    const char *line = "-a forward m --any-ending --fixed-size --size 3x1 --timeout %d -- "
                       "sh -c 'cat long; sleep 1000'";
    Outcome outcome = grade(text_of(line, 1));
    for (int timeout = 4; outcome.status != 0 && timeout <= 64; timeout *= 4)
        outcome = grade(text_of(line, timeout));
    assert_passes(outcome);
}
END_TEST

/* A shell would mend PWD for itself, but make and most other programs trust it. */
START_TEST(the_environment_names_the_copy_as_the_working_folder) {
    write_file("m", "0$\n");
    const char *program = "awk 'BEGIN { printf \"\" > (ENVIRON[\"PWD\"] \"/litter\"); "
                          "print \"move to 1,0\" }'";
    assert_passes(grade(text_of("-a forward m --as maze -- %s", program)));
    ck_assert_int_ne(shell("test -e litter").status, 0);
}
END_TEST

START_TEST(prompts_are_answered) {
    write_file("asks", "printf 'Which? '; read -r a; read -r b; read -r file || exit 9; echo\n"
                       "test \"$a $b\" = '2 x\\n' && " RUN "\"$file\"\n");
    assert_passes(grade("-a forward -n 1 --input '2\\nx\\\\n\\n{}' -- sh asks"));
    write_file("pasted", "read a; test $a = 7 && " RUN "-\n");
    assert_passes(grade("-a forward -n 1 --input 7 -- sh pasted"));
}
END_TEST

START_TEST(a_build_runs_once_and_in_a_copy) {
    write_file("source", RUN "$1\n");
    assert_passes(grade("-a forward -n 1 -j3 --build \"echo >> $PWD/count; cp source built\" -- "
                        "sh built {}"));
    ck_assert_str_eq(shell("wc -l < count | tr -d ' '; ls built").out, "1\n");
}
END_TEST

#define NEEDS_SQUARE "test $(wc -l < $1) -eq $(($(head -1 $1 | wc -c) - 1)) || kill $$\n"
#define NEEDS_PATH "fogpath run $1 > /dev/null || kill $$\n"

/* How a program begins, and the options that then make it pass. */
static const char *const ASSUMPTIONS[][2] = {
    {NEEDS_SQUARE, "--square"},
    {NEEDS_PATH, "--solvable"},
    {NEEDS_SQUARE NEEDS_PATH, "--square --solvable"},
};

START_TEST(an_assumption_is_named_and_can_be_granted_in_shrinking_too) {
    const char *options = ASSUMPTIONS[_i][1];
    const bool both = strchr(options, ' ') != NULL;
    write_file("student", text_of("%s" RUN "$2 $1\n", ASSUMPTIONS[_i][0]));
    assert_contains(
        last_line(grade("-a forward -n 15 --size 6x6 --format json -- sh student {}").out),
        both ? "; --square and --solvable leave" : text_of("; %s leaves", options));
    assert_passes(grade(text_of("-a forward -n 15 --size 6x6 %s -- sh student {}", options)));

    const char *line = "-a forward -n 2 %s -- sh -c 'sh student $0 --ties=smaller-g; "
                       "test $? -le 1 || echo $0 >> unfit' {}";
    assert_contains(grade(text_of(line, options)).out, "wrong-ties");
    ck_assert_int_ne(shell("test -e unfit").status, 0);
}
END_TEST

START_TEST(named_maps_are_narrowed_too) {
    write_file("oblong", "0.$\n");
    write_file("blocked", "0H\nH$\n");
    write_file("fine", "0.\nH$\n");
    const Outcome outcome =
        grade("-a forward --square --solvable oblong blocked fine -- " RUN "{}");
    assert_contains(outcome.out, "passed 1 of 1 map\n  Score: 100");
    assert_contains(outcome.err, "oblong: it is left out");
    assert_contains(outcome.err, "blocked: it is left out");
    assert_contains(grade("-a forward --square oblong -- true").err, "no map to try");
    assert_contains(grade("-a forward --solvable --fixed-size --size 200x1 -n 9 -- " RUN "{}").out,
                    "Score: 100");
}
END_TEST

START_TEST(a_berkeley_layout_keeps_its_goal_at_the_bottom_left_and_reachable) {
    write_file("maze.lay", "%%%%%\n%  P%\n% % %\n%.  %\n%%%%%\n");
    write_file("student", "tail -2 $1 | grep -q '^%\\.' && " RUN "-a $2 $1 || echo $1 >> unfit\n");
    const Outcome right = grade("-a bfs -n 10 --like maze.lay --format json -- sh student {} bfs");
    assert_passes(right);
    assert_contains(right.out, "\"serpentine\"");
    const Outcome wrong = grade("-a bfs -n 3 --like maze.lay -- sh student {} dfs");
    ck_assert_int_eq(wrong.status, 1);
    assert_contains(wrong.out, "\n%.");
    ck_assert_int_ne(shell("test -e unfit").status, 0);
}
END_TEST

static const char *const SCRIPTS[][2] = {
    {"#!/bin/sh\r\necho\r\n", "./student:1: cannot run it: its #! line ends in CRLF"},
    {"#!/usr/bin/env sh\r\necho\r\n", "./student:1: cannot run it: its #! line ends in CRLF"},
    {"#!/no/python\n", "there is no interpreter /no/python"},
    {"import sys\n", "name its interpreter first"},
};

START_TEST(a_script_that_cannot_start_is_told_why) {
    write_file("student", SCRIPTS[_i][0]);
    shell("chmod +x student");
    const Outcome outcome = grade("-a forward -- ./student");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, SCRIPTS[_i][1]);
}
END_TEST

START_TEST(a_pass_leaves_no_old_failure) {
    shell("mkdir bug; cd bug; touch smallest.txt smallest.trace smallest.map notes");
    assert_passes(grade("-a forward -n 1 -f -o bug -- " RUN "{}"));
    ck_assert_str_eq(shell("ls bug").out, "notes\n");
}
END_TEST

START_TEST(the_usage_line_has_the_options_before_the_command) {
    assert_contains(shell("fogpath grade --help").out,
                    "grade [OPTION]... -a SPEC [MAP...] -- COMMAND [ARG...]\n");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_map_comes_under_the_programs_own_name_and_no_file_is_touched);
    tcase_add_test(tests, a_name_or_a_command_may_lie_above_the_folder);
    tcase_add_test(tests, a_folder_that_is_a_virtual_environment_is_copied_all_the_same);
    tcase_add_test(tests, what_follows_a_whole_run_can_be_ignored);
    tcase_add_test(tests, a_long_run_is_judged_whole_though_its_window_stays_open);
    tcase_add_test(tests, the_environment_names_the_copy_as_the_working_folder);
    tcase_add_test(tests, prompts_are_answered);
    tcase_add_test(tests, a_build_runs_once_and_in_a_copy);
    tcase_add_loop_test(tests, an_assumption_is_named_and_can_be_granted_in_shrinking_too, 0,
                        COUNT_OF(ASSUMPTIONS));
    tcase_add_test(tests, named_maps_are_narrowed_too);
    tcase_add_test(tests, a_berkeley_layout_keeps_its_goal_at_the_bottom_left_and_reachable);
    tcase_add_loop_test(tests, a_script_that_cannot_start_is_told_why, 0, COUNT_OF(SCRIPTS));
    tcase_add_test(tests, a_pass_leaves_no_old_failure);
    tcase_add_test(tests, the_usage_line_has_the_options_before_the_command);
}
