/* fogpath grade, on programs that are right, wrong and unruly. fogpath itself plays the student. */
#include "cli/commands.h"
#include "cli/inputs.h"
#include "judge/grade/score.h"
#include "judge/replay.h"
#include "support/grading.h"

#include <stdlib.h>
#include <string.h>

static const char *const RIGHT[] = {
    "-a forward -- " RUN "-a forward {}",
    "-a adaptive -j1 -- " RUN "-a adaptive,replan=every-move -",
    "-a theta -- sh -c '" RUN "-a theta ${0#--map=}' --map={}",
    "-a dijkstra,moves=4 -- fogpath run --path -a cell-astar,moves=4 -",
};

START_TEST(a_correct_program_passes_everywhere) {
    const Outcome outcome = grade(text_of("--count 5 --format json %s", RIGHT[_i]));
    ck_assert_msg(outcome.status == 0, "%s%s", outcome.out, outcome.err);
    assert_contains(last_line(outcome.out), "\"failed\":0,\"skipped\":0,\"causes\":[]");
    ck_assert_double_ge(json_number(last_line(outcome.out), "passed"), 20);
    assert_contains(outcome.out, "{\"map\":\"goal-walled-in\",\"correct\":true");
    ck_assert((strstr(outcome.out, "start-at-goal") != NULL) ==
              (strstr(RIGHT[_i], "theta") != NULL));
}
END_TEST

static const char *const WRONG[][3] = {
    {"forward", "forward --walls known", "sees-hidden-walls"},
    {"forward", "forward,sense=bump", "does-not-sense"},
    {"adaptive", "forward", "forgets-learned-h"},
    {"backward", "backward,ties=smaller-g", "wrong-ties"},
    {"theta", "theta,heuristic=octile", "wrong-heuristic"},
    {"ida", "greedy", "not-shortest"},
};

START_TEST(a_failure_is_named_shrunk_and_saved) {
    const Outcome outcome = grade(text_of(
        "-a %s --count 20 --format json -o bug -- " RUN "-a %s {}", WRONG[_i][0], WRONG[_i][1]));
    const char *summary = last_line(outcome.out),
               *causes = text_of("\"causes\":[\"%s\"]", WRONG[_i][2]);
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(summary, causes);
    ck_assert(json_number(summary, "width") <= 6 && json_number(summary, "height") <= 6);
    assert_contains(summary, "fogpath bug/smallest.txt --replay bug/smallest.trace -a ");
    assert_contains(
        shell("fogpath check --trace --format json -a %s bug/smallest.txt bug/smallest.trace",
              WRONG[_i][0])
            .out,
        causes);
}
END_TEST

/* The program crashes on one long row, and on any map of six rows. No cut leads from the first to
 * the others, so only a fresh map can; and that is then cut down to fewer columns. */
START_TEST(a_failure_that_cannot_be_cut_gives_way_to_a_fresh_map) {
    const char *row = "0............................$";
    write_file("m", text_of("%s\n", row));
    write_file("student", text_of("! grep -qxF '%s' $1 && test $(wc -l < $1) -ne 6\n", row));
    const char *summary = last_line(grade("-a forward --format json m -- sh student {}").out);
    assert_contains(summary, "\"causes\":[\"crashes\"]");
    ck_assert_double_eq(json_number(summary, "height"), 6);
    ck_assert_double_lt(json_number(summary, "width"), 6);
}
END_TEST

/* The SPEC that is claimed, and the one that is run. */
static const char *const CLAIMS[][2] = {
    {"cell-astar,moves=4,ties=larger-g", "cell-astar,moves=4,ties=smaller-g"},
    {"cell-astar --moves 4 --ties larger-g", "cell-astar,moves=4,ties=smaller-g"},
    {"cell-astar,moves=4,ties=smaller-g", "cell-astar,moves=4"},
    {"forward", "forward,ties=smaller-g"},
    {"forward,ties=any", "forward,ties=smaller-g --walls known"},
    {"theta", "theta,heuristic=octile"},
};

