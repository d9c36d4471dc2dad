/* A grid written as lines of text, in fogpath's own symbols or in anybody's. */
#include "formats/matrix/matrix.h"

#include "formats/symbol_rows.h"

#include <math.h>

/* Fewer cells than this may make a square by chance. */
enum { SHORTEST_FOLDED = 16 };

Ink ink_of(const Dialect *dialect, Span line) {
    Ink ink = {.left = SIZE_MAX};
    Cells cells = dialect_cells(dialect, line);
    for (Symbol symbol; cells_next(&cells, &symbol); ink.cells++) {
        if (symbol != ' ') {
            ink.left = ink.right == 0 ? ink.cells : ink.left;
            ink.right = ink.cells + 1;
        }
    }
    return ink;
}

bool matrix_skips(const Matrix *matrix, Span line) {
    const Dialect *dialect = &matrix->dialect;
    if (line_is_blank(line))
        return !dialect_has_blank_cells(dialect) ||
               (!matrix->empty_rows && ink_of(dialect, line).cells < matrix->width);
    /* A rule between the rows of a table. One with gaps is part of a drawn maze. */
    const Span text = span_trim(line);
    return dialect->splitting == SPLIT_BARS && line_kind(dialect->legend, line) == LINE_RULER &&
           (*text.at == '|' || !span_has_any(text, " "));
}

static bool pour_line(const Matrix *matrix, Span line, Sheet *sheet) {
    Cells cells = dialect_cells(&matrix->dialect, line);
    if (cells.splitting == SPLIT_PACKED && matrix->indent == 0 &&
        sheet_put_packed_row(sheet, cells.rest))
        return sheet_end_row(sheet);
    Symbol symbol = 0;
    Cells after = cells;
    for (size_t i = 0; i < matrix->indent && cells_next(&after, &symbol); i++)
        cells = symbol == ' ' || matrix->numbered ? after : cells;
    const size_t width = matrix->width;
    while (sheet->x <= GRID_MAX_SIDE && cells_next(&cells, &symbol)) {
        if (matrix->folded && sheet->x == width && !sheet_end_row(sheet))
            return false;
        if (sheet->x < width || symbol != ' ')
            sheet_put(sheet, symbol);
    }
    while (matrix->padded && sheet->x < width && sheet->x <= GRID_MAX_SIDE)
        sheet_put(sheet, ' ');
    if (sheet->x != width && line_kind(matrix->dialect.legend, line) == LINE_PROSE)
        return REFUSE(sheet->reading, sheet->line,
                      "text among the rows; --lines says which they are");
    return sheet_end_row(sheet);
}

static bool pour(const void *source, Sheet *sheet) {
    const Matrix *matrix = source;
    Lines rows = matrix->rows;
    sheet->width = matrix->width;
    for (Span line; lines_next(&rows, &line);) {
        sheet->line = rows.number;
        if (!matrix_skips(matrix, line) && !pour_line(matrix, line, sheet))
            return false;
    }
    return true;
}

/* A spreadsheet whose grid starts in a later column. */
static void drop_empty_columns(Matrix *matrix) {
    Span rows = matrix->rows.rest;
    Span first;
    if (matrix->numbered || !span_next_line(&rows, &first))
        return;
    const size_t left = ink_of(&matrix->dialect, first).left;
    matrix->indent = left < matrix->width ? left : 0;
    for (Span line; matrix->indent > 0 && span_next_line(&rows, &line);) {
        if (ink_of(&matrix->dialect, line).left < left)
            matrix->indent = 0;
    }
    matrix->width -= matrix->indent;
}

/* Blank lines after some rows but not after all may part two grids. */
static void note_gaps(Reading *reading, const Matrix *matrix) {
    Lines rows = matrix->rows;
    size_t gap = 0;
    bool adjacent = false;
    bool after_row = false;
    for (Span line; lines_next(&rows, &line);) {
        const bool skipped = line_is_blank(line) && matrix_skips(matrix, line);
        gap = gap == 0 && skipped ? rows.number : gap;
        adjacent |= after_row && !skipped;
        after_row = !skipped;
    }
    if (gap > 0 && adjacent && reading->options->last_line == 0)
        ASSUME(reading, "the grid goes on past the blank line %zu (--lines changes that)", gap);
}

