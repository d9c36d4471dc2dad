/* Practice in plain lines. Whatever a question depends on is said in words before it. */
#include "cli/practice/lines.h"

#include "base/escape.h"
#include "base/parse.h"
#include "cli/practice/records.h"
#include "practice/reply.h"

#include <string.h>

enum { LINE_COLUMNS = 79, INPUT_SIZE = 256 };

static const char QUIT[] = "q|quit|exit";
static const char SHOW[] = "s|show";

/* Returns false if the student has left, or the reader has. Too long a line is cut. */
static bool read_line(char line[INPUT_SIZE]) {
    if (fflush(stdout) != 0)
        return false;
    size_t length = 0;
    int byte = getchar();
    if (byte == EOF)
        return false;
    for (; byte != '\n' && byte != EOF; byte = getchar()) {
        if (length + 1 < INPUT_SIZE)
            line[length++] = (char)byte;
    }
    line[length] = '\0';
    return !reply_is(line, QUIT);
}

static void take_reply(Quiz *quiz, const char *line) {
    if (reply_is(line, SHOW))
        quiz_show(quiz);
    else
        quiz_answer(quiz, line);
}

bool practise_in_json(Practice *practice, Error *error) {
    Quiz *quiz = &practice->quiz;
    for (;;) {
        while (!quiz_is_over(quiz)) {
            const uint32_t number = quiz->number;
            char line[INPUT_SIZE];
            write_question_record(practice);
            if (!read_line(line))
                break;
            take_reply(quiz, line);
            write_answer_record(quiz, number);
        }
        write_score_record(quiz);
        if (!quiz_is_over(quiz) || !practice_has_next_lesson(practice))
            return true;
        if (!practice_take_lesson(practice, practice->lesson + 1, error))
            return false;
    }
}

/* Prints a text after a label, in lines that fit a terminal. An empty text prints nothing. */
static void print_wrapped(const char *label, const char *text) {
    if (text[0] == '\0')
        return;
    Phrase whole = {""};
    phrase_add(&whole, "%s%s", label, text);
    for (const char *rest = whole.text; *rest != '\0'; rest += strspn(rest, " ")) {
        const size_t length = wrap_length(rest, LINE_COLUMNS);
        printf("%.*s\n", (int)length, rest);
        rest += length;
    }
}

static void print_prices(const Board *board) {
    Phrase prices = {""};
    for (size_t i = 0; i < board_count(board); i++) {
        const Point at = board_point(board, i);
        const Ground ground = map_ground(board->map, at);
        if ((ground.price != 1 || ground.highway) && !grid_blocked(&board->known, at))
            phrase_add(&prices, "%s has %g%s; ", node_text(board, at).text, ground.price,
                       ground.highway ? " (=)" : "");
    }
    if (prices.text[0] != '\0')
        phrase_add(&prices, "the rest have 1.");
    print_wrapped("Prices: ", prices.text);
}

/* Lists the cells that have a symbol, for those who cannot see the picture. */
static void print_cells(const Board *board, const char *label, char symbol) {
    const Grid *walls = &board->map->walls;
    Phrase cells = {""};
    for (Point at = {0, 0}; at.y < walls->height; at.y++) {
        for (at.x = 0; at.x < walls->width; at.x++) {
            if (cell_symbol(board, at) == symbol)
                phrase_add(&cells, " %s", node_text(board, at).text);
        }
    }
    print_wrapped(label, cells.text);
}

static void print_map(const Board *board) {
    const Grid *walls = &board->map->walls;
    const int32_t origin = map_origin(board->map);
    const bool on_vertices = board->rules.world->on_vertices;
    printf("\n   ");
    for (int32_t x = 0; x < walls->width; x++)
        printf("%3d", x + origin);
    for (int32_t y = 0; y < walls->height; y++) {
        printf("\n%3d", y + origin);
        for (int32_t x = 0; x < walls->width; x++)
            printf("%3c", cell_symbol(board, (Point){x, y}));
    }
    printf("\n\nA place is its column, then its row. The %s is at %s and the goal at %s.\n",
           board->rules.world->has_agent ? "agent" : "start", node_text(board, board->agent).text,
           node_text(board, board->goal).text);
    if (on_vertices)
        puts("The nodes are vertices. Vertex x,y is the top left corner of cell x,y.");
    print_cells(board, "Walls (#):", '#');
    print_cells(board, "Unseen walls (H):", 'H');
    print_prices(board);
}

static void print_rules(const Board *board) {
    puts("\nRules:");
    for (PracticeRule rule = 0; rule < RULE_COUNT; rule++)
        print_wrapped("- ", rule_text(board, rule, LAST_TIES_FREE).text);
    puts("\nType an answer, or: show (the answer), map, rules, quit.");
}

static void print_node(const Board *board, const char *label, Point at) {
    const BoardNode *node = board_node(board, at);
    printf("%s%s", label, node_text(board, at).text);
    if (board->stage == BOARD_UPDATE && map_has_terrain(board->map)) {
        const Ground ground = map_ground(board->map, at);
        printf(" (price %g%s)", ground.price, ground.highway ? ", highway" : "");
    }
    if (node->state == NODE_UNTOUCHED) {
        puts(" has not been reached");
        return;
    }
    for (NodeFigure figure = 0; figure < FIGURE_COUNT; figure++) {
        if (figure_matters(board, figure))
            printf(" %s=%s", figure_name(figure), figure_text(board, at, figure).text);
    }
    if (!point_equal(node->parent, at))
        printf(" parent=%s", node_text(board, node->parent).text);
    putchar('\n');
}