/* The replay is opened as the screen opens it, from the words of the command that grade prints. */
START_TEST(grade_check_and_the_printed_replay_agree) {
    const char *summary =
        last_line(grade(text_of("-a %s -n 6 --format json -o bug -- " RUN "-a %s {}", CLAIMS[_i][0],
                                CLAIMS[_i][1]))
                      .out);
    assert_contains(summary, "\"verdict\":\"faulty\"");
    const char *command =
        strstr(summary, "\"replay\":\"fogpath ") + strlen("\"replay\":\"fogpath ");
    char *line = strndup(command, strcspn(command, "\""));
    char *words[8];
    size_t count = 0;
    for (char *word = strtok(line, " "); word != NULL && count < 8; word = strtok(NULL, " "))
        words[count++] = word;

    Args args;
    Error error;
    Map map;
    Spec spec;
    ck_assert(args_parse(command_at(0), count, words, &args, &error));
    MapList *maps = inputs_open(&args, 0, 1, &error);
    ck_assert(maps != NULL && inputs_load(maps, 0, &map));
    ck_assert(args_spec_for_map(&args, &map, &spec, &error));
    Replay *replay = replay_open(args_text(&args, "replay"), &map, &spec, &error);
    ck_assert_msg(replay != NULL, "%s", error.text);
    const ReplayFault *fault = replay_fault(replay);
    ck_assert_msg(fault != NULL, "no fault in the replay of %s", summary);

    const char *checked = shell("fogpath check --trace --format json -a %s %s bug/smallest.trace",
                                CLAIMS[_i][0], args.operands[0])
                              .out;
    const char *const verdicts[] = {summary, checked};
    for (size_t i = 0; i < COUNT_OF(verdicts); i++) {
        assert_contains(verdicts[i], text_of("\"causes\":[\"%s\"", fault->cause));
        assert_contains(verdicts[i], fault->brief);
        ck_assert_double_eq(json_number(verdicts[i], "line"), (double)fault->line);
    }
    replay_close(replay);
    map_free(&map);
    map_list_close(maps);
    args_free(&args);
    free(line);
}
END_TEST

START_TEST(an_undecided_run_is_neither_a_pass_nor_a_fault) {
    const Outcome json = grade("-a forward -n 2 --format json -- echo hello");
    ck_assert_int_eq(json.status, 1);
    assert_contains(json.out, "\"correct\":false,\"causes\":[\"unreadable\"]");
    assert_contains(last_line(json.out), "\"passed\":0,\"failed\":0,");
    assert_contains(last_line(json.out), "\"undecided\":20,\"verdict\":\"undecided\"");
    ck_assert_ptr_null(strstr(json.out, "faulty"));

    const char *text = grade("-a forward -n 2 -- echo hello").out;
    assert_contains(text, "20 undecided");
    assert_contains(text, "expand");
    ck_assert_ptr_null(strstr(text, "failure"));

    /* It is silent on one map, and breaks ties wrongly on the others. */
    write_file("student", "grep -qxF '0....$' $1 || " RUN "-a forward,ties=smaller-g $1\n");
    text = grade("-a forward -n 2 -- sh student {}").out;
    assert_contains(text, " 1 undecided");
    assert_contains(text, "The smallest failure found");
    assert_contains(text, "The smallest undecided run is on 6x1");
}
END_TEST

START_TEST(wrong_ties_are_a_symptom_beside_a_wrong_order) {
    Failure failures[] = {{.causes = {{CAUSE_WRONG_TIES}, 1}},
                          {.causes = {{CAUSE_WRONG_TIES}, 1}},
                          {.causes = {{CAUSE_WRONG_ORDER}, 1}}};
    Causes causes = score_causes(&(Score){.failures = failures, .failed = 2});
    ck_assert(causes.count == 1 && causes.list[0] == CAUSE_WRONG_TIES);
    causes = score_causes(&(Score){.failures = failures, .failed = 3});
    ck_assert(causes.count == 1 && causes.list[0] == CAUSE_WRONG_ORDER);
}
END_TEST

START_TEST(results_do_not_depend_on_the_threads_and_are_not_overwritten) {
    const char *line = "-a forward -n 6 -o bug %s -- " RUN "-a forward,ties=smaller-g -";
    const Outcome first = grade(text_of(line, "-j1")), refused = grade(text_of(line, ""));
    assert_contains(first.out, "The smallest failure found is on");
    ck_assert(refused.status == 2 && refused.out[0] == '\0');
    assert_contains(refused.err, "smallest.txt");
    ck_assert_str_eq(grade(text_of(line, "-j4 -f")).out, first.out);
}
END_TEST

