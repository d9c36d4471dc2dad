/* What keys and clicks do on the practice screen. */
#include "tui/practice/desk.h"

#include <stdio.h>
#include <string.h>

bool desk_awaits(const PracticeDesk *desk, ReplyForm form) {
    const Quiz *quiz = &desk->practice->quiz;
    return desk->page == DESK_PROBLEM && !quiz_is_over(quiz) &&
           reply_form(quiz_question(quiz).kind) == form;
}

/* A cursor that was merely left somewhere is no answer, so Enter pressed twice costs nothing. */
bool desk_cursor_is_ready(const PracticeDesk *desk) {
    const Quiz *quiz = &desk->practice->quiz;
    if (!desk_awaits(desk, REPLY_NODE))
        return false;
    return desk->has_aimed || (quiz->board.stage == BOARD_CHOOSE && quiz->board.step == 0);
}

void desk_add_hotspot(PracticeDesk *desk, PaneArea area, int key, Point node) {
    if (desk->hotspot_count < MOST_HOTSPOTS)
        desk->hotspots[desk->hotspot_count++] = (Hotspot){area.rect, key, node};
}

/* Puts the cursor where a new question's subject is, which is never a hint at its answer. */
static void face_question(PracticeDesk *desk) {
    const Quiz *quiz = &desk->practice->quiz;
    const Board *board = &quiz->board;
    if (board->stage == BOARD_CHOOSE)
        desk->cursor = board->step == 0 ? board->root : board->current;
    else if (board->stage == BOARD_UPDATE || board->stage == BOARD_LEARN)
        desk->cursor = quiz_question(quiz).about;
    else
        desk->cursor = board->stage == BOARD_WALK ? board->agent : board->goal;
    desk->has_aimed = false;
    desk->typed[0] = '\0';
    if (quiz_is_over(quiz) && desk->practice->is_course)
        snprintf(desk->scores[desk->practice->lesson].text, sizeof desk->scores[0].text, "%u of %u",
                 quiz->score, quiz->out_of);
}

void desk_init(PracticeDesk *desk, Practice *practice) {
    desk->practice = practice;
    desk->menu_choice = 1;
    if (practice->is_course && practice->lesson == 0) {
        desk->page = DESK_MENU;
        return;
    }
    desk->page = practice->is_course ? DESK_LESSON : DESK_PROBLEM;
    face_question(desk);
}

static bool take_lesson(PracticeDesk *desk, size_t lesson, Error *error) {
    if (!practice_take_lesson(desk->practice, lesson, error))
        return false;
    desk->page = DESK_LESSON;
    face_question(desk);
    return true;
}

static void show_menu(PracticeDesk *desk) {
    if (!desk->practice->is_course)
        return;
    desk->menu_choice = desk->practice->lesson;
    desk->page = DESK_MENU;
}

static bool take_menu_key(PracticeDesk *desk, int key, Error *error) {
    if (key == INPUT_UP && desk->menu_choice > 1)
        desk->menu_choice--;
    else if (key == INPUT_DOWN && desk->menu_choice < LESSON_COUNT)
        desk->menu_choice++;
    else if (key >= '1' && key < '1' + LESSON_COUNT)
        return take_lesson(desk, (size_t)(key - '0'), error);
    else if (key == INPUT_ENTER || key == ' ')
        return take_lesson(desk, desk->menu_choice, error);
    return true;
}

static bool take_score_key(PracticeDesk *desk, int key, Error *error) {
    Practice *practice = desk->practice;
    if (key == INPUT_ENTER && practice_has_next_lesson(practice))
        return take_lesson(desk, practice->lesson + 1, error);
    if (key == INPUT_ENTER) {
        show_menu(desk);
    } else if (key == 'n') {
        if (!practice_another(practice, error))
            return false;
        face_question(desk);
    }
    return true;
}

