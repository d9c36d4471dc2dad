/* A grid written as lines of text: which parts of which lines are its cells. */
#ifndef FOGPATH_FORMATS_MATRIX_MATRIX_H
#define FOGPATH_FORMATS_MATRIX_MATRIX_H

#include "formats/matrix/bounds.h"

typedef struct {
    Lines rows;
    Dialect dialect;
    size_t indent; /* cells to drop from each line: blanks, and the row's number */
    bool numbered;
    size_t width;
    bool padded;     /* a short row ends in free cells */
    bool empty_rows; /* and so an empty line is a row */
    bool folded;     /* one line holds all the rows */
} Matrix;

/* Where the cells that are not blank lie in a line: from `left` up to `right`. */
typedef struct {
    size_t left, right, cells;
} Ink;

Ink ink_of(const Dialect *dialect, Span line);

/* Whether a line among the rows is passed over. */
bool matrix_skips(const Matrix *matrix, Span line);

/* How many cells of a line count up from 0, 1, A or V1 to its end; or else 0. This and the next are
 * in numbering.c. */
size_t counting_cells(const Dialect *dialect, Span line);
void matrix_drop_numbering(Reading *reading, Matrix *matrix);

/* Sets the width, if `stated` is 0, and what depends on it. In blank_cells.c. */
void matrix_fit_blank_cells(Reading *reading, Matrix *matrix, const Bounds *bounds, size_t stated);

#endif
