/* The practice screen: the real one in tmux, and its pages on canvases of every size. */
#include "practice/problem.h"
#include "support/maps.h"
#include "support/tmux.h"
#include "tui/practice/pages.h"

#include <string.h>

/* Where cell 2,0 of the small map is on the screen, and the key Tab among those at the bottom. */
enum { CELL_2 = 29, ROW_0 = 3, TAB_BUTTON = 28, KEY_ROW = 23 };

static bool start(const char *options) {
    write_file("small.txt", "0.H$\n#...\n");
    if (!tmux_start(80, 24, text_of("TERM=xterm-256color fogpath practice %s", options)))
        return false;
    await_text("q quit");
    return true;
}

START_TEST(a_problem_is_answered_by_cursor_mouse_and_typing) {
    if (!start("small.txt -a forward --ask next"))
        return;
    press("Enter");
    await_text("Right. 0,0 was the only open node.");
    assert_contains(await_text("Open list for step 2"), "h=3←");
    press("Enter Right Enter");
    await_text("score 2 of 2");
    press("Down Enter");
    assert_contains(await_text("No. 1,1 has f=5, but 2,0 has f=3."), "See line 3, ");
    click(CELL_2, ROW_0);
    release(CELL_2, ROW_0);
    await_text("The agent walks to 1,0 and finds the wall at 2,0. Search 2 starts at 1,0.");
    type("1 0");
    press("Enter");
    await_text("score 3 of 4");
    type("x");
    press("Enter");
    assert_contains(await_text("Answer with a column and a row"), "score 3 of 4");
    click(TAB_BUTTON, KEY_ROW);
    release(TAB_BUTTON, KEY_ROW);
    await_text("Answer: 1,1.");
    press("Tab Tab");
    assert_contains(await_text("You had 3 out of 7"), "Revise the next node (4 missed)");
    press("n");
    await_text("seed 1");
    press("q");
    await_text("exit 0");
}
END_TEST

START_TEST(the_course_leads_from_its_menu_through_a_lesson_to_the_next) {
    if (!start(""))
        return;
    await_text("8  Theta*");
    press("Down Enter");
    await_text("Here some cells have a price");
    press("Enter ?");
    await_text("The search ends when the goal");
    press("Enter");
    for (int i = 0; i < MOST_QUESTIONS; i++)
        press("Tab");
    await_text("You had 0 out of");
    press("Enter");
    await_text("Lesson 3 of 8: A*");
    press("Escape");
    assert_contains(await_text("Learn the searches"), "0 of ");
    press("q");
    await_text("exit 0");
}
END_TEST

START_TEST(a_terminal_can_have_plain_lines_too) {
    if (!tmux_start(80, 24, "fogpath practice -a bfs --format text"))
        return;
    await_text("Question 1.");
    type("quit");
    press("Enter");
    assert_contains(await_text("exit 0"), "Score: 0 out of 0");
}
END_TEST

static void add_unless_space(Phrase *letters, size_t *length, int32_t character) {
    if (character != ' ')
        letters->text[(*length)++] = (char)character;
}

/* Checks that a text is on the canvas, however it is broken into rows. */
static void assert_shows(const ScreenCanvas *canvas, const char *text) {
    Phrase shown = {""}, wanted = {""};
    size_t length = 0;
    for (int32_t i = 0; i < canvas->width * canvas->height; i++)
        add_unless_space(&shown, &length, canvas->glyphs[i].character);
    for (length = 0; *text != '\0'; text++)
        add_unless_space(&wanted, &length, *text);
    assert_contains(shown.text, wanted.text);
}

static void assert_question_is_whole(PracticeDesk *desk, ScreenCanvas *canvas) {
    const Quiz *quiz = &desk->practice->quiz;
    pages_draw(desk, canvas);
    assert_shows(canvas, quiz->feedback.why.text);
    assert_shows(canvas, quiz->feedback.kind == FEEDBACK_WRONG ? quiz->feedback.line.text
                                                               : quiz->news.text);
    for (size_t i = 0; quiz->board.stage == BOARD_CHOOSE && i < board_count(&quiz->board); i++) {
        const Point at = board_point(&quiz->board, i);
        if (quiz->board.nodes[i].state == NODE_OPEN)
            assert_shows(canvas, text_of("%s %s", node_text(&quiz->board, at).text,
                                         figure_text(&quiz->board, at, FIGURE_G).text));
    }
    if (quiz_is_over(quiz)) {
        for (QuestionKind kind = 0; kind < ASK_KINDS; kind++)
            assert_shows(canvas, quiz_advice(quiz, kind).text);
        return;
    }
    assert_shows(canvas, question_text(&quiz->board, quiz_question(quiz)).text);
    assert_shows(canvas, question_rules(&quiz->board, quiz_question(quiz).kind).text);
}

static void type_on(PracticeDesk *desk, const char *keys) {
    Error error;
    for (; *keys != '\0'; keys++)
        ck_assert(desk_take_input(desk, (Input){.key = *keys}, &error));
}

START_TEST(nothing_of_a_lesson_is_cut_at_80x23_and_any_size_is_safe) {
    static PracticeDesk desk;
    static Practice practice;
    ScreenCanvas canvas = {.ascii = true}, odd = {0};
    Random random = {(uint64_t)_i};
    Error error;
    ck_assert(canvas_resize(&canvas, 80, 23));
    for (uint64_t seed = 1; seed <= 3; seed++) {
        practice = (Practice){.is_course = true, .lesson = (size_t)_i, .seed = seed};
        ck_assert(practice_begin(&practice, &error));
        desk_init(&desk, &practice);
        pages_draw(&desk, &canvas);
        assert_shows(&canvas, lesson_at(practice.lesson)->text);
        type_on(&desk, "?");
        pages_draw(&desk, &canvas);
        for (PracticeRule rule = 0; rule < RULE_COUNT; rule++)
            assert_shows(&canvas, rule_text(&practice.quiz.board, rule, LAST_TIES_FREE).text);
        type_on(&desk, "\r");
        while (!quiz_is_over(&practice.quiz)) {
            type_on(&desk, desk_awaits(&desk, REPLY_NUMBER) ? "99\r" : "9,9\r");
            assert_question_is_whole(&desk, &canvas);
            type_on(&desk, "\t");
            assert_question_is_whole(&desk, &canvas);
            const int32_t width = 1 + random_below(&random, 140);
            ck_assert(canvas_resize(&odd, width, 1 + random_below(&random, 45)));
            pages_draw(&desk, &odd);
        }
        practice_free(&practice);
    }
    canvas_free(&canvas);
    canvas_free(&odd);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_problem_is_answered_by_cursor_mouse_and_typing);
    tcase_add_test(tests, the_course_leads_from_its_menu_through_a_lesson_to_the_next);
    tcase_add_test(tests, a_terminal_can_have_plain_lines_too);
    tcase_add_loop_test(tests, nothing_of_a_lesson_is_cut_at_80x23_and_any_size_is_safe, 1,
                        LESSON_COUNT + 1);
}
