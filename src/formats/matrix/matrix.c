/* A grid written as lines of text, in fogpath's own symbols or in anybody's. */
#include "formats/matrix/stages.h"

#include "formats/readers/readers.h"
#include "formats/symbols/symbol_rows.h"

static bool pour_line(const Matrix *matrix, Span line, SymbolRows *rows) {
    Cells cells = dialect_cells(&matrix->dialect, line);
    if (matrix->indent == 0 && rows_put_packed(rows, cells))
        return rows_end(rows);
    Symbol symbol = 0;
    Cells after = cells;
    for (size_t i = 0; i < matrix->indent && cells_next(&after, &symbol); i++)
        cells = symbol == ' ' || matrix->numbered ? after : cells;
    const size_t width = matrix->width;
    while (rows->x <= GRID_MAX_SIDE && cells_next(&cells, &symbol)) {
        if (matrix->folded && rows->x == width && !rows_end(rows))
            return false;
        if (rows->x < width || symbol != ' ')
            rows_put(rows, symbol, cells.last);
    }
    while (matrix->padded && rows->x < width && rows->x <= GRID_MAX_SIDE)
        rows_put(rows, ' ', (Span){line.end, line.end});
    if (rows->x != width && line_kind(matrix->dialect.legend, line) == LINE_PROSE)
        return REFUSE(rows->reading, rows->line,
                      "text among the rows; --lines says which they are");
    return rows_end(rows);
}

static bool pour(const void *source, SymbolRows *rows) {
    const Matrix *matrix = source;
    Lines lines = matrix->rows;
    rows->width = matrix->width;
    for (Span line; lines_next(&lines, &line);) {
        rows->line = lines.number;
        if (!matrix_skips(matrix, line) && !pour_line(matrix, line, rows))
            return false;
    }
    return true;
}

/* Blank lines after some rows but not after all may part two grids. */
static void note_gaps(MapReading *reading, const Matrix *matrix) {
    Lines rows = matrix->rows;
    size_t gap = 0;
    bool adjacent = false;
    bool after_row = false;
    for (Span line; lines_next(&rows, &line);) {
        const bool skipped = line_is_blank(line) && matrix_skips(matrix, line);
        if (skipped && gap == 0)
            gap = rows.number;
        if (after_row && !skipped)
            adjacent = true;
        after_row = !skipped;
    }
    if (gap > 0 && adjacent && reading->options->last_line == 0)
        ASSUME(reading, "the grid goes on past the blank line %zu (--lines changes that)", gap);
}

/* Takes the coordinates off the end of a grid that is all on one line: "0100...10 44 75 22 56". */
static void take_trailing_pairs(Lines *text, Captions *captions) {
    Span rest = span_trim(text->rest);
    Span cells;
    if (!span_next_word(&rest, &cells) || span_size(cells) < SHORTEST_FOLDED ||
        !span_empty(span_strip(cells, "01")))
        return;
    const Caption caption = caption_of(rest);
    if (caption.pure && caption.count == 4) {
        Lines pairs = *text;
        lines_skip_to(&pairs, cells.end);
        captions_read(captions, pairs);
        text->rest.end = cells.end;
    }
}

/* Rows under the heading "x,y" or "row col blocked" are coordinates. */
static bool check_heading(MapReading *reading, const Matrix *matrix) {
    Span above = span_trim(matrix->above.rest);
    Span heading;
    if (matrix->dialect.width > 3 || reading->options->last_line > 0 ||
        !span_last_line(&above, &heading))
        return true;
    Span words = span_strip(heading, "# \"'");
    if (span_is(span_take_letters(&words), "x|y|row|col") &&
        line_axis_order(heading, false) != PAIRS_UNSTATED)
        return reading_refuse_cell_list(reading, matrix->rows.number + 1);
    return true;
}