static const char *const UNRULY[][3] = {
    {"sh -c 'echo noise; printf \"oops \\033[2J\\n\" >&2; exit 3'", "crashes",
     "  | oops \\x1b[2J\n"},
    {"sh -c 'kill -SEGV $$'", "crashes", "died of signal 11"},
    {"sh -c 'echo hello; touch \"$0.litter\"' {}", "unreadable", "no line says"},
    {"sleep 1000", "times-out", "still running"},
    {"sh -c 'exec >&- 2>&-; sleep 1000'", "times-out", "still running"},
    {"sh -c 'echo no path; exit 1'", "gives-up", "says that there is no path"},
    {"sh -c 'echo move to 9,9; exit 1'", "crashes, illegal-move", "line 1: moved from"},
};

START_TEST(an_unruly_program_is_reported) {
    write_file("m", "0.$\n...\n");
    const Outcome outcome =
        grade(text_of("-a forward --timeout %s m -- %s",
                      strstr(UNRULY[_i][0], "sleep") != NULL ? "0.05" : "60", UNRULY[_i][0]));
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.out, text_of("\n%s\n", UNRULY[_i][1]));
    assert_contains(outcome.out, UNRULY[_i][2]);
}
END_TEST

START_TEST(endless_output_is_cut_off) {
    write_file("m", "0$\n");
    assert_contains(grade("-a forward --timeout 600 m -- yes").out, "still printing after 32 MiB");
}
END_TEST

/* Every descendant holds the pipe to cat, which therefore ends only when none is left. */
START_TEST(no_process_outlives_a_run_or_an_interruption) {
    write_file("m", "0$\n");
    assert_contains(
        shell("fogpath grade -a forward m -- sh -c 'sleep 1000 & echo r' 3>&1 | cat").out,
        "passed 1 of 1");
    assert_contains(shell("fogpath grade -a forward --timeout 0.05 m -- sh -c 'sleep 1000 & sleep "
                          "1000' 3>&1 | cat")
                        .out,
                    "times-out");
    const Outcome ended = shell(
        "mkdir tmp; { TMPDIR=$PWD/tmp fogpath grade -a forward --timeout 1000 -j2 -- "
        "sh -c 'sleep 1000 & kill -TERM $PPID; wait' 3>&1; echo status $?; } | cat; ls -A tmp");
    ck_assert_str_eq(ended.out, "status 143\n");
}
END_TEST

START_TEST(maps_are_written_like_the_users_own) {
    write_file("own.csv", "0,0,1\n0,1,0\n0,0,0\n");
    write_file("student",
               "cat \"$1\" >> seen; case $1 in *.csv) ;; *) exit 9;; esac\n"
               "n=$(($(wc -l < \"$1\") - 1))\n" RUN "--start 0,0 --goal $n,$n $2 \"$1\"\n");
    ck_assert_int_eq(grade("-a forward -n 3 -j1 --size 5x5 --like own.csv -- sh student {}").status,
                     0);
    ck_assert_str_eq(shell("grep -v '^[01]\\(,[01]\\)*$' seen").out, "");

    const Outcome fixed = grade("-a forward -n 9 -j1 --like own.csv --fixed-size -o bug -- "
                                "sh student {} --ties=smaller-g");
    assert_contains(fixed.out, "wrong-ties");
    assert_contains(fixed.out, "bottom right:\n0,0,0\n0,0,0\n0,0,0\n");
    ck_assert_str_eq(read_file("bug/smallest.txt"), "0,0,0\n0,0,0\n0,0,0\n");
    assert_contains(grade("-a forward --like own.csv --size 5x4 -- true").err, "must be square");
}
END_TEST

