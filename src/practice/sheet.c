/* A problem as a page of LaTeX. Each part of a worked page plays the problem through afresh, in the
 * engine's order, which is the one that the page's rules state. */
#include "practice/sheet.h"

#include "practice/sheet_picture.h"
#include "practice/wording.h"
#include "report/page/latex_text.h"
#include "report/page/picture_latex.h"

/* In points. The rest of the text's width goes to a table's last column. */
enum { TEXT_WIDTH = 500, COLUMN_WIDTH = 38, COLUMN_PADDING = 9, PLAN_WIDTH = 200 };
enum { ROOM_FOR_ROWS = 400, TALLEST_ROW = 28, WORKED_ROW = 14 };

static const char END_OF_ROW[] = " \\tabularnewline\\hline\n";

/* The text fits both A4 and letter paper. */
void sheet_begin_document(FILE *out) {
    fprintf(out,
            "\\documentclass{article}\n"
            "\\setlength{\\textwidth}{%dpt}\\setlength{\\oddsidemargin}{-20pt}\n"
            "\\setlength{\\textheight}{715pt}\\setlength{\\topmargin}{-70pt}\n"
            "\\setlength{\\parindent}{0pt}\\setlength{\\tabcolsep}{4pt}\\pagestyle{empty}\n"
            "\\begin{document}\n",
            TEXT_WIDTH);
    picture_latex_define(out);
}

void sheet_end_document(FILE *out) {
    fputs("\\end{document}\n", out);
}

static void write_heading(FILE *out, const SheetPage *page) {
    fputs("\n{\\Large\\bfseries ", out);
    write_latex(out, page->spec->algorithm->title);
    fprintf(out, ": %s %zu}", page->is_worked ? "answers to sheet" : "sheet", page->number);
    if (!page->is_worked)
        fputs("\\hfill Name \\rule[-2pt]{130pt}{0.4pt}", out);
    fputs("\\par\\bigskip\n", out);
}

static void write_task(FILE *out, const Board *board) {
    const World *world = board->rules.world;
    fprintf(out, "%s from S at %s to G at %s. A place is x,y: its column, then its row. ",
            world->has_agent ? "Take the agent" : "Search", node_text(board, board->agent).text,
            node_text(board, board->goal).text);
    if (world->on_vertices)
        fputs("The nodes are the corners of the cells. ", out);
    fprintf(out, "Dark cells are walls%s. ", world->has_agent ? " that it has seen" : "");
    if (map_has_terrain(board->map))
        fputs("A cell's price is the number in it, or else 1. ", out);
    fprintf(out, "Fill in a row for each expansion; %s is not expanded. There are rows to spare.",
            board->spec.algorithm->searches_backward ? "the agent's cell" : "the goal");
    if (rules_have_diagonals(&board->rules) || board->spec.heuristic == HEURISTIC_EUCLID)
        fputs(" Give two decimals; figures that differ only by rounding are equal.", out);
}

/* The grid and the task are on the left, and the rules on the right. */
static void write_problem(FILE *out, const Board *board, const Path *route) {
    fputs("\\begin{minipage}[t]{246pt}\\vspace{0pt}\n", out);
    sheet_picture_write(out, board, route);
    fputs("\\par\\small\\raggedright\n", out);
    write_task(out, board);
    fputs("\n\\end{minipage}\\hfill\n"
          "\\begin{minipage}[t]{240pt}\\vspace{0pt}\\small\\raggedright\\textbf{Rules}\\par\n",
          out);
    for (PracticeRule rule = 0; rule < RULE_COUNT; rule++) {
        const Phrase text = rule_text(board, rule, LAST_TIES_SETTLED);
        if (text.text[0] == '\0')
            continue;
        fputs("\\smallskip ", out);
        write_latex(out, text.text);
        fputs("\\par\n", out);
    }
    fputs("\\end{minipage}\\par\\bigskip\n", out);
}

/* Tables. */

static void begin_row(FILE *out, int height) {
    fprintf(out, "\\rule[-4pt]{0pt}{%dpt}", height);
}

static void write_blank_rows(FILE *out, const SheetPage *page, uint32_t rows, int columns) {
    const int height = ROOM_FOR_ROWS / (int)(page->expansion_rows + page->search_rows);
    for (uint32_t row = 0; row < rows; row++) {
        begin_row(out, height < TALLEST_ROW ? height : TALLEST_ROW);
        for (int column = 1; column < columns; column++)
            fputs(" &", out);
        fputs(END_OF_ROW, out);
    }
}

static void begin_table(FILE *out, int narrow_columns, int middle_width) {
    int rest = TEXT_WIDTH - narrow_columns * (COLUMN_WIDTH + COLUMN_PADDING) - COLUMN_PADDING;
    fprintf(out, "{\\small\\begin{tabular}{|*{%d}{p{%dpt}|}", narrow_columns, COLUMN_WIDTH);
    if (middle_width > 0) {
        fprintf(out, "p{%dpt}|", middle_width);
        rest -= middle_width + COLUMN_PADDING;
    }
    fprintf(out, "p{%dpt}|}\\hline\n", rest);
    begin_row(out, WORKED_ROW);
}

static void end_table(FILE *out) {
    fputs("\\end{tabular}}\\par\\bigskip\n", out);
}