/* Replaces the complaint about some cell, if that may be a spreadsheet's sum. Returns false. */
static bool blame_totals(MapReading *reading, const Matrix *matrix) {
    static const char names[] = "total|totals|sum|sums|subtotal|grand|mean|average|avg|count|all";
    Lines lines = matrix->rows;
    for (Span line; lines_next(&lines, &line);) {
        Span rest = span_strip(line, " \t,;|\"");
        if (lines.number > matrix->rows.number + 1 && span_is(span_take_letters(&rest), names) &&
            span_has_any(rest, "0123456789"))
            return REFUSE(reading, lines.number,
                          "a row of totals, not of cells; delete it, or say --lines %zu-%zu",
                          matrix->rows.number + 1, lines.number - 1);
    }
    /* The heading of a column may or may not have passed for a row. */
    Span above = matrix->above.rest, rows = matrix->rows.rest, headings[2] = {above, rows};
    span_last_line(&above, &headings[0]);
    span_next_line(&rows, &headings[1]);
    for (size_t i = 0; i < COUNT_OF(headings); i++) {
        const Span last = span_last_letters(span_strip(headings[i], " \t,;|\""));
        if (span_is(last, names) &&
            dialect_width(&matrix->dialect, headings[i]) + 1 >= matrix->width)
            return REFUSE(reading, matrix->rows.number + i,
                          "the last column holds totals, not cells; delete it");
    }
    return false;
}

/* Whether a line of words, or a ruler, has as many cells as a row. A ruler counts only if the rows
 * hold its sign too. */
static bool has_shape_of_row(const Matrix *matrix, Span line) {
    const Dialect *dialect = &matrix->dialect;
    const MapLineKind kind = line_kind(dialect->legend, line);
    if (kind == LINE_BLANK || dialect_width(dialect, line) != dialect->width)
        return false;
    const char sign[] = {*span_trim(line).at, '\0'};
    return kind != LINE_RULER || (!dialect->framed && span_has_any(matrix->rows.rest, sign));
}

/* The lines outside the rows that have no known purpose and might be rows. */
typedef struct {
    size_t count;
    size_t first; /* its number */
} DoubtfulLines;

static void add_doubts(const MapReading *reading, const Matrix *matrix, Lines margin,
                       DoubtfulLines *doubts) {
    const Grid *grid = &reading->map->walls;
    for (Span line; lines_next(&margin, &line);) {
        const Caption caption = caption_of(line);
        const bool side = caption.count == 1 &&
                          (caption.values[0] == grid->width || caption.values[0] == grid->height);
        const bool understood =
            caption.pure && (caption.labelled || side || caption.count % 2 == 0);
        const bool wordless =
            !line_is_hashes(line) && line_kind(&reading->legend, line) == LINE_SIGNS;
        if (understood || !(wordless || has_shape_of_row(matrix, line)))
            continue;
        if (doubts->count == 0)
            doubts->first = margin.number;
        doubts->count++;
    }
}

static void note_remarks(MapReading *reading, const Matrix *matrix) {
    DoubtfulLines doubts = {.count = 0};
    add_doubts(reading, matrix, matrix->above, &doubts);
    add_doubts(reading, matrix, matrix->below, &doubts);
    if (doubts.count == 1)
        ASSUME(reading, "line %zu is taken for a remark, not a row (--lines changes that)",
               doubts.first);
    else if (doubts.count > 1)
        ASSUME(reading,
               "line %zu and %zu more are taken for remarks, not rows (--lines changes that)",
               doubts.first, doubts.count - 1);
}

bool matrix_read(MapReading *reading, Lines text) {
    Captions captions = {0};
    Matrix matrix = {.rows = text};
    take_trailing_pairs(&matrix.rows, &captions);
    if (!bounds_find(reading, &matrix) || !check_heading(reading, &matrix))
        return false;
    captions_read(&captions, matrix.above);
    captions_read(&captions, matrix.below);
    const Stated *width = &captions.labelled[ABOUT_WIDTH];
    const Stated *height = &captions.labelled[ABOUT_HEIGHT];
    if (width->line > 0 && height->line > 0 &&
        !reading_allows_size(reading, width->line, (Point){width->pair.x, height->pair.x}))
        return false;
    const Matrix whole = matrix;
    numbering_drop(reading, &matrix);
    if (!columns_fit(reading, &matrix, width->pair.x > 0 ? (size_t)width->pair.x : 0))
        return false;
    note_gaps(reading, &matrix);
    if (!rows_read(reading, MAP_MATRIX, pour, &matrix, &captions))
        return blame_totals(reading, &whole);
    if (reading->options->last_line == 0)
        note_remarks(reading, &matrix);
    return true;
}
