/* A grid written as lines of text is read in stages. Each narrows the Matrix that it is given;
 * matrix.c runs them in this order, and pours out the cells that are left. */
#ifndef FOGPATH_FORMATS_MATRIX_STAGES_H
#define FOGPATH_FORMATS_MATRIX_STAGES_H

#include "formats/endpoints/captions.h"
#include "formats/matrix/dialect.h"

/* Fewer cells than this may make a square by chance. */
enum { SHORTEST_FOLDED = 16 };

typedef struct {
    Dialect dialect;
    Lines above, rows, below;
    size_t width;
    size_t indent; /* cells to drop from each line: blanks, and the row's number */
    bool numbered;
    bool padded;     /* a short row ends in free cells */
    bool empty_rows; /* and so an empty line is a row */
    bool folded;     /* one line holds all the rows */
} Matrix;

/* 1. From all the text, in `rows`: the dialect and its width, and the lines above and below the
 * rows. A damaged row at either end stays a row, to be refused later and not dropped here. */
bool bounds_find(MapReading *reading, Matrix *matrix);

/* 2. From the rows: the same without a line of column numbers, and an indent for row numbers. */
void numbering_drop(MapReading *reading, Matrix *matrix);

/* 3. From those, and the width that a caption states (or 0): the columns that are cells. */
bool columns_fit(MapReading *reading, Matrix *matrix, size_t stated);

/* How many cells of a line count up from 0, 1, A or V1 to its end; or else 0. */
size_t counting_cells(const Dialect *dialect, Span line);

/* For stage 1. `paired` says that the file has two lines of two numbers, which are then no rows. */
bool resembles_row(const Dialect *dialect, Span line, bool paired);

/* Whether a line among the rows is passed over. */
static inline bool matrix_skips(const Matrix *matrix, Span line) {
    const Dialect *dialect = &matrix->dialect;
    if (line_is_blank(line))
        return !dialect_has_blank_cells(dialect) ||
               (!matrix->empty_rows && dialect_width(dialect, line) < matrix->width);
    /* A rule between the rows of a table. One with gaps is part of a drawn maze. */
    const Span text = span_trim(line);
    return dialect->splitting == SPLIT_BARS && line_kind(dialect->legend, line) == LINE_RULER &&
           (*text.at == '|' || !span_has_any(text, " "));
}

#endif