/* Expands the board's first node, and writes the row for that. */
static void write_expansion(FILE *out, Board *board) {
    const Point at = board_first(board);
    const Point parent = board_node(board, at)->parent;
    begin_row(out, WORKED_ROW);
    if (board->rules.world->has_agent)
        fprintf(out, "%u & ", board->searches);
    fprintf(out, "%s & ", node_text(board, at).text);
    for (NodeFigure figure = FIGURE_G; figure <= FIGURE_F; figure++) {
        if (figure_matters(board, figure))
            fprintf(out, "%s & ",
                    length_text(cost_of_length(figure_value(board, at, figure))).text);
    }
    fprintf(out, "%s & \\raggedright",
            point_equal(parent, at) ? "--" : node_text(board, parent).text);
    for (board_step(board); board->stage == BOARD_UPDATE; board_step(board)) {
        const Offer offer = board_offer(board);
        if (offer.outcome == OFFER_REFUSED)
            continue;
        fprintf(out, " \\mbox{%s (%s", node_text(board, offer.to).text, length_text(offer.g).text);
        if (!point_equal(offer.from, at))
            fprintf(out, " from %s", node_text(board, offer.from).text);
        if (offer.outcome == OFFER_TAKEN)
            fprintf(out, ", was %s", length_text(board_node(board, offer.to)->g).text);
        fputs(")}\\hspace{4pt}", out);
    }
    fputs(END_OF_ROW, out);
}

static bool is_about_to_expand(const Board *board) {
    return board->stage == BOARD_CHOOSE && !point_equal(board_first(board), board->target);
}

static void write_expansions(FILE *out, const SheetPage *page, Board *board) {
    Phrase headings = {""};
    int columns = 2; /* the node and its parent */
    if (board->rules.world->has_agent) {
        phrase_add(&headings, "search & ");
        columns++;
    }
    phrase_add(&headings, "expand & ");
    for (NodeFigure figure = FIGURE_G; figure <= FIGURE_F; figure++) {
        if (figure_matters(board, figure)) {
            phrase_add(&headings, "%s & ", figure_name(figure));
            columns++;
        }
    }
    begin_table(out, columns, 0);
    fprintf(out, "%sparent & neighbours that get a new g (that g)%s", headings.text, END_OF_ROW);
    if (!page->is_worked)
        write_blank_rows(out, page, page->expansion_rows, columns + 1);
    while (page->is_worked && !board_is_over(board)) {
        if (is_about_to_expand(board))
            write_expansion(out, board);
        else
            board_step(board);
    }
    end_table(out);
}

/* Writes the row for a search that has just found its plan, and walks that plan. */
static void write_search(FILE *out, Board *board) {
    Phrase learned = {""};
    for (size_t i = 0; board->stage == BOARD_LEARN && i < board_count(board); i++) {
        const Point at = board_point(board, i);
        if (board_learned_h(board, at) != board_h(board, at))
            phrase_add(&learned, " \\mbox{%s (%s)}\\hspace{4pt}", node_text(board, at).text,
                       length_text(board_learned_h(board, at)).text);
    }
    if (board->stage == BOARD_LEARN)
        board_step(board);
    begin_row(out, WORKED_ROW);
    fprintf(out, "%u & %s & \\raggedright %s", board->searches,
            node_text(board, board_halt(board).at).text, plan_text(board).text);
    if (board->spec.algorithm->learns)
        fprintf(out, " & \\raggedright%s", learned.text[0] != '\0' ? learned.text : " none");
    fputs(END_OF_ROW, out);
    board_step(board);
}

static void write_searches(FILE *out, const SheetPage *page, Board *board) {
    const bool learns = board->spec.algorithm->learns;
    begin_table(out, 2, learns ? PLAN_WIDTH : 0);
    fprintf(out, "search & stops at & plan, from the agent to the goal%s%s",
            learns ? " & cells whose h changes (the new h)" : "", END_OF_ROW);
    if (!page->is_worked)
        write_blank_rows(out, page, page->search_rows, learns ? 4 : 3);
    while (page->is_worked && !board_is_over(board)) {
        if (board->stage == BOARD_LEARN || board->stage == BOARD_WALK)
            write_search(out, board);
        else
            board_step(board);
    }
    end_table(out);
}

static void write_path(FILE *out, const SheetPage *page, const Board *solved) {
    if (page->is_worked)
        fprintf(out, "Path: %s \\hfill Cost: %s\n", plan_text(solved).text,
                length_text(board_node(solved, solved->goal)->g).text);
    else
        fputs("\\bigskip Path \\hrulefill\\quad Cost \\rule{60pt}{0.4pt}\n", out);
}

/* Plays a board to its end, and notes the path that is found, or the way that the agent walks.
 * Returns false when memory runs out. */
static bool solve(Board *board, Path *route) {
    bool ok = true;
    for (; ok && !board_is_over(board); board_step(board)) {
        for (size_t i = 0; ok && board->stage == BOARD_WALK && i <= board_halt(board).moves; i++)
            ok = path_add(route, point_spot(board->plan[i]));
    }
    for (size_t i = 0; ok && !board->rules.world->has_agent && i < board->plan_count; i++)
        ok = path_add(route, point_spot(board->plan[i]));
    return ok;
}

bool sheet_write_page(FILE *out, const SheetPage *page, Error *error) {
    Board solved = {0}, expanding = {0}, walking = {0};
    Path route = {0};
    const bool ok = board_init(&solved, page->map, page->spec, error) &&
                    board_init(&expanding, page->map, page->spec, error) &&
                    board_init(&walking, page->map, page->spec, error) &&
                    (!page->is_worked || solve(&solved, &route) || FAIL_MEMORY(error));
    if (ok) {
        write_heading(out, page);
        write_problem(out, &expanding, &route);
        write_expansions(out, page, &expanding);
        if (walking.rules.world->has_agent)
            write_searches(out, page, &walking);
        else
            write_path(out, page, &solved);
        fputs("\\clearpage\n", out);
    }
    board_free(&solved);
    board_free(&expanding);
    board_free(&walking);
    path_free(&route);
    return ok;
}
