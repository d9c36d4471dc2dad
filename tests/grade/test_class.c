/* The score, a class of submissions, Gradescope, and the manual's examples of them. */
#include "support/grading.h"

#include <stdio.h>

/* Options of grade, a line of the student's script, and the score that it earns. */
static const struct {
    const char *options, *script;
    double score;
} SCORES[] = {
    {"-a forward", RUN "$1", 100},
    {"-a forward", RUN "--ties smaller-g $1", 95},
    {"-a forward --rubric ties=0", RUN "--ties smaller-g $1", 100},
    {"-a forward --rubric ties=95", RUN "--ties smaller-g $1", 50},
    {"-a adaptive", RUN "$1", 85},
    {"-a forward", RUN "$1 || kill $$", 85},
    {"-a forward", RUN "--sense bump $1", 70},
    {"-a forward", RUN "--walls known $1", 30},
    {"-a forward", "echo no path", 0},
    {"-a forward", "exit 3", 0},
    {"-a ida,moves=4", "fogpath run --path -a dfs,moves=4 $1", 60},
};

START_TEST(the_score_follows_the_rubric) {
    write_file("student", SCORES[_i].script);
    const char *summary =
        last_line(grade(text_of("%s -n 6 --format json -- sh student {}", SCORES[_i].options)).out);
    ck_assert_msg(json_number(summary, "score") == SCORES[_i].score, "%s", summary);
}
END_TEST

static const char *const DOUBTS[][2] = {
    {"echo hello", "\"score\":null,\"review\":\"most runs are undecided\""},
    {"grep -qxF '0....$' $1 || " RUN "$1", "\"score\":100,\"review\":\"some runs are undecided"},
    {"fogpath run --path $1", "\"shortest\":25,\"order\":null,\"ties\":null"},
};

START_TEST(what_is_undecided_is_flagged_and_costs_nothing) {
    write_file("student", DOUBTS[_i][0]);
    const char *summary = last_line(grade("-a forward -n 2 --format json -- sh student {}").out);
    assert_contains(summary, DOUBTS[_i][1]);
    ck_assert_ptr_null(strstr(summary, "\"review\":\"\""));
}
END_TEST

static void assert_in_order(const char *text, const char *first, const char *second) {
    assert_contains(text, first);
    assert_contains(text, second);
    ck_assert(strstr(text, first) < strstr(text, second));
}

static void submit(const char *name, const char *script) {
    shell("mkdir -p class/%s", name);
    write_file(text_of("class/%s/source", name), script);
}

#define CLASS "-a forward -n 1 --each class -o out --build 'cp source built' %s -- sh built {}"

START_TEST(a_class_gets_rows_feedback_and_a_page) {
    submit("ann", "echo scribble > source; " RUN "$1");
    submit("bob", RUN "--ties smaller-g $1");
    submit("cyd", "echo hello");
    submit("dee", "rm -r \"$PWD\"");
    shell("mkdir class/empty class/.git");
    const Outcome outcome = grade(text_of(CLASS, "--format csv"));
    ck_assert_int_eq(outcome.status, 1);
    ck_assert_str_eq(outcome.out, read_file("out/grades.csv"));
    ck_assert_str_eq(shell("cut -d, -f1,2 out/grades.csv").out,
                     "submission,score\nann,100\nbob,95\ncyd,\ndee,0\nempty,0\n");
    assert_contains(read_file("class/ann/source"), "echo scribble");
    ck_assert_str_eq(shell("ls class/ann out/ann out/bob").out,
                     "class/ann:\nsource\n\nout/ann:\nfeedback.txt\n\n"
                     "out/bob:\nfeedback.txt\nsmallest.trace\nsmallest.txt\n");
    assert_contains(read_file("out/bob/feedback.txt"), "0 of 5  breaks ties");
    assert_contains(read_file("out/bob/feedback.txt"), "fogpath smallest.txt --replay");
    assert_contains(read_file("out/empty/feedback.txt"), "the build failed");
    const char *page = read_file("out/index.html");
    assert_contains(page, "1 correct, 3 faulty, 1 undecided. The mean score is 48.8, and the "
                          "median 47.5. 1 is flagged for review.");
    assert_in_order(page, ">crashes<", ">wrong-ties<");
}
END_TEST

