/* Finding the rows of a matrix among titles, notes, frames and coordinates. */
#ifndef FOGPATH_FORMATS_MATRIX_BOUNDS_H
#define FOGPATH_FORMATS_MATRIX_BOUNDS_H

#include "formats/matrix/dialect.h"

typedef struct {
    Lines above, rows, below;
    Dialect dialect;
} Bounds;

/* The rows run from the first line that resembles one to the last. Resembling takes little, so
 * that a damaged row at either end is refused later, not dropped here. */
bool bounds_find(Reading *reading, Lines text, Bounds *bounds);

/* `paired` says that the file has two lines of two numbers, which are then no rows. In resemble.c.
 */
bool resembles_row(const Dialect *dialect, Span line, bool paired);

/* A notice for a line outside the rows that has neither words nor a known purpose. */
void bounds_note_doubts(Reading *reading, const Bounds *bounds);

#endif
