/* Which columns of a matrix are cells: blank ones are invisible at its edges. */
#include "formats/matrix/stages.h"

#include <math.h>

/* The cells that are not blank are a line's ink. It lies from `left` up to `right`, in a line of
 * `cells` cells. */
typedef struct {
    size_t left, right, cells;
} InkedCells;

/* Where the ink of all the rows lies, and how long their lines are, in cells. */
typedef struct {
    InkedCells ink;
    size_t shortest, longest; /* of the lines with ink */
    size_t shortest_open;     /* of those that end in a blank */
    size_t least_right;       /* of their ink */
    size_t lines;
    bool adjacent; /* two lines with ink follow each other */
} Extent;

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static InkedCells ink_of(const Dialect *dialect, Span line) {
    InkedCells ink = {.left = SIZE_MAX};
    Cells cells = dialect_cells(dialect, line);
    for (Symbol symbol; cells_next(&cells, &symbol); ink.cells++) {
        if (symbol != ' ') {
            ink.left = ink.right == 0 ? ink.cells : ink.left;
            ink.right = ink.cells + 1;
        }
    }
    return ink;
}

static Extent measure(const Matrix *matrix) {
    Extent extent = {.ink.left = SIZE_MAX,
                     .shortest = SIZE_MAX,
                     .shortest_open = SIZE_MAX,
                     .least_right = SIZE_MAX};
    Span rows = matrix->rows.rest;
    bool after_ink = false;
    for (Span line; span_next_line(&rows, &line); extent.lines++) {
        const InkedCells ink = ink_of(&matrix->dialect, line);
        if (after_ink && !line_is_blank(line))
            extent.adjacent = true;
        after_ink = !line_is_blank(line);
        if (!after_ink)
            continue;

        extent.ink.left = least(extent.ink.left, ink.left);
        extent.ink.right = ink.right > extent.ink.right ? ink.right : extent.ink.right;
        extent.least_right = least(extent.least_right, ink.right);
        extent.shortest = least(extent.shortest, ink.cells);
        extent.longest = ink.cells > extent.longest ? ink.cells : extent.longest;
        if (ink.cells > ink.right)
            extent.shortest_open = least(extent.shortest_open, ink.cells);
    }
    return extent;
}

static bool is_blank_row(const Matrix *matrix, Span line, size_t width) {
    return line_is_blank(line) && dialect_width(&matrix->dialect, line) >= width;
}

/* Adds to the rows the blank lines of their width that lie just above or below them, and returns
 * whether there were any. */
static bool add_blank_rows(Matrix *matrix, size_t width) {
    const size_t before = span_size(matrix->rows.rest);
    Span above = matrix->above.rest, below = matrix->below.rest, line;
    while (span_last_line(&above, &line) && is_blank_row(matrix, line, width)) {
        matrix->rows.rest.at = line.at;
        matrix->rows.number--;
    }
    while (span_next_line(&below, &line) && is_blank_row(matrix, line, width))
        matrix->rows.rest.end = below.at;
    return span_size(matrix->rows.rest) > before;
}

/* Sets the indent and width of a matrix whose free cells are blanks. Blanks outside the ink may be
 * cells or litter. They are cells if all lines are equally long, and a frame, delimiters or a
 * square shape bear that out. */
static void choose_columns(Matrix *matrix, const Extent *extent) {
    const InkedCells ink = extent->ink;
    const bool even = extent->shortest == extent->longest;
    const bool framed = matrix->dialect.framed;
    const bool delimited = matrix->dialect.splitting > SPLIT_SPACED;
    const bool square = extent->longest == extent->lines;
    const bool whole = even && (framed || square || (delimited && ink.right != extent->lines));
    size_t end = whole ? extent->longest : ink.right;
    if (framed && !delimited && !square && ink.left > 0 && ink.right < end) {
        matrix->indent = 1; /* a margin inside the frame */
        end--;
    } else if (!matrix->numbered && end - ink.left == extent->lines) {
        matrix->indent = ink.left;
    }
    matrix->width = end - least(end, matrix->indent);
}

static void fit_blank_cells(MapReading *reading, Matrix *matrix, size_t stated) {
    Extent extent = measure(matrix);
    const size_t right = extent.ink.right;
    if (reading->options->last_line == 0 && right > 0 && add_blank_rows(matrix, right)) {
        ASSUME(reading, "blank lines at the edge are taken for free rows (--lines changes that)");
        extent = measure(matrix);
    }
    matrix->width = stated;
    if (stated == 0)
        choose_columns(matrix, &extent);

    /* Short rows lost their trailing blanks, unless other rows have kept theirs. */
    const size_t end = matrix->indent + matrix->width;
    matrix->padded = stated > 0 || (!matrix->dialect.framed && extent.shortest_open > end);
    matrix->empty_rows = extent.shortest < end && matrix->padded && extent.adjacent;

    const size_t number_columns = matrix->numbered ? 1 : 0;
    const bool doubtful = extent.shortest < extent.longest || matrix->indent > number_columns ||
                          (right < extent.longest && extent.longest != extent.lines);
    const bool walled = reading->legend.closed && extent.least_right == end; /* a known format */
    if (stated == 0 && doubtful && !walled)
        ASSUME(reading, "blanks are free cells, in rows of %zu (--columns changes that)",
               matrix->width);
    if (matrix->dialect.splitting == SPLIT_STRIDED && reading->options->read_as == READ_AS_DETECTED)
        ASSUME(reading, "every other character is a cell (--read-as packed changes that)");
}

/* Drops the columns on the left that are empty in every row, as in a spreadsheet whose grid starts
 * in a later column. */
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

/* A program that forgot its newlines has written a square. */
static bool fold_one_line(MapReading *reading, Matrix *matrix) {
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

bool columns_fit(MapReading *reading, Matrix *matrix, size_t stated) {
    const size_t typed = (size_t)reading->options->columns;
    if (dialect_has_blank_cells(&matrix->dialect)) {
        fit_blank_cells(reading, matrix, typed > 0 ? typed : stated);
        return true;
    }
    if (!span_has_any(span_trim(matrix->rows.rest), "\r\n"))
        return fold_one_line(reading, matrix);
    drop_empty_columns(matrix);
    matrix->width = typed > 0 ? typed : matrix->width;
    return true;
}