/* Answers with a text, or with NULL has the answer shown. */
static void answer(PracticeDesk *desk, const char *text) {
    Quiz *quiz = &desk->practice->quiz;
    const uint32_t number = quiz->number;
    if (text == NULL || reply_is(text, "s|show"))
        quiz_show(quiz);
    else
        quiz_answer(quiz, text);
    desk->typed[0] = '\0';
    desk->has_aimed = false;
    if (quiz->number != number)
        face_question(desk);
}

static void move_cursor(PracticeDesk *desk, int key) {
    static const Direction directions[] = {NORTH, SOUTH, EAST, WEST}; /* as the keys are numbered */
    const Point next = point_step(desk->cursor, directions[key - INPUT_UP]);
    if (board_has(&desk->practice->quiz.board, next))
        desk->cursor = next;
    desk->has_aimed = true;
    if (desk_awaits(desk, REPLY_NODE))
        desk->typed[0] = '\0';
}

static void take_question_key(PracticeDesk *desk, int key) {
    const Board *board = &desk->practice->quiz.board;
    const size_t length = strlen(desk->typed);
    if (key == INPUT_TAB) {
        answer(desk, NULL);
    } else if (desk_awaits(desk, REPLY_YES_OR_NO)) {
        if (key == 'y' || key == 'Y')
            answer(desk, "yes");
        else if (key == 'n' || key == 'N')
            answer(desk, "no");
    } else if (key == INPUT_ENTER && length > 0) {
        answer(desk, desk->typed);
    } else if (key == INPUT_ENTER && desk_cursor_is_ready(desk)) {
        answer(desk, node_text(board, desk->cursor).text);
    } else if (key == INPUT_BACKSPACE && length > 0) {
        desk->typed[length - 1] = '\0';
    } else if (key >= ' ' && key <= '~' && length + 1 < TYPED_SIZE && (key != ' ' || length > 0)) {
        desk->typed[length] = (char)key;
        desk->typed[length + 1] = '\0';
    }
}

static bool take_key(PracticeDesk *desk, int key, Error *error) {
    const size_t length = strlen(desk->typed);
    const bool spells_sqrt = length > 0 && desk->typed[length - 1] == 's';
    if ((key == 'q' && !spells_sqrt) || key == CONTROL('C')) {
        desk->wants_quit = true;
    } else if (desk->page == DESK_MENU) {
        return take_menu_key(desk, key, error);
    } else if (desk->page == DESK_RULES) {
        desk->page = DESK_PROBLEM;
    } else if (key == '?') {
        desk->page = DESK_RULES;
    } else if (key == INPUT_ESCAPE && length > 0) {
        desk->typed[0] = '\0';
    } else if (key == INPUT_ESCAPE) {
        show_menu(desk);
    } else if (desk->page == DESK_LESSON) {
        if (key == INPUT_ENTER || key == ' ')
            desk->page = DESK_PROBLEM;
    } else if (key >= INPUT_UP && key <= INPUT_LEFT) {
        move_cursor(desk, key);
    } else if (quiz_is_over(&desk->practice->quiz)) {
        return take_score_key(desk, key, error);
    } else {
        take_question_key(desk, key);
    }
    return true;
}

static bool take_click(PracticeDesk *desk, Point at, Error *error) {
    for (size_t i = 0; i < desk->hotspot_count; i++) {
        const Hotspot *hotspot = &desk->hotspots[i];
        if (!rect_has(hotspot->rect, at))
            continue;
        if (hotspot->key != INPUT_NONE)
            return take_key(desk, hotspot->key, error);
        if (desk_awaits(desk, REPLY_NODE)) {
            desk->cursor = hotspot->node;
            answer(desk, node_text(&desk->practice->quiz.board, hotspot->node).text);
        }
        break;
    }
    return true;
}

bool desk_take_input(PracticeDesk *desk, Input input, Error *error) {
    if (input.key == INPUT_CLICK)
        return take_click(desk, input.at, error);
    if (input.key == INPUT_DRAG || input.key == INPUT_WHEEL_UP || input.key == INPUT_WHEEL_DOWN)
        return true;
    return take_key(desk, input.key, error);
}
