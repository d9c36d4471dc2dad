/* The pages of the practice screen. Each has a title bar above it and a bar of keys below. */
#include "tui/practice/pages.h"

#include "tui/practice/lattice.h"
#include "tui/practice/notes.h"

#include <string.h>

/* Below the picture come its legend, the talk that ends in a question, and the rules for that. */
enum { TALK_ROWS = 5, RULE_ROWS = 3, ROWS_BELOW_PICTURE = 1 + TALK_ROWS + RULE_ROWS };
enum { WIDEST_TEXT = 100, FEWEST_PICTURE_ROWS = 4 };

/* Returns the area without a column on each side, and no wider than is good to read. */
static PaneArea with_margins(PaneArea area) {
    return area_part(area, (Rect){1, 0, least(area.rect.width - 2, WIDEST_TEXT), area.rect.height});
}

/* Writes a text after a label, indented by it, and returns the area below. */
static PaneArea write_labelled(PaneArea area, ColourRole label_role, const char *label,
                               ColourRole role, const char *text) {
    if (text[0] == '\0')
        return area;
    const int32_t indent = area_print(area, 0, 0, label_role, "%s", label);
    const PaneArea rest = area_part(area, (Rect){indent, 0, area.rect.width, area.rect.height});
    return area_below(area, area_wrap(rest, role, text));
}

static PaneArea write_text(PaneArea area, ColourRole role, const char *text) {
    return write_labelled(area, role, "", role, text);
}

/* The bars. */

static void draw_title_bar(const PracticeDesk *desk, PaneArea bar) {
    const Practice *practice = desk->practice;
    const Quiz *quiz = &practice->quiz;
    area_fill(bar, glyph_of(' ', ROLE_BAR));
    if (desk->page == DESK_MENU) {
        area_print(bar, 1, 0, ROLE_BAR, "fogpath practice");
        return;
    }
    area_print(bar, 1, 0, ROLE_BAR, "%s   %s", practice_title(practice).text,
               quiz->board.map->name);
    Phrase progress = {""};
    if (quiz->board.rules.world->has_agent)
        phrase_add(&progress, "  search %u ", quiz->board.searches);
    phrase_add(&progress, "  score %u of %u ", quiz->score, quiz->out_of);
    area_print(bar, bar.rect.width - (int32_t)strlen(progress.text), 0, ROLE_BAR, "%s",
               progress.text);
}

/* Draws a key and what it does, which can be clicked too. Returns the rest of the bar. */
static PaneArea offer_key(PracticeDesk *desk, PaneArea bar, int key, const char *name,
                          const char *effect) {
    const int32_t x = area_print(bar, 1, 0, ROLE_STRONG, "%s", name);
    const int32_t end = area_print(bar, x + 1, 0, ROLE_FAINT, "%s", effect);
    if (key != INPUT_NONE)
        desk_add_hotspot(desk, area_part(bar, (Rect){0, 0, end, 1}), key, (Point){0, 0});
    return area_part(bar, (Rect){end + 1, 0, bar.rect.width, 1});
}

static PaneArea offer_problem_keys(PracticeDesk *desk, PaneArea bar) {
    const Practice *practice = desk->practice;
    if (quiz_is_over(&practice->quiz)) {
        if (practice_has_next_lesson(practice))
            bar = offer_key(desk, bar, INPUT_ENTER, "Enter", "next lesson");
        return offer_key(desk, bar, 'n', "n", "new problem");
    }
    if (desk_awaits(desk, REPLY_YES_OR_NO)) {
        bar = offer_key(desk, bar, 'y', "y", "yes");
        bar = offer_key(desk, bar, 'n', "n", "no");
    } else {
        if (desk_awaits(desk, REPLY_NODE))
            bar = offer_key(desk, bar, INPUT_NONE, "Arrows", "aim");
        bar = offer_key(desk, bar, INPUT_ENTER, "Enter", "answer");
    }
    return offer_key(desk, bar, INPUT_TAB, "Tab", "show me");
}

static void draw_key_bar(PracticeDesk *desk, PaneArea bar) {
    if (desk->page == DESK_MENU)
        bar = offer_key(desk, bar, INPUT_NONE, "Arrows", "choose");
    if (desk->page == DESK_PROBLEM)
        bar = offer_problem_keys(desk, bar);
    else
        bar =
            offer_key(desk, bar, INPUT_ENTER, "Enter", desk->page == DESK_RULES ? "back" : "start");
    if (desk->page == DESK_PROBLEM || desk->page == DESK_LESSON) {
        bar = offer_key(desk, bar, '?', "?", "all rules");
        if (desk->practice->is_course)
            bar = offer_key(desk, bar, INPUT_ESCAPE, "Esc", "lessons");
    }
    offer_key(desk, bar, 'q', "q", "quit");
}

