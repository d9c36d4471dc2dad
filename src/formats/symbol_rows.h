/* Turning rows of symbols into a map, whatever format they come from.
 *
 * A reader pours its cells in twice. The first time they are counted, which settles the size and
 * what each symbol means; the second time they become bits. So no cell is ever stored. */
#ifndef FOGPATH_FORMATS_SYMBOL_ROWS_H
#define FOGPATH_FORMATS_SYMBOL_ROWS_H

#include "formats/matrix/captions.h"
#include "formats/reading.h"

enum { SHEET_SYMBOLS = ASCII_SYMBOLS + 2 * LEGEND_ENTRIES };

typedef struct {
    Point cell;
    size_t line;
} Sighting;

typedef struct {
    Symbol symbol;
    size_t count;
    Sighting first, second;
    Meaning meaning;
} SymbolTally;

typedef struct {
    Reading *reading;
    size_t line;  /* the reader keeps it up to date */
    size_t width; /* of a row; 0 leaves it to the first */
    size_t x, y;
    SymbolTally tallies[SHEET_SYMBOLS]; /* ASCII by its code, then the others as they come */
    size_t tally_count;
    bool filling;
} Sheet;

/* Calls sheet_put for each cell, and sheet_end_row. */
typedef bool Pour(const void *source, Sheet *sheet);

/* Makes reading->map, endpoints included. MAP_MATRIX becomes MAP_ASCII if the symbols are its. */
bool sheet_read(Reading *reading, MapFormat format, Pour *pour, const void *source,
                const Statements *statements);

void sheet_put(Sheet *sheet, Symbol symbol);
bool sheet_end_row(Sheet *sheet);

/* A quicker sheet_put for the cells of large maps. False, with nothing done, unless the row is of
 * the right width and all printable ASCII. */
bool sheet_put_packed_row(Sheet *sheet, Span row);

/* NumPy and pandas print "..." for the middle of a large grid. Returns false. */
bool sheet_refuse_abridged(const Sheet *sheet);

/* Gives each symbol that occurs its meaning, or refuses. *is_ascii_format comes in true if the file
 * has that format's header. In meanings.c. */
bool sheet_settle_meanings(Sheet *sheet, bool *is_ascii_format);

#endif
