/* The tables beside the picture. The open list goes row by row of the map: in its own order it
 * would give the next node away. */
#include "tui/practice/notes.h"

#include "tui/practice/lattice.h"

#include <string.h>

typedef struct {
    PracticeDesk *desk;
    const Board *board;
    PaneArea area;
    int32_t row; /* the next to be written */
    int32_t node_width, widths[FIGURE_COUNT];
} NoteTable;

static int32_t width_of(const char *text) {
    return (int32_t)strlen(text);
}

static void fit_columns(NoteTable *table) {
    const Board *board = table->board;
    table->node_width = width_of(node_text(board, board->size).text);
    for (NodeFigure figure = 0; figure < FIGURE_COUNT; figure++) {
        if (!figure_matters(board, figure))
            continue;
        table->widths[figure] = most(width_of(figure_name(figure)), 3);
        for (size_t i = 0; i < board_count(board); i++) {
            if (board->nodes[i].state == NODE_UNTOUCHED)
                continue;
            const Numeral text = figure_text(board, board_point(board, i), figure);
            table->widths[figure] = most(table->widths[figure], width_of(text.text));
        }
    }
}

/* The parent is left out if there is no room for all of it. */
static void draw_last_column(const NoteTable *table, int32_t x, ColourRole role, const char *text) {
    const int32_t width = width_of("parent");
    if (x + 1 + width <= table->area.rect.width)
        area_print(table->area, x + 1, table->row, role, "%*s", width, text);
}

static void draw_headings(NoteTable *table) {
    int32_t x = table->node_width + 1;
    for (NodeFigure figure = 0; figure < FIGURE_COUNT; figure++) {
        if (table->widths[figure] > 0)
            x = area_print(table->area, x, table->row, ROLE_FAINT, " %*s", table->widths[figure],
                           figure_name(figure));
    }
    draw_last_column(table, x, ROLE_FAINT, "parent");
    table->row++;
}

static void draw_title(NoteTable *table, const char *title) {
    area_title(area_below(table->area, table->row++), ROLE_STRONG, title);
}

static void draw_row(NoteTable *table, Point at, ColourRole name_role) {
    const Board *board = table->board;
    const BoardNode *node = board_node(board, at);
    const PaneArea row = area_part(table->area, (Rect){0, table->row, NOTES_WIDTH, 1});
    int32_t x =
        area_print(row, 0, 0, name_role, "%*s", table->node_width, node_text(board, at).text);
    x++;
    if (node->state == NODE_UNTOUCHED) {
        area_print(row, x, 0, ROLE_FAINT, " not yet reached");
    } else {
        for (NodeFigure figure = 0; figure < FIGURE_COUNT; figure++) {
            if (table->widths[figure] > 0)
                x = area_print(row, x, 0, ROLE_PLAIN, " %*s", table->widths[figure],
                               figure_text(board, at, figure).text);
        }
        if (!point_equal(node->parent, at))
            draw_last_column(table, x, ROLE_FAINT, node_text(board, node->parent).text);
    }
    desk_add_hotspot(table->desk, row, INPUT_NONE, at);
    table->row++;
}

static void draw_subject(NoteTable *table, const char *title, Point at) {
    draw_title(table, title);
    draw_row(table, at, lattice_node_role(&table->desk->practice->quiz, at));
}

static void draw_subjects(NoteTable *table) {
    const Board *board = table->board;
    const Point about = quiz_question(&table->desk->practice->quiz).about;
    draw_headings(table);
    if (board->stage == BOARD_LEARN) {
        draw_subject(table, "Goal", board->goal);
        draw_subject(table, board_node(board, about)->state == NODE_OPEN ? "Open" : "Closed",
                     about);
        return;
    }
    draw_subject(table, "Expanding", board->current);
    if (board_is_for(board, &theta_algorithm))
        draw_subject(table, "Its parent", board_node(board, board->current)->parent);
    draw_subject(table, "Its neighbour", about);
}

/* Returns an open node's place in the order of expansion, from 0, with ties going row by row. */
static size_t place_in_line(const Board *board, size_t number) {
    const Point at = board_point(board, number);
    size_t place = 0;
    for (size_t i = 0; i < board_count(board); i++) {
        const Point other = board_point(board, i);
        if (board->nodes[i].state != NODE_OPEN || board_yields(board, other, at) != YIELDS_NOT)
            continue;
        if (i < number || board_yields(board, at, other) != YIELDS_NOT)
            place++;
    }
    return place;
}

/* Of a list that is too long, it leaves out the worst. */
static void draw_open_list(NoteTable *table) {
    const Board *board = table->board;
    const size_t open = board_open_count(board);
    Phrase title = {"Open list"};
    if (board->stage == BOARD_CHOOSE)
        phrase_add(&title, " for step %u", board->step + 1);
    draw_title(table, title.text);
    draw_headings(table);
    const size_t rows = (size_t)most(table->area.rect.height - table->row, 1);
    const size_t room = open <= rows ? open : rows - 1;
    for (size_t i = 0; i < board_count(board); i++) {
        const Point at = board_point(board, i);
        if (board->nodes[i].state != NODE_OPEN || place_in_line(board, i) >= room)
            continue;
        const bool is_aimed_at =
            desk_awaits(table->desk, REPLY_NODE) && point_equal(at, table->desk->cursor);
        draw_row(table, at, is_aimed_at ? ROLE_CURSOR : ROLE_STRONG);
    }
    if (room < open)
        area_print(table->area, 0, table->row, ROLE_FAINT, "and %zu more, none better",
                   open - room);
}

void notes_draw(PracticeDesk *desk, PaneArea area) {
    const Board *board = &desk->practice->quiz.board;
    NoteTable table = {desk, board, area, .row = 0};
    fit_columns(&table);
    if (board->stage == BOARD_UPDATE || board->stage == BOARD_LEARN) {
        draw_subjects(&table);
    } else if (board->plan_count > 0) {
        draw_title(&table, board->rules.world->has_agent ? "Plan" : "Path");
        area_wrap(area_below(area, table.row), ROLE_PLAIN, plan_text(board).text);
    } else {
        draw_open_list(&table);
    }
}
