/* The extent of a matrix whose free cells are blank, and so invisible at its edges. */
#include "formats/matrix/matrix.h"

typedef struct {
    Ink ink;
    size_t shortest, longest; /* of the lines with ink */
    size_t shortest_open;     /* of those that end in a blank */
    size_t lines;
    bool adjacent; /* two lines with ink follow each other */
} Extent;

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static Extent measure(const Matrix *matrix) {
    Extent extent = {.ink.left = SIZE_MAX, .shortest = SIZE_MAX, .shortest_open = SIZE_MAX};
    Span rows = matrix->rows.rest;
    bool after_ink = false;
    for (Span line; span_next_line(&rows, &line); extent.lines++) {
        const Ink ink = ink_of(&matrix->dialect, line);
        extent.adjacent |= after_ink && !line_is_blank(line);
        after_ink = !line_is_blank(line);
        if (!after_ink)
            continue;

        extent.ink.left = least(extent.ink.left, ink.left);
        extent.ink.right = ink.right > extent.ink.right ? ink.right : extent.ink.right;
        extent.shortest = least(extent.shortest, ink.cells);
        extent.longest = ink.cells > extent.longest ? ink.cells : extent.longest;
        if (ink.cells > ink.right)
            extent.shortest_open = least(extent.shortest_open, ink.cells);
    }
    return extent;
}

/* Blank lines as long as a row, just above or below the others, are rows too. */
static bool add_blank_rows(Matrix *matrix, const Bounds *bounds, size_t width) {
    const size_t before = span_size(matrix->rows.rest);
    Span line;
    for (Span above = bounds->above.rest; span_last_line(&above, &line) && line_is_blank(line) &&
                                          ink_of(&matrix->dialect, line).cells >= width;)
        matrix->rows = (Lines){{line.at, matrix->rows.rest.end}, matrix->rows.number - 1};
    for (Span below = bounds->below.rest; span_next_line(&below, &line) && line_is_blank(line) &&
                                          ink_of(&matrix->dialect, line).cells >= width;)
        matrix->rows.rest.end = below.at;
    return span_size(matrix->rows.rest) > before;
}

/* Blanks outside the ink may be cells or litter. A frame, delimiters or a square settle it. */
static void choose_columns(Matrix *matrix, const Extent *extent) {
    const Ink ink = extent->ink;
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

void matrix_fit_blank_cells(Reading *reading, Matrix *matrix, const Bounds *bounds, size_t stated) {
    Extent extent = measure(matrix);
    const size_t right = extent.ink.right;
    if (reading->options->last_line == 0 && right > 0 && add_blank_rows(matrix, bounds, right)) {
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

    const bool doubtful = extent.shortest < extent.longest || matrix->indent > matrix->numbered ||
                          (right < extent.longest && extent.longest != extent.lines);
    if (stated == 0 && doubtful)
        ASSUME(reading, "blanks are free cells, in rows of %zu (--columns changes that)",
               matrix->width);
    if (matrix->dialect.splitting == SPLIT_STRIDED && reading->options->read_as == READ_AS_DETECTED)
        ASSUME(reading, "every other character is a cell (--read-as packed changes that)");
}
