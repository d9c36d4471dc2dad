/* One problem as a student works through it. */
#include "practice/quiz.h"

#include <assert.h>

bool quiz_is_over(const Quiz *quiz) {
    return board_is_over(&quiz->board);
}

Question quiz_question(const Quiz *quiz) {
    assert(quiz->question_index < quiz->question_count);
    return quiz->questions[quiz->question_index];
}

/* Returns the news, ready for another sentence. */
static Phrase *more_news(Quiz *quiz) {
    if (quiz->news.text[0] != '\0')
        phrase_add(&quiz->news, " ");
    return &quiz->news;
}

static void tell_ending(Quiz *quiz) {
    const Board *board = &quiz->board;
    if (board->stage == BOARD_NO_PATH)
        phrase_add(more_news(quiz), "The open list is empty, so there is no path.");
    else if (board->expanded == 0)
        phrase_add(more_news(quiz), "The start is the goal, so there is nothing to search for.");
    else if (board->rules.world->has_agent)
        phrase_add(more_news(quiz), "The agent has arrived, after %u move%s and %u expansion%s.",
                   board->moves, plural(board->moves), board->expanded, plural(board->expanded));
    else
        phrase_add(more_news(quiz), "The goal goes next: the path costs %s, after %u expansion%s.",
                   length_text(board_node(board, board->goal)->g).text, board->expanded,
                   plural(board->expanded));
}

static void tell_walk(Quiz *quiz) {
    const Board *board = &quiz->board;
    const Halt halt = board_halt(board);
    const Numeral stop = node_text(board, halt.at);
    const Numeral wall = node_text(board, halt.wall);
    if (halt.moves == 0)
        phrase_add(more_news(quiz), "The agent bumps into the wall at %s.", wall.text);
    else if (halt.is_blocked)
        phrase_add(more_news(quiz), "The agent walks to %s and finds the wall at %s.", stop.text,
                   wall.text);
    else if (!point_equal(halt.at, board->goal))
        phrase_add(more_news(quiz), "The agent walks to %s.", stop.text);
}

static void take_step_unasked(Quiz *quiz) {
    Board *board = &quiz->board;
    if (board->stage == BOARD_CHOOSE) {
        /* In a corridor there are many of these, and only the last is told. */
        quiz->forced++;
        quiz->last_forced = board_first(board);
    } else if (board->stage == BOARD_WALK) {
        quiz->forced = 0;
        quiz->news = (Phrase){""};
        tell_walk(quiz);
    }
    board_step(board);
}

static void tell_progress(Quiz *quiz, uint32_t searches_before, BoardStage stage_before) {
    const Board *board = &quiz->board;
    const bool has_plan = board->stage == BOARD_LEARN || board->stage == BOARD_WALK;
    if (board->searches > searches_before)
        phrase_add(more_news(quiz), "Search %u starts at %s.", board->searches,
                   node_text(board, board->root).text);
    if (quiz->forced == 1)
        phrase_add(more_news(quiz), "Only %s is open, so it is expanded.",
                   node_text(board, quiz->last_forced).text);
    else if (quiz->forced > 1)
        phrase_add(more_news(quiz), "%u expansions leave no choice, up to %s.", quiz->forced,
                   node_text(board, quiz->last_forced).text);
    if (has_plan && stage_before != BOARD_LEARN)
        phrase_add(more_news(quiz), "No open f is below %s, so the search ends with a plan.",
                   length_text(board_node(board, board->target)->g).text);
    if (board_is_over(board))
        tell_ending(quiz);
}

/* Steps on until there is something to ask, or the problem is done. */
static void find_question(Quiz *quiz) {
    quiz->question_index = 0;
    quiz->question_count = 0;
    quiz->forced = 0;
    while (!quiz_is_over(quiz)) {
        quiz->question_count = examiner_pick(&quiz->examiner, &quiz->board, quiz->questions);
        if (quiz->question_count > 0)
            return;
        take_step_unasked(quiz);
    }
}