START_TEST(an_outer_wall_and_terrain_are_kept) {
    write_file("maze.lay", "%%%%%\n%P  %\n% % %\n%  .%\n%%%%%\n");
    const Outcome walled =
        grade("-a bfs -n 4 -j1 --like maze.lay -- sh -c 'cat $0 >> seen; " RUN "-a bfs $0' {}");
    ck_assert_msg(walled.status == 0, "%s%s", walled.out, walled.err);
    ck_assert_str_eq(shell("grep -v '^%%.*%%$' seen").out, "");

    write_file("hills", "S.w.\n.w#.\n..wG\n");
    const char *line = "-a dijkstra -n 8 --costs w=9 %s -- fogpath run --path -a %s {}";
    ck_assert_int_eq(grade(text_of(line, "--like hills", "ida --costs w=9")).status, 0);
    assert_contains(grade(text_of(line, "--like hills", "bfs --costs w=9")).out, "not-shortest");
    assert_contains(grade(text_of(line, "hills", "bfs")).out, "its path has a cost");
}
END_TEST

static const char *const REFUSED[][2] = {
    {"-a forward", "give the program's command after --"},
    {"-a forward true", "give the program's command after --"},
    {"-- true", "name the program's algorithm"},
    {"-a forward -- ./absent", "./absent: cannot run it"},
    {"-a forward absent.txt -- true", "absent.txt"},
    {"-a forward --like absent.txt -- true", "absent.txt"},
    {"-a forward --size 0x3 -- true", "--size takes WxH"},
    {"-a forward --fixed-size -- true", "--fixed-size needs a size"},
    {"-a dijkstra --costs w=2 -- true", "--costs prices the symbols"},
    {"-a forward --as /tmp/maze -- true", "starts from the program's folder"},
    {"-a forward --as a/../../maze -- true", "only at the start"},
    {"-a forward --as mazes/ -- true", "the name of a file"},
    {"-a forward --square --size 5x4 -- true", "--square cannot go with a size of 5x4"},
    {"-a forward -- sh {submission}", "needs a folder of submissions"},
    {"-a forward --each absent -- true", "absent: cannot list"},
    {"-a forward --each empty -- true", "no submissions"},
    {"-a forward --each . -o . -- true", "a folder of its own"},
    {"-a forward --rubric style=5 -- true", "moves"},
    {"-a forward --rubric ties -- true", "a list such as"},
    {"-a forward --rubric ties=-1 -- true", "ties"},
    {"-a dfs --rubric moves=0,answer=0,order=0 -- true", "leaves no weight"},
    {"-a forward --build 'echo oops; exit 3' -- true", "| oops\nfogpath: the build failed"},
};

START_TEST(what_cannot_be_done_is_an_error) {
    shell("mkdir empty");
    const Outcome outcome = grade(REFUSED[_i][0]);
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, REFUSED[_i][1]);
}
END_TEST

START_TEST(an_exception_may_say_that_there_is_no_path) {
    const char *line = "fogpath grade -a bfs m -- sh -c "
                       "'echo expand 0,0; printf \"Traceback\\n%s\\n\" >&2; exit 1'";
    write_file("m", "0H$\n");
    assert_contains(shell(line, "Exception: no solution").out, "passed 1 of 1");
    assert_contains(shell(line, "IndexError: pop from empty list").out, "crashes");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, an_exception_may_say_that_there_is_no_path);
    tcase_add_loop_test(tests, a_correct_program_passes_everywhere, 0, COUNT_OF(RIGHT));
    tcase_add_loop_test(tests, a_failure_is_named_shrunk_and_saved, 0, COUNT_OF(WRONG));
    tcase_add_test(tests, a_failure_that_cannot_be_cut_gives_way_to_a_fresh_map);
    tcase_add_loop_test(tests, grade_check_and_the_printed_replay_agree, 0, COUNT_OF(CLAIMS));
    tcase_add_test(tests, an_undecided_run_is_neither_a_pass_nor_a_fault);
    tcase_add_test(tests, wrong_ties_are_a_symptom_beside_a_wrong_order);
    tcase_add_test(tests, results_do_not_depend_on_the_threads_and_are_not_overwritten);
    tcase_add_loop_test(tests, an_unruly_program_is_reported, 0, COUNT_OF(UNRULY));
    tcase_add_test(tests, endless_output_is_cut_off);
    tcase_add_test(tests, no_process_outlives_a_run_or_an_interruption);
    tcase_add_test(tests, maps_are_written_like_the_users_own);
    tcase_add_test(tests, an_outer_wall_and_terrain_are_kept);
    tcase_add_loop_test(tests, what_cannot_be_done_is_an_error, 0, COUNT_OF(REFUSED));
}
