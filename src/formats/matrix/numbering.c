/* The row and column numbers that pandas, R and spreadsheets add to a matrix. */
#include "formats/matrix/stages.h"

/* Fewer cells than this may count up by chance. */
enum { SURE_LABELS = 5 };

/* Reads a cell as the label of a row or column: "7", "V7" and "G" are all the seventh. */
static bool ordinal_of(Span cell, int32_t *value) {
    cell = span_strip(cell, " \t\"':");
    const Span letters = span_take_letters(&cell);
    if (span_size(letters) == 1 && span_empty(cell)) {
        const char letter = *letters.at;
        *value = letter >= 'a' ? letter - 'a' + 1 : letter - 'A' + 1;
        return true;
    }
    Number number;
    return span_number(span_strip(cell, "_ "), &number) && number_whole(number, value);
}

/* Whether a cell carries on a count that has reached *last, or starts one at 0 or 1. */
static bool counts_on(Span cell, bool begun, int32_t *last) {
    const int32_t next = *last + 1;
    if (!ordinal_of(cell, last))
        return false;
    return begun ? *last == next : *last == 0 || *last == 1;
}

/* What may stand above the row numbers: nothing, or a name. */
static bool is_corner(const Dialect *dialect, Symbol symbol) {
    int32_t value = 0;
    return symbol == ' ' ||
           (meaning_of(dialect->legend, symbol) == MEANS_NOTHING && !symbol_whole(symbol, &value));
}

size_t counting_cells(const Dialect *dialect, Span line) {
    Cells cells = dialect_cells(dialect, line);
    size_t count = 0;
    int32_t last = 0;
    Span cell;
    for (size_t i = 0; dialect->splitting >= SPLIT_SPACED && cells_take(&cells, &cell); i++) {
        if (counts_on(cell, count > 0, &last))
            count++;
        else if (i > 0 || !is_corner(dialect, symbol_of(cell)))
            return 0;
    }
    return count;
}

/* How many rows there are, if their first cells count up from 0 or 1; or else 0. */
static size_t numbered_rows(const Matrix *matrix, Span rows) {
    size_t count = 0;
    int32_t last = 0;
    for (Span line; span_next_line(&rows, &line);) {
        Cells cells = dialect_cells(&matrix->dialect, line);
        Span cell;
        if (line_is_blank(line) || matrix_skips(matrix, line))
            continue;
        if (!cells_take(&cells, &cell) || !counts_on(cell, count > 0, &last))
            return 0;
        count++;
    }
    return count;
}

/* Moves on to the next row, and counts its cells; 0 if there is none. */
static size_t width_of_next_row(const Matrix *matrix, Lines *rows) {
    Span line;
    for (Lines ahead = *rows; lines_next(&ahead, &line); *rows = ahead) {
        if (!matrix_skips(matrix, line))
            return dialect_width(&matrix->dialect, line);
    }
    return 0;
}

/* Decides whether `count` cells that count up are numbering. A short count may instead be cells,
 * with endpoints written 2 and 3. So it must be `likely` as well, and is never dropped from rows
 * that --lines gave. */
static bool is_numbering(MapReading *reading, MapGuess guess, size_t count, bool likely) {
    const bool sure = count >= SURE_LABELS;
    const bool guessed =
        reading_guesses(reading, guess, sure || (likely && reading->options->last_line == 0));
    if (guessed && !sure)
        ASSUME(reading, "the first %s is taken for numbering, not cells (--lines changes that)",
               guess == GUESS_NUMBERED_ROW ? "row" : "column");
    return sure || guessed;
}

void numbering_drop(MapReading *reading, Matrix *matrix) {
    const Dialect *dialect = &matrix->dialect;
    Lines rest = matrix->rows;
    Span first;
    if (dialect->splitting < SPLIT_SPACED || !lines_next(&rest, &first))
        return;
    const size_t columns = counting_cells(dialect, first);
    const size_t width = width_of_next_row(matrix, &rest);
    const size_t fewest =
        char_is_digit(*line_unwrap(first).at) ? 3 : 2; /* "0 1" may be a short row */
    if (columns >= fewest && columns + 1 == width && numbered_rows(matrix, rest.rest) > 0) {
        matrix->rows = rest;
        matrix->width = width;
        matrix->numbered = true;
    } else if (reading->legend.by_value) { /* prices may count up, however many they are */
        if (columns == width && columns >= SURE_LABELS && reading->options->last_line == 0)
            ASSUME(reading,
                   "the first row is taken for prices, not numbering (--lines changes that)");
    } else {
        const bool marks = span_has_any(rest.rest, dialect->free == '-' ? "23456789" : "-23456789");
        const size_t heading = columns == width ? columns : 0;
        if (is_numbering(reading, GUESS_NUMBERED_ROW, heading, heading >= 3 && !marks))
            matrix->rows = rest;
        const size_t rows = width > 1 ? numbered_rows(matrix, matrix->rows.rest) : 0;
        matrix->numbered = is_numbering(reading, GUESS_NUMBERED_COLUMN, rows, rows >= 4);
    }
    matrix->indent = matrix->numbered ? 1 : 0;
    matrix->width -= matrix->indent;
}
