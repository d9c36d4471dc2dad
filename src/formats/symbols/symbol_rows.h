/* Turning rows of symbols into a map, whatever format they come from.
 *
 * A reader pours its cells in twice. The first time they are counted, which settles the size and
 * what each symbol means; the second time they become bits. So no cell is ever stored. */
#ifndef FOGPATH_FORMATS_SYMBOLS_SYMBOL_ROWS_H
#define FOGPATH_FORMATS_SYMBOLS_SYMBOL_ROWS_H

#include "formats/endpoints/captions.h"
#include "formats/symbols/alphabet.h"
#include "formats/symbols/line.h"

typedef struct {
    MapReading *reading;
    size_t line;  /* the reader keeps it up to date */
    size_t width; /* of a row; 0 leaves it to the first */
    size_t x, y;
    Alphabet alphabet;
    bool filling, out_of_memory;
} SymbolRows;

/* Puts the cells of each row, and ends it. */
typedef bool Pour(const void *source, SymbolRows *rows);

/* Makes reading->map, endpoints included. MAP_MATRIX becomes MAP_ASCII if the symbols are its. */
bool rows_read(MapReading *reading, MapFormat format, Pour *pour, const void *source,
               const Captions *captions);

void rows_put(SymbolRows *rows, Symbol symbol, Span text);
void rows_put_cells(SymbolRows *rows, Cells cells);
bool rows_end(SymbolRows *rows);

/* The quick way for large maps. False, with nothing done, unless the cells are packed, printable
 * ASCII and a whole row. */
bool rows_put_packed(SymbolRows *rows, Cells cells);

/* NumPy and pandas print "..." for the middle of a large grid. Returns false. */
bool rows_refuse_abridged(const SymbolRows *rows);

#endif
