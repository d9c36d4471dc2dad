/* fogpath practice without a terminal: plain lines, JSON and sheets. */
#include "formats/load.h"
#include "practice/problem.h"
#include "practice/student.h"
#include "support/harness.h"
#include "support/maps.h"

#include <string.h>

static const char *const TEN[] = {"forward", "backward", "adaptive", "astar",  "theta",
                                  "bfs",     "dfs",      "dijkstra", "greedy", "cell-astar"};

/* Forward A* expands 0,0 1,0 2,0 and finds the wall; then 1,0 1,1 2,1. */
static const char SMALL[] = "0.H$\n#...\n";

static Outcome practise(const char *input, const char *options) {
    write_file("small.txt", SMALL);
    return shell("printf '%s' | fogpath practice small.txt %s", input, options);
}

static const char *last_line(const char *text) {
    const char *line = text + strlen(text) - 1;
    while (line > text && line[-1] != '\n')
        line--;
    return line;
}

START_TEST(json_asks_marks_and_scores) {
    const Outcome outcome =
        practise("0,0\\n0,0\\n1,0\\nwhat\\n1 1\\nshow\\n", "-a forward --ask next --format json");
    ck_assert_int_eq(outcome.status, 0);
    ck_assert_ptr_eq(strstr(outcome.out, "{\"event\":\"question\",\"number\":1,\"kind\":\"next\""),
                     outcome.out);
    assert_contains(outcome.out, "\"map\":[\"0.H$\",\"#...\"]");
    assert_contains(outcome.out, "\"open\":[{\"at\":[0,0],\"g\":0,\"h\":3,\"f\":3,");
    assert_contains(outcome.out, "{\"event\":\"answer\",\"number\":1,\"correct\":true,\"why\":");
    assert_contains(outcome.out, "\"correct\":false,\"why\":\"0,0 is already closed.\"");
    assert_contains(outcome.out, "\"understood\":false");
    assert_contains(outcome.out, "\"why\":\"1,1 has f=5, but 2,0 has f=3.\",\"understood\":true,"
                                 "\"line\":\"line 3, ");
    assert_contains(outcome.out, "\"shown\":\"2,0\"");
    assert_contains(last_line(outcome.out),
                    "{\"event\":\"score\",\"score\":1,\"out_of\":3,\"finished\":false");
}
END_TEST

START_TEST(a_typo_costs_nothing) {
    const Outcome outcome = practise("0.0\\n\\n0,0", "-a bfs --ask next --format json");
    assert_contains(last_line(outcome.out), "\"score\":1,\"out_of\":1,");
}
END_TEST

START_TEST(each_question_is_flushed_before_its_answer_is_read) {
    write_file("small.txt", SMALL);
    const Outcome outcome =
        shell("mkfifo in out; fogpath practice small.txt -a bfs --ask next --format json <in >out &"
              "exec 3>in 4<out; read -r question <&4; echo 0,0 >&3; read -r answer <&4; "
              "exec 3>&-; cat <&4 >rest; wait; echo \"$answer\"");
    assert_contains(outcome.out, "\"correct\":true");
}
END_TEST

START_TEST(the_engines_own_trace_gets_full_marks) {
    const Outcome outcome =
        shell("fogpath run examples/detour.txt -a %s --trace | "
              "sed -n 's/^ *expand \\([0-9]*,[0-9]*\\).*/\\1/p' >order; "
              "fogpath practice examples/detour.txt -a %s --ask next --format json <order",
              TEN[_i], TEN[_i]);
    const double expansions = strtod(shell("wc -l <order").out, NULL);
    ck_assert(expansions > 2);
    ck_assert_double_eq(json_number(last_line(outcome.out), "score"), expansions);
    ck_assert_double_eq(json_number(last_line(outcome.out), "out_of"), expansions);
}
END_TEST

START_TEST(plain_lines_state_the_rules_and_end_with_advice_and_an_offer) {
    write_file("small.txt", SMALL);
    const Outcome outcome =
        shell("(echo 9; yes show | head -9; echo y) | fogpath practice small.txt");
    ck_assert_int_eq(outcome.status, 0);
    assert_contains(outcome.out, "Unseen walls (H): 2,0\n");
    assert_contains(outcome.out, "The agent sees the 4 cells beside it");
    assert_contains(outcome.out, "Plan: 0,0 1,0 2,0 3,0\n");
    assert_contains(outcome.out, "At 1,0 the agent finds the wall at 2,0");
    assert_contains(outcome.out, "Score: 0 out of ");
    assert_contains(outcome.out, "Revise where the agent stops (2 missed)");
    assert_contains(outcome.out, "A new problem?");
    assert_contains(outcome.out, ", seed 1\n");
}
END_TEST