/* The pages that are mostly text. */

static void draw_menu(PracticeDesk *desk, PaneArea page) {
    PaneArea area = area_below(with_margins(page), 1);
    area = write_text(area, ROLE_STRONG, "Learn the searches by doing them.");
    area = write_text(area_below(area, 1), ROLE_PLAIN,
                      "Each lesson is a few sentences and a small map, on which you take the "
                      "algorithm's steps yourself. It takes about five minutes. A wrong answer is "
                      "explained, and you can try again.");
    for (size_t i = 1; i <= LESSON_COUNT; i++) {
        const PaneArea row = area_part(area, (Rect){0, (int32_t)i, area.rect.width, 1});
        const bool is_chosen = i == desk->menu_choice;
        int32_t x = area_print(row, 0, 0, is_chosen ? ROLE_OPEN : ROLE_STRONG, "%c %zu  %-22s",
                               is_chosen ? '>' : ' ', i, lesson_at(i)->title);
        x = area_print(row, x, 0, is_chosen ? ROLE_OPEN : ROLE_FAINT, "%-38s",
                       lesson_at(i)->summary);
        area_print(row, x + 2, 0, ROLE_NOTICE, "%s", desk->scores[i].text);
        desk_add_hotspot(desk, row, '0' + (int)i, (Point){0, 0});
    }
    write_text(area_below(area, LESSON_COUNT + 2), ROLE_FAINT,
               "For more, start with 'fogpath practice -a NAME', where NAME may also be dfs, "
               "greedy or astar.");
}

static void draw_lesson(PracticeDesk *desk, PaneArea page) {
    const PaneArea text = area_below(with_margins(page), 1);
    const int32_t rows = area_wrap(text, ROLE_PLAIN, lesson_at(desk->practice->lesson)->text);
    const PaneArea below = area_below(page, rows + 2);
    const Rect picture = {0, 0, page.rect.width - NOTES_WIDTH, below.rect.height - 2};
    const Point size = lattice_draw(desk, area_part(below, picture));
    lattice_draw_legend(desk, area_below(below, size.y + 1));
    const PaneArea side = area_part(below, (Rect){size.x + 2, 1, NOTES_WIDTH - 3, size.y});
    write_text(write_text(side, ROLE_STRONG, "Your problem"), ROLE_PLAIN,
               "A place is its column, then its row: 3,2 is in column 3. Answer by clicking it, "
               "by aiming with the arrow keys, or by typing it. Press Enter to start.");
}

static void draw_rules(const PracticeDesk *desk, PaneArea page) {
    const Board *board = &desk->practice->quiz.board;
    PaneArea area = area_below(with_margins(page), 1);
    for (PracticeRule rule = 0; rule < RULE_COUNT; rule++)
        area = write_labelled(area, ROLE_FAINT, "- ", ROLE_PLAIN,
                              rule_text(board, rule, LAST_TIES_FREE).text);
    if (desk->practice->is_course)
        write_text(area_below(area, 1), ROLE_FAINT, lesson_at(desk->practice->lesson)->text);
}

/* The problem. */

/* Writes what there is to say since the last reply, and returns the area below. */
static PaneArea write_feedback(const Quiz *quiz, PaneArea area) {
    const Feedback *feedback = &quiz->feedback;
    Phrase label = {""};
    if (feedback->kind == FEEDBACK_RIGHT)
        phrase_add(&label, "Right. ");
    else if (feedback->kind == FEEDBACK_WRONG)
        phrase_add(&label, "No. ");
    else if (feedback->kind == FEEDBACK_SHOWN)
        phrase_add(&label, "Answer: %s.  ", feedback->answer.text);
    area = write_labelled(area, feedback->kind == FEEDBACK_WRONG ? ROLE_ALERT : ROLE_STRONG,
                          label.text, ROLE_PLAIN, feedback->why.text);
    if (feedback->kind != FEEDBACK_WRONG)
        return write_text(area, ROLE_NOTICE, quiz->news.text);
    area = write_labelled(area, ROLE_FAINT, "    See ", ROLE_NOTICE, feedback->line.text);
    area_print(area, 0, 0, ROLE_FAINT, "    %sTry again, or Tab shows it.",
               letters_text(&quiz->board));
    return area_below(area, 1);
}