/* Goes on from a right reply. */
static void go_on(Quiz *quiz, Reply reply) {
    Board *board = &quiz->board;
    const uint32_t searches = board->searches;
    const BoardStage stage = board->stage;
    quiz->number++;
    quiz->was_missed = false;
    quiz->news = (Phrase){""};
    quiz->question_index++;
    if (quiz->question_index < quiz->question_count)
        return;
    if (stage == BOARD_CHOOSE)
        board_choose(board, reply.node);
    else
        board_step(board);
    find_question(quiz);
    tell_progress(quiz, searches, stage);
}

bool quiz_init(Quiz *quiz, const Map *map, const Spec *spec, bool only_next, Error *error) {
    *quiz = (Quiz){.examiner = {.only_next = only_next}, .number = 1};
    if (!board_init(&quiz->board, map, spec, error))
        return false;
    find_question(quiz);
    tell_progress(quiz, 1, BOARD_CHOOSE);
    return true;
}

void quiz_free(Quiz *quiz) {
    board_free(&quiz->board);
}

static void count_miss(Quiz *quiz, CodeRole line) {
    const QuestionKind kind = quiz_question(quiz).kind;
    quiz->feedback.line = pseudocode_quote(&quiz->board.spec, line);
    if (quiz->was_missed)
        return;
    quiz->was_missed = true;
    quiz->out_of++;
    quiz->missed[kind]++;
    quiz->missed_line[kind] = line;
}

void quiz_answer(Quiz *quiz, const char *text) {
    static const char *const forms[] = {[REPLY_NODE] = "a column and a row, such as 3,2",
                                        [REPLY_NUMBER] = "a number, such as 3, 2.41 or 1+sqrt2",
                                        [REPLY_YES_OR_NO] = "y or n"};
    const Question question = quiz_question(quiz);
    const ReplyForm form = reply_form(question.kind);
    Reply reply;
    if (!reply_parse(text, form, map_origin(quiz->board.map), &reply)) {
        quiz->feedback = (Feedback){.kind = FEEDBACK_UNREAD};
        phrase_add(&quiz->feedback.why, "Answer with %s.", forms[form]);
        return;
    }
    const Marking marking = mark_reply(&quiz->board, question, reply);
    if (!marking.is_right) {
        quiz->feedback = (Feedback){.kind = FEEDBACK_WRONG, .why = marking.why};
        count_miss(quiz, marking.line);
        return;
    }
    quiz->feedback = (Feedback){.kind = FEEDBACK_RIGHT, .why = marking.why};
    if (!quiz->was_missed) {
        quiz->score++;
        quiz->out_of++;
    }
    go_on(quiz, reply);
}

void quiz_show(Quiz *quiz) {
    const Question question = quiz_question(quiz);
    const Reply reply = model_reply(&quiz->board, question);
    const Marking marking = mark_reply(&quiz->board, question, reply);
    assert(marking.is_right);
    quiz->feedback = (Feedback){.kind = FEEDBACK_SHOWN,
                                .why = marking.why,
                                .answer = reply_text(&quiz->board, question.kind, reply)};
    count_miss(quiz, marking.line);
    go_on(quiz, reply);
}

Phrase quiz_advice(const Quiz *quiz, QuestionKind kind) {
    static const char *const subjects[ASK_KINDS] = {
        [ASK_NEXT] = "the next node", [ASK_SIGHT] = "line of sight",
        [ASK_G] = "a neighbour's g",  [ASK_PARENT] = "a neighbour's parent",
        [ASK_H] = "the learned h",    [ASK_STOP] = "where the agent stops"};
    Phrase advice = {""};
    if (quiz->missed[kind] > 0)
        phrase_add(&advice, "%s (%u missed): %s", subjects[kind], quiz->missed[kind],
                   pseudocode_quote(&quiz->board.spec, quiz->missed_line[kind]).text);
    return advice;
}