START_TEST(late_work_is_graded_and_the_teachers_edits_are_kept) {
    submit("bob", RUN "--ties smaller-g $1");
    ck_assert_int_eq(grade(text_of(CLASS, "")).status, 1);
    submit("bob", RUN "$1");
    submit("abe", RUN "$1");
    ck_assert_int_eq(grade(text_of(CLASS, "")).status, 0);
    ck_assert_str_eq(shell("cut -d, -f1,2 out/grades.csv; ls out/bob").out,
                     "submission,score\nabe,100\nbob,100\nfeedback.txt\n");

    shell("until test -n \"$(find out/bob -name '*.txt' -newer out/.fogpath-grade)\"; do "
          "echo Well done >> out/bob/feedback.txt; done");
    assert_contains(grade(text_of(CLASS, "")).err, "out/bob/feedback.txt: has been changed");

    /* Grading the others in between does not hide the edit. */
    shell("mv class/bob aside");
    ck_assert_int_eq(grade(text_of(CLASS, "")).status, 0);
    shell("mv aside class/bob");
    assert_contains(grade(text_of(CLASS, "")).err, "out/bob/feedback.txt: has been changed");
    assert_contains(read_file("out/bob/feedback.txt"), "Well done");
    ck_assert_int_eq(grade(text_of(CLASS, "--force")).status, 0);
}
END_TEST

START_TEST(a_link_that_a_copy_would_break_is_flagged_and_not_scored) {
    write_file("shared", RUN "$1");
    shell("mkdir -p class/in/deep class/out; cp shared class/in/own;"
          "ln -s ../own class/in/deep/link; ln -s deep/link class/in/source;"
          "ln -s ../../absent class/in/dangling; ln -s ../../shared class/out/source;"
          "mkdir -p class/round/a; ln -s ./a/../../../shared class/round/source");
    assert_contains(grade(text_of(CLASS, "")).err, "class/out/source: is a link");
    ck_assert_str_eq(shell("cut -d, -f1,2 out/grades.csv").out,
                     "submission,score\nin,100\nout,\nround,\n");
}
END_TEST

/* The first can only end once the last has run, which is far beyond any window of tasks. */
START_TEST(a_submission_that_hangs_holds_up_no_other) {
    write_file("m", "0$\n");
    shell("mkdir class; for i in $(seq 10 40); do echo 'echo move to 1,0' > class/$i; done;"
          "echo \"until test -e $PWD/last; do sleep 0.02; done\" >> class/10;"
          "echo \"touch $PWD/last\" >> class/40");
    const Outcome outcome = grade("-a forward -j2 --timeout 500 --each class m -- sh {submission}");
    ck_assert_msg(outcome.status == 0, "%s", outcome.out);
    assert_in_order(outcome.out, "\n10 ", "\n11 ");
}
END_TEST

START_TEST(names_and_output_stay_text) {
    static const char *const names[] = {"=1+1",    "<b>a&'b\"",  "$(touch x) {}", "-c",
                                        "\033[2J", "index.html", "javascript:x"};
    write_file("m", "0$\n");
    shell("mkdir class");
    for (size_t i = 0; i < COUNT_OF(names); i++)
        write_file(text_of("class/%s", names[i]), "printf '<i>\\033[2J\\n' >&2; exit 7\n");
    const Outcome outcome =
        grade("-a forward --each class -o out m --build 'cp {submission} a && "
              "cp \"{submission}\" b && cp '\\''{submission}'\\'' c' -- sh {submission}");
    ck_assert_str_eq(shell("grep -c 'exited with status 7' out/grades.csv").out, "7\n");
    const char *all = shell("cat out/grades.csv out/index.html out/*/feedback.txt").out;
    ck_assert(strchr(all, '\033') == NULL && strchr(outcome.out, '\033') == NULL);
    assert_contains(all, "\n\"'=1+1\",0,");
    const char *page = read_file("out/index.html");
    ck_assert_ptr_null(strstr(page, "<b>"));
    assert_contains(page, "href='./javascript%3Ax/feedback.txt'");
    assert_contains(page, "href='./index.html.feedback/feedback.txt'");
}
END_TEST