/* A program that forgot its newlines has written a square. */
static bool fold_one_line(Reading *reading, Matrix *matrix) {
    const size_t cells = matrix->width;
    const size_t side = (size_t)sqrt((double)cells);
    const size_t columns = (size_t)reading->options->columns;
    const bool digits = cells >= SHORTEST_FOLDED && symbol_is_digit(matrix->dialect.wall);
    matrix->folded = columns > 0 || (digits && side * side == cells);
    if (matrix->folded)
        matrix->width = columns > 0 ? columns : side;
    if (matrix->width > GRID_MAX_SIDE)
        return REFUSE(reading, matrix->rows.number + 1,
                      "one line of %zu cells, past the limit of %d a row; --columns folds it",
                      cells, GRID_MAX_SIDE);
    if (digits && columns == 0)
        ASSUME(reading, "its one line is read in rows of %zu (--columns changes that)",
               matrix->width);
    return true;
}

/* Such a line may end in its coordinates: "0100...10 44 75 22 56". */
static void take_trailing_pairs(Lines *text, Statements *statements) {
    Span rest = span_trim(text->rest);
    Span cells;
    if (!span_next_word(&rest, &cells) || span_size(cells) < SHORTEST_FOLDED ||
        !span_empty(span_strip(cells, "01")))
        return;
    const LineFigures figures = line_figures(rest);
    if (figures.pure && figures.count == 4) {
        Lines pairs = *text;
        lines_skip_to(&pairs, cells.end);
        statements_read(statements, pairs);
        text->rest.end = cells.end;
    }
}

/* Rows under the heading "x,y" or "row col blocked" are coordinates. */
static bool check_heading(Reading *reading, const Bounds *bounds) {
    Span above = span_trim(bounds->above.rest);
    Span heading;
    if (bounds->dialect.width > 3 || reading->options->last_line > 0 ||
        !span_last_line(&above, &heading))
        return true;
    Span words = span_strip(heading, "# \"'");
    return !span_is(span_take_letters(&words), "x|y|row|col") ||
           line_axis_order(heading, false) == PAIRS_UNSTATED ||
           reading_refuse_cell_list(reading, bounds->rows.number + 1);
}

bool matrix_read(Reading *reading, Lines text) {
    Statements statements = {0};
    Bounds bounds;
    take_trailing_pairs(&text, &statements);
    if (!bounds_find(reading, text, &bounds) || !check_heading(reading, &bounds))
        return false;
    statements_read(&statements, bounds.above);
    statements_read(&statements, bounds.below);
    const Stated *width = &statements.labelled[ABOUT_WIDTH];
    const Stated *height = &statements.labelled[ABOUT_HEIGHT];
    if (width->line > 0 && height->line > 0 &&
        !reading_allows_size(reading, width->line, (Point){width->pair.x, height->pair.x}))
        return false;

    Matrix matrix = {bounds.rows, bounds.dialect, .width = bounds.dialect.width};
    matrix_drop_numbering(reading, &matrix);
    const size_t columns = (size_t)reading->options->columns;
    if (dialect_has_blank_cells(&matrix.dialect)) {
        const size_t header = width->pair.x > 0 ? (size_t)width->pair.x : 0;
        matrix_fit_blank_cells(reading, &matrix, &bounds, columns > 0 ? columns : header);
    } else if (!span_has_any(span_trim(matrix.rows.rest), "\r\n")) {
        if (!fold_one_line(reading, &matrix))
            return false;
    } else {
        drop_empty_columns(&matrix);
        matrix.width = columns > 0 ? columns : matrix.width;
    }
    note_gaps(reading, &matrix);
    if (!sheet_read(reading, MAP_MATRIX, pour, &matrix, &statements))
        return false;
    bounds_note_doubts(reading, &bounds);
    return true;
}