static void draw_question(const PracticeDesk *desk, PaneArea area) {
    static const char *const hints[] = {[REPLY_NODE] = "click, aim or type",
                                        [REPLY_NUMBER] = "type a number",
                                        [REPLY_YES_OR_NO] = "y or n"};
    const Quiz *quiz = &desk->practice->quiz;
    const Question question = quiz_question(quiz);
    const bool shows_cursor = desk->typed[0] == '\0' && desk_cursor_is_ready(desk);
    Phrase reply = {""};
    phrase_add(&reply, " %s ",
               shows_cursor ? node_text(&quiz->board, desk->cursor).text : desk->typed);
    int32_t x =
        area_print(area, 0, 0, ROLE_STRONG, "%s ", question_text(&quiz->board, question).text);
    x = least(x, area.rect.width - (int32_t)strlen(reply.text));
    x = area_print(area, x, 0, ROLE_BAR, "%-5s", reply.text);
    if (!shows_cursor && desk->typed[0] == '\0')
        area_print(area, x + 1, 0, ROLE_FAINT, "%s", hints[reply_form(question.kind)]);
}

static void draw_score(const Quiz *quiz, PaneArea area) {
    area_print(area, 0, 0, ROLE_STRONG, "You had %u out of %u right at the first try.%s",
               quiz->score, quiz->out_of,
               quiz->score == quiz->out_of ? " There is nothing to revise." : "");
    area = area_below(area, 1);
    for (QuestionKind kind = 0; kind < ASK_KINDS; kind++)
        area =
            write_labelled(area, ROLE_NOTICE, "Revise ", ROLE_PLAIN, quiz_advice(quiz, kind).text);
}

/* The question keeps to one row of the screen, unless the text above or below it needs that. */
static void draw_talk(const PracticeDesk *desk, PaneArea area) {
    const Quiz *quiz = &desk->practice->quiz;
    const PaneArea rest = write_feedback(quiz, area);
    if (quiz_is_over(quiz)) {
        draw_score(quiz, rest);
        return;
    }
    const Phrase rules = question_rules(&quiz->board, quiz_question(quiz).kind);
    const int32_t rule_rows = area_wrap(area_nowhere(area), ROLE_FAINT, rules.text);
    const int32_t usual_row = least(TALK_ROWS - 1, area.rect.height - rule_rows - 1);
    const int32_t row = least(most(usual_row, rest.rect.y - area.rect.y), area.rect.height - 1);
    const PaneArea question = area_below(area, row);
    area_fill(question, glyph_of(' ', ROLE_PLAIN));
    draw_question(desk, question);
    area_wrap(area_below(question, 1), ROLE_FAINT, rules.text);
}

static void draw_problem(PracticeDesk *desk, PaneArea page) {
    const int32_t rows = most(page.rect.height - ROWS_BELOW_PICTURE, FEWEST_PICTURE_ROWS);
    const Rect picture = {0, 0, page.rect.width - NOTES_WIDTH - 1, rows};
    const Point size = lattice_draw(desk, area_part(page, picture));
    const int32_t used = clamp(size.y + 1, least(rows, NOTES_ROWS), rows);
    notes_draw(desk, area_part(page, (Rect){size.x + 1, 0, NOTES_WIDTH, used}));
    lattice_draw_legend(desk, area_below(page, used));
    draw_talk(desk, with_margins(area_below(page, used + 1)));
}

void pages_draw(PracticeDesk *desk, ScreenCanvas *canvas) {
    canvas_clear(canvas);
    desk->hotspot_count = 0;
    const PaneArea all = canvas_window(canvas, (Rect){0, 0, canvas->width, canvas->height});
    const PaneArea page = area_part(all, (Rect){0, 1, canvas->width, canvas->height - 2});
    draw_title_bar(desk, area_part(all, (Rect){0, 0, canvas->width, 1}));
    if (desk->page == DESK_MENU)
        draw_menu(desk, page);
    else if (desk->page == DESK_LESSON)
        draw_lesson(desk, page);
    else if (desk->page == DESK_RULES)
        draw_rules(desk, page);
    else
        draw_problem(desk, page);
    draw_key_bar(desk, area_below(all, canvas->height - 1));
}
