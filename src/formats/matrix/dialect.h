/* How a matrix is written, judged from a sample of its lines. */
#ifndef FOGPATH_FORMATS_MATRIX_DIALECT_H
#define FOGPATH_FORMATS_MATRIX_DIALECT_H

#include "formats/reading.h"
#include "formats/symbols/line.h"

typedef struct {
    const SymbolLegend *legend;
    Splitting splitting;
    bool odd_stride;   /* with SPLIT_STRIDED, the cells are the second, fourth... characters */
    Symbol free, wall; /* the commonest of each; 0 if there is none */
    bool framed;
    size_t width; /* the commonest */
} Dialect;

/* Works out the dialect of a text. Returns false if no line of it could be a row. */
bool dialect_survey(const MapReading *reading, Span text, Dialect *dialect);

static inline bool dialect_has_blank_cells(const Dialect *dialect) {
    return dialect->free == ' ';
}

Cells dialect_cells(const Dialect *dialect, Span line);
size_t dialect_width(const Dialect *dialect, Span line); /* how many those are */

#endif