START_TEST(the_course_has_its_eight_lessons_in_order) {
    ck_assert_str_eq(shell("yes show | fogpath practice --format json | "
                           "sed -n 's/.*\"algorithm\":\"\\([^\"]*\\)\".*/\\1/p' | uniq | xargs")
                         .out,
                     "bfs,moves=4 dijkstra,moves=4 cell-astar cell-astar,moves=4 forward backward "
                     "adaptive theta\n");
    const Outcome outcome = shell("(echo 9; echo 7; yes show | head -30; echo) | fogpath practice");
    assert_contains(outcome.out, "8. Theta*");
    assert_contains(outcome.out, "Lesson 7 of 8: Adaptive A*");
    assert_contains(outcome.out, "Lesson 8 of 8: Theta*");
}
END_TEST

START_TEST(a_seed_names_one_problem) {
    const char *first = shell("fogpath practice -a theta --seed 5 --format json").out;
    ck_assert_str_eq(shell("fogpath practice -a theta --seed 5 --format json").out, first);
    ck_assert_str_ne(shell("fogpath practice -a theta --seed 6 --format json").out, first);
}
END_TEST

START_TEST(ties_any_leaves_equal_f_to_the_student) {
    write_file("open.txt", "0..\n...\n..$\n");
    const char *line = "printf '0,0\\n1,0\\n0,1\\n' | fogpath practice open.txt --ask next -a ";
    assert_contains(shell("%s forward", line).out, "the larger g wins");
    assert_contains(shell("%s forward,ties=any", line).out, "Score: 3 out of 3");
}
END_TEST

START_TEST(a_map_without_a_path_just_ends) {
    write_file("shut.txt", "0.#$\n");
    assert_contains(shell("yes show | head -5 | fogpath practice shut.txt -a bfs").out,
                    "The open list is empty");
}
END_TEST

START_TEST(the_news_tells_which_wall_stopped_the_agent) {
    write_file("near.txt", "0H$\n...\n");
    assert_contains(
        shell("yes show | head -2 | fogpath practice near.txt -a forward,sense=bump --ask next")
            .out,
        "The agent bumps into the wall at 1,0. Search 2 starts at 0,0.");
    assert_contains(practise("0,0\\n1,0\\n2,0\\n", "-a forward --ask next").out,
                    "The agent walks to 1,0 and finds the wall at 2,0.");
}
END_TEST

/* The second question is about the diagonal from 1,0 to 2,1, which costs 9 times the root of 2. */
START_TEST(a_g_worked_out_from_what_is_stated_is_right) {
    write_file("dear.txt", "1 9 0\n0 0 9\n0 0 1\n");
    const char *line = "fogpath practice dear.txt --costs value --start 0,0 --goal 2,2 "
                       "-a dijkstra,corners=any";
    const Outcome outcome = shell("printf '1,0\\n5 + 9*1.414\\n' | %s", line);
    assert_contains(outcome.out, "in 8 directions, even diagonally between two walls.");
    assert_contains(outcome.out, "times 1.414 diagonally");
    assert_contains(outcome.out, "expanding 1,0 (price 9) g=5");
    assert_contains(outcome.out, "neighbour 2,1 (price 9) has not been reached");
    assert_contains(outcome.out, "Score: 2 out of 2");
}
END_TEST

START_TEST(every_question_in_json_has_the_rule_of_sight) {
    const Outcome outcome = shell("yes show | fogpath practice -a theta --format json | "
                                  "grep '\"kind\":\"parent\"' | head -1");
    assert_contains(outcome.out, "A line of sight may touch a wall");
}
END_TEST

START_TEST(n_for_new_or_next_does_not_end_the_course) {
    const Outcome outcome =
        shell("(yes show | head -30; echo n; echo) | fogpath practice --lesson 1");
    assert_contains(outcome.out, "Lesson 2 of 8");
}
END_TEST

