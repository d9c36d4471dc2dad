/* The JSON records of practice. */
#include "cli/practice/records.h"

#include "base/escape.h"
#include "base/record.h"

static void record_node(Record *record, const char *name, const Board *board, Point at) {
    const int32_t origin = map_origin(board->map);
    record_pair(record, name, at.x + origin, at.y + origin);
}

static void record_map(Record *record, const Board *board) {
    const Grid *walls = &board->map->walls;
    record_field(record, "map");
    for (int32_t y = 0; y < walls->height; y++) {
        fputs(y == 0 ? "[\"" : ",\"", stdout);
        for (int32_t x = 0; x < walls->width; x++)
            putchar(cell_symbol(board, (Point){x, y}));
        putchar('"');
    }
    putchar(']');
}

static void record_prices(Record *record, const Map *map) {
    record_field(record, "prices");
    for (int32_t y = 0; y < map->walls.height; y++) {
        fputs(y == 0 ? "[" : ",", stdout);
        for (int32_t x = 0; x < map->walls.width; x++)
            printf("%c%.10g", x == 0 ? '[' : ',', map_ground(map, (Point){x, y}).price);
        putchar(']');
    }
    putchar(']');
}

static void record_highways(Record *record, const Board *board) {
    const char *separator = "";
    record_field(record, "highways");
    putchar('[');
    for (size_t i = 0; i < board_count(board); i++) {
        const Point at = board_point(board, i);
        if (map_ground(board->map, at).highway) {
            printf("%s[%s]", separator, node_text(board, at).text);
            separator = ",";
        }
    }
    putchar(']');
}

static void record_nodes(Record *record, const char *name, const Board *board, NodeState state) {
    const char *separator = "";
    record_field(record, name);
    putchar('[');
    for (size_t i = 0; i < board_count(board); i++) {
        const Point at = board_point(board, i);
        if (board->nodes[i].state != state)
            continue;
        fputs(separator, stdout);
        separator = ",";
        Record node = record_begin(stdout, RECORD_JSON);
        record_node(&node, "at", board, at);
        for (NodeFigure figure = 0; figure < FIGURE_COUNT; figure++) {
            if (figure_matters(board, figure))
                record_real(&node, figure_name(figure), figure_value(board, at, figure));
        }
        record_node(&node, "parent", board, board->nodes[i].parent);
        putchar('}');
    }
    putchar(']');
}

static void record_plan(Record *record, const Board *board) {
    record_field(record, "plan");
    for (size_t i = 0; i < board->plan_count; i++)
        printf("%c[%s]", i == 0 ? '[' : ',', node_text(board, board->plan[i]).text);
    putchar(']');
}

static void record_board(Record *record, const Board *board) {
    record_map(record, board);
    if (map_has_terrain(board->map)) {
        record_prices(record, board->map);
        record_highways(record, board);
    }
    record_count(record, "origin", (uint64_t)map_origin(board->map));
    record_node(record, "start", board, board->agent);
    record_node(record, "goal", board, board->goal);
    record_count(record, "search", board->searches);
    record_nodes(record, "open", board, NODE_OPEN);
    record_nodes(record, "closed", board, NODE_CLOSED);
    if (board->plan_count > 0)
        record_plan(record, board);
}

void write_question_record(const Practice *practice) {
    const Quiz *quiz = &practice->quiz;
    const Board *board = &quiz->board;
    const Question question = quiz_question(quiz);
    Record record = record_begin(stdout, RECORD_JSON);
    record_text(&record, "event", "question");
    record_count(&record, "number", quiz->number);
    record_text(&record, "kind", question_name(question.kind));
    record_text(&record, "text", question_text(board, question).text);
    if (board->stage == BOARD_UPDATE || board->stage == BOARD_LEARN)
        record_node(&record, "node", board, question.about);
    if (board->stage == BOARD_UPDATE)
        record_node(&record, "expanding", board, board->current);
    if (question.kind == ASK_SIGHT)
        record_node(&record, "from", board, board_node(board, board->current)->parent);
    record_text(&record, "news", quiz->news.text);
    record_text(&record, "rules", all_rules(board).text);
    if (practice->is_course)
        record_count(&record, "lesson", practice->lesson);
    char spec[SPEC_TEXT_SIZE];
    spec_format(&practice->spec, spec);
    record_text(&record, "algorithm", spec);
    record_board(&record, board);
    record_end(&record);
}

void write_answer_record(const Quiz *quiz, uint32_t number) {
    const Feedback *feedback = &quiz->feedback;
    Record record = record_begin(stdout, RECORD_JSON);
    record_text(&record, "event", "answer");
    record_count(&record, "number", number);
    record_flag(&record, "correct", feedback->kind == FEEDBACK_RIGHT);
    record_text(&record, "why", feedback->why.text);
    record_flag(&record, "understood", feedback->kind != FEEDBACK_UNREAD);
    if (feedback->line.text[0] != '\0')
        record_text(&record, "line", feedback->line.text);
    if (feedback->kind == FEEDBACK_SHOWN)
        record_text(&record, "shown", feedback->answer.text);
    record_end(&record);
}

void write_score_record(const Quiz *quiz) {
    Record record = record_begin(stdout, RECORD_JSON);
    record_text(&record, "event", "score");
    record_count(&record, "score", quiz->score);
    record_count(&record, "out_of", quiz->out_of);
    record_flag(&record, "finished", quiz_is_over(quiz));
    record_text(&record, "news", quiz_is_over(quiz) ? quiz->news.text : "");
    record_field(&record, "revise");
    putchar('[');
    const char *separator = "";
    for (QuestionKind kind = 0; kind < ASK_KINDS; kind++) {
        if (quiz->missed[kind] == 0)
            continue;
        fputs(separator, stdout);
        separator = ",";
        write_json(stdout, quiz_advice(quiz, kind).text);
    }
    putchar(']');
    record_end(&record);
}