/* Prints what a person with pencil and paper would look at for this question. */
static void print_notes(const Board *board, Question question) {
    if (board->stage == BOARD_CHOOSE) {
        printf("Step %u. Open, row by row:\n", board->step + 1);
        for (size_t i = 0; i < board_count(board); i++) {
            if (board->nodes[i].state == NODE_OPEN)
                print_node(board, "  ", board_point(board, i));
        }
    } else if (board->stage == BOARD_UPDATE) {
        if (board_is_for(board, &theta_algorithm))
            print_node(board, "  parent    ", board_node(board, board->current)->parent);
        print_node(board, "  expanding ", board->current);
        print_node(board, "  neighbour ", question.about);
    } else if (board->stage == BOARD_LEARN) {
        const bool is_closed = board_node(board, question.about)->state == NODE_CLOSED;
        print_node(board, "  goal   ", board->goal);
        print_node(board, is_closed ? "  closed " : "  open   ", question.about);
    } else {
        print_wrapped("Plan: ", plan_text(board).text);
    }
}

static void print_feedback(const Quiz *quiz) {
    const Feedback *feedback = &quiz->feedback;
    if (feedback->kind == FEEDBACK_SHOWN)
        printf("The answer is %s.\n", feedback->answer.text);
    if (feedback->kind == FEEDBACK_RIGHT)
        print_wrapped("Right. ", feedback->why.text);
    else
        print_wrapped(feedback->kind == FEEDBACK_WRONG ? "No. " : "", feedback->why.text);
    print_wrapped("See ", feedback->line.text);
    if (feedback->kind == FEEDBACK_WRONG)
        printf("%sTry again, or type show.\n", letters_text(&quiz->board));
}

/* Asks the open question until it is answered. Returns false if the student leaves first. */
static bool ask(Quiz *quiz) {
    const Board *board = &quiz->board;
    const Question question = quiz_question(quiz);
    const uint32_t number = quiz->number;
    print_notes(board, question);
    while (quiz->number == number) {
        char line[INPUT_SIZE];
        printf("Question %u. %s\n", number, question_text(board, question).text);
        if (!read_line(line))
            return false;
        if (reply_is(line, "m|map")) {
            print_map(board);
        } else if (reply_is(line, "r|rules|help|?")) {
            print_rules(board);
        } else {
            take_reply(quiz, line);
            print_feedback(quiz);
        }
    }
    return true;
}

static void print_introduction(const Practice *practice) {
    const Board *board = &practice->quiz.board;
    printf("%s, ", practice_title(practice).text);
    write_terminal(stdout, board->map->name);
    putchar('\n');
    if (practice->is_course)
        print_wrapped("", lesson_at(practice->lesson)->text);
    print_map(board);
    print_rules(board);
}

static void work_through(Practice *practice) {
    Quiz *quiz = &practice->quiz;
    uint32_t searches = quiz->board.searches;
    print_introduction(practice);
    do {
        putchar('\n');
        print_wrapped("", quiz->news.text);
        if (quiz->board.searches > searches)
            print_map(&quiz->board);
        searches = quiz->board.searches;
    } while (!quiz_is_over(quiz) && ask(quiz));
    if (quiz->board.stage == BOARD_REACHED && !quiz->board.rules.world->has_agent)
        print_wrapped("Path: ", plan_text(&quiz->board).text);
    printf("Score: %u out of %u right at the first try.\n", quiz->score, quiz->out_of);
    for (QuestionKind kind = 0; kind < ASK_KINDS; kind++)
        print_wrapped("Revise ", quiz_advice(quiz, kind).text);
}

/* Returns the number of a lesson, or 0 if the student leaves. */
static size_t choose_lesson(void) {
    puts("Do the searches by hand, in a short course. Each lesson takes about five minutes.\n");
    for (size_t i = 1; i <= LESSON_COUNT; i++)
        printf("  %zu. %s: %s\n", i, lesson_at(i)->title, lesson_at(i)->summary);
    for (;;) {
        char line[INPUT_SIZE];
        uint64_t lesson = 1;
        Error error;
        printf("\nWhich lesson? Type 1 to %d, or just Enter for the first.\n", LESSON_COUNT);
        if (!read_line(line))
            return 0;
        line[strcspn(line, "\r")] = '\0';
        if (line[0] == '\0' || parse_whole("", line, 1, LESSON_COUNT, &lesson, &error))
            return (size_t)lesson;
    }
}

typedef enum { THEN_LEAVE, THEN_ANOTHER, THEN_NEXT_LESSON } Sequel;

static Sequel offer_more(const Practice *practice) {
    const bool has_next = practice_has_next_lesson(practice);
    for (;;) {
        char line[INPUT_SIZE];
        puts(has_next ? "\nType new for a new problem, quit, or just Enter for the next lesson."
                      : "\nA new problem? Type y or n.");
        if (!read_line(line) || (!has_next && reply_is(line, "n|no")))
            return THEN_LEAVE;
        if (reply_is(line, "y|yes|new"))
            return THEN_ANOTHER;
        if (has_next && reply_is(line, "|next"))
            return THEN_NEXT_LESSON;
    }
}

bool practise_in_lines(Practice *practice, Error *error) {
    if (practice->is_course && practice->lesson == 0) {
        const size_t lesson = choose_lesson();
        if (lesson == 0)
            return true;
        if (!practice_take_lesson(practice, lesson, error))
            return false;
    }
    for (;;) {
        work_through(practice);
        const Sequel sequel = quiz_is_over(&practice->quiz) ? offer_more(practice) : THEN_LEAVE;
        if (sequel == THEN_LEAVE)
            return true;
        if (sequel == THEN_ANOTHER ? !practice_another(practice, error)
                                   : !practice_take_lesson(practice, practice->lesson + 1, error))
            return false;
    }
}