START_TEST(what_cannot_be_practised_is_refused_clearly) {
    static const char *const cases[][2] = {
        {"-a jps", "there is no practice for jps; choose from: forward backward adaptive astar"},
        {"-a theta,ancestors", "does not take the option ancestors"},
        {"fog/dfs-01.txt", "101x101 is too large to search by hand"},
        {"fog", "it holds 50 maps"},
        {"- -a bfs", "the MAP must be a file"},
        {"--ties smaller-g", "--ties needs -a"},
        {"-a bfs --goal 1,1", "--goal needs a MAP"},
        {"--lesson 9", "--lesson"},
        {"-a bfs --sheets 2", "go together"},
        {"--sheets 2 -o out", "give it -a"},
        {"-a bfs --sheets 0 -o out", "--sheets"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = shell("fogpath practice %s", cases[i][0]);
        ck_assert_int_eq(outcome.status, 2);
        assert_contains(outcome.err, cases[i][1]);
    }
}
END_TEST

/* Returns the nodes in the column "expand" of one sheet's worked answer. */
static const char *worked_order(int sheet) {
    return shell("awk '/answers to sheet/ { page++ } /expand & /, /end.tabular/ { "
                 "if (page == %d && match($0, /[0-9]+,[0-9]+ & /)) "
                 "printf \"%%s\", substr($0, RSTART, RLENGTH - 2) }' out/answers.tex",
                 sheet)
        .out;
}

START_TEST(a_sheets_rules_lead_to_its_worked_answer) {
    enum { SHEETS = 4 };
    ck_assert_int_eq(shell("fogpath practice -a %s --sheets %d -o out", TEN[_i], SHEETS).status, 0);
    const Spec asked = spec_of(TEN[_i]);
    for (int sheet = 1; sheet <= SHEETS; sheet++) {
        const char *text = read_file(text_of("out/sheet-%02d.txt", sheet));
        Map map;
        Notice notice;
        Error error;
        ck_assert(map_parse("sheet", text, strlen(text), &(LoadOptions){0}, &map, &notice, &error));
        const Homework homework =
            student_solve((Assignment){&map, problem_spec(&asked), .habit = AS_ON_A_SHEET});
        ck_assert_str_eq(worked_order(sheet), homework.order.text);
        ck_assert_uint_ge(homework.expanded, asked.algorithm->learns ? 17 : 10);
        ck_assert_uint_le(homework.expanded, asked.algorithm->learns ? 19 : 12);
        for (int other = 1; other < sheet; other++)
            ck_assert_str_ne(worked_order(other), homework.order.text);
        map_free(&map);
    }
    const char *page = read_file("out/sheet-01.tex");
    const bool by_age = !spec_takes(&asked, OPTION_TIES);
    assert_contains(page, by_age ? "in the order north, south, east, west."
                                 : "the larger y, and then the larger x.");
    ck_assert_ptr_null(strstr(page, "any."));
    ck_assert_ptr_null(strstr(page, "\\mbox"));
}
END_TEST

/* The best map that is found for this seed's first problem takes 20 expansions. */
START_TEST(a_poor_map_does_not_become_a_sheet) {
    ck_assert_int_eq(shell("fogpath practice -a adaptive --sheets 1 --seed 5 -o out").status, 0);
    const Outcome run = shell("fogpath run out/sheet-01.txt -a adaptive --format json");
    ck_assert_double_ge(json_number(run.out, "expanded"), 17);
    ck_assert_double_le(json_number(run.out, "expanded"), 19);
}
END_TEST

START_TEST(sheets_are_a_page_each_and_replace_nothing_unasked) {
    const char *line = "fogpath practice -a adaptive --sheets 2 -o out";
    ck_assert_int_eq(shell("mkdir out; echo mine >out/sheet-02.txt; %s", line).status, 2);
    ck_assert_str_eq(shell("ls out; cat out/*").out, "sheet-02.txt\nmine\n");
    ck_assert_int_eq(shell("%s -f", line).status, 0);
    if (!have_program("pdflatex"))
        return;
    static const char *const documents[][2] = {
        {"sheet-01", "(1 page,"}, {"all-sheets", "(2 pages,"}, {"answers", "(2 pages,"}};
    for (size_t i = 0; i < COUNT_OF(documents); i++) {
        const Outcome outcome = shell("cd out && pdflatex -halt-on-error %s", documents[i][0]);
        assert_contains(outcome.out, documents[i][1]);
        ck_assert_ptr_null(strstr(outcome.out, "Overfull"));
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, json_asks_marks_and_scores);
    tcase_add_test(tests, a_typo_costs_nothing);
    tcase_add_test(tests, each_question_is_flushed_before_its_answer_is_read);
    tcase_add_loop_test(tests, the_engines_own_trace_gets_full_marks, 0, COUNT_OF(TEN));
    tcase_add_test(tests, plain_lines_state_the_rules_and_end_with_advice_and_an_offer);
    tcase_add_test(tests, the_course_has_its_eight_lessons_in_order);
    tcase_add_test(tests, a_seed_names_one_problem);
    tcase_add_test(tests, ties_any_leaves_equal_f_to_the_student);
    tcase_add_test(tests, a_map_without_a_path_just_ends);
    tcase_add_test(tests, the_news_tells_which_wall_stopped_the_agent);
    tcase_add_test(tests, a_g_worked_out_from_what_is_stated_is_right);
    tcase_add_test(tests, every_question_in_json_has_the_rule_of_sight);
    tcase_add_test(tests, n_for_new_or_next_does_not_end_the_course);
    tcase_add_test(tests, what_cannot_be_practised_is_refused_clearly);
    tcase_add_loop_test(tests, a_sheets_rules_lead_to_its_worked_answer, 0, COUNT_OF(TEN));
    tcase_add_test(tests, a_poor_map_does_not_become_a_sheet);
    tcase_add_test(tests, sheets_are_a_page_each_and_replace_nothing_unasked);
}