/* Saves as "example" the first of the manual's examples that has this word, with sh for Python. */
static void take_example(const char *word) {
    const char *page = shell("sed 's/\\\\-/-/g; s/\\\\(aq/'\\''/g; s/\\\\e/\\\\/g; s/python3/sh/; "
                             "s|/autograder/||' \"$FOGPATH_SOURCE\"/man/fogpath-grade.1")
                           .out;
    for (const char *at = page; (at = strstr(at, ".EX\n")) != NULL;) {
        at += strlen(".EX\n");
        const char *example = text_of("%.*s", (int)(strstr(at, ".EE\n") - at), at);
        if (strstr(example, word) != NULL) {
            write_file("example", example);
            return;
        }
    }
    ck_abort_msg("no example has '%s'", word);
}

START_TEST(the_manuals_teacher_gets_a_row_a_student) {
    take_example("--each submissions");
    shell("mkdir submissions; echo '" RUN "\"$1\"' > submissions/ann.py;"
          "echo 'exit 1' > 'submissions/b b.py'; sh example");
    ck_assert_str_eq(shell("cut -d, -f1,2 graded/grades.csv").out,
                     "submission,score\nann.py,100\nb b.py,0\n");
    ck_assert_int_eq(shell("test -s 'graded/b b.py/smallest.txt'").status, 0);
}
END_TEST

START_TEST(the_manuals_autograder_writes_results) {
    take_example("results.json");
    shell("mkdir submission results");
    write_file("submission/planner.py", RUN "--ties smaller-g $1");
    ck_assert_int_eq(shell("sh example").status, 0);
    const char *results = read_file("results/results.json");
    assert_contains(results, "{\"score\":95,\"output\":\"");
    assert_contains(results, "{\"score\":30,\"max_score\":30,\"name\":\"sensing: ");
    assert_contains(results, "{\"score\":0,\"max_score\":5,\"name\":\"ties: ");
    if (have_program("python3")) {
        const char *sums = "import json; t = json.load(open('results/results.json'))['tests'];"
                           "print(len(t), *[sum(x[k] for x in t) for k in ('score', 'max_score')])";
        ck_assert_str_eq(shell("python3 -c \"%s\"", sums).out, "6 95 100\n");
    }
    const Outcome absent = grade("-a forward --format gradescope -- ./absent");
    ck_assert_int_eq(absent.status, 1);
    assert_contains(absent.out, "{\"score\":0,");
    assert_contains(absent.out, "./absent: cannot run it");
}
END_TEST

/* fogpath is outside the sandbox, so the submission prints a trace that it has learned by heart. It
 * fails if it can see our folder. */
START_TEST(the_manuals_sandbox_runs_a_program_and_hides_our_files) {
    if (!have_program("bwrap"))
        return;
    if (shell("bwrap --unshare-all --ro-bind / / --proc /proc --dev /dev true").status != 0) {
        puts("skipped: bwrap is not permitted here");
        return;
    }
    take_example("bwrap");
    write_file("m", "0.H\n..$\n");
    shell("mkdir submissions; " RUN "m > trace; cat > submissions/ann <<E\n"
          "test -e $PWD/trace && exit 9\ngrep -q H \\$1 || exit 9\ncat <<F\n$(cat trace)\nF\nE\n");
    const Outcome outcome = shell("sed 's/--each/m --each/' example | sh");
    ck_assert_msg(outcome.status == 0, "%s%s", outcome.out, outcome.err);
    ck_assert_int_eq(grade("-a forward m --each submissions -- sh {submission} {}").status, 1);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_score_follows_the_rubric, 0, COUNT_OF(SCORES));
    tcase_add_loop_test(tests, what_is_undecided_is_flagged_and_costs_nothing, 0, COUNT_OF(DOUBTS));
    tcase_add_test(tests, a_class_gets_rows_feedback_and_a_page);
    tcase_add_test(tests, late_work_is_graded_and_the_teachers_edits_are_kept);
    tcase_add_test(tests, a_link_that_a_copy_would_break_is_flagged_and_not_scored);
    tcase_add_test(tests, a_submission_that_hangs_holds_up_no_other);
    tcase_add_test(tests, names_and_output_stay_text);
    tcase_add_test(tests, the_manuals_teacher_gets_a_row_a_student);
    tcase_add_test(tests, the_manuals_autograder_writes_results);
    tcase_add_test(tests, the_manuals_sandbox_runs_a_program_and_hides_our_files);
}
