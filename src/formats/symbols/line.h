/* What one line looks like by itself, and splitting it into cells. */
#ifndef FOGPATH_FORMATS_SYMBOLS_LINE_H
#define FOGPATH_FORMATS_SYMBOLS_LINE_H

#include "formats/symbols/legend.h"

typedef enum {
    LINE_BLANK, /* nothing but separators */
    LINE_RULER, /* ----- or +--+--+ or ##### */
    LINE_PROSE, /* has words */
    LINE_SIGNS  /* anything else: a row, or numbers */
} MapLineKind;

/* U+2500 to U+257F. */
static inline bool starts_box_drawing(Span text) {
    return span_starts(text, "\xe2\x94") || span_starts(text, "\xe2\x95");
}

bool line_is_blank(Span line);
bool line_is_hashes(Span line); /* one run of #, and nothing else */
MapLineKind line_kind(const SymbolLegend *legend, Span line);

/* Whether some character or word of it is the symbol of a wall or of a free cell, blanks aside. */
bool line_has_terrain(const SymbolLegend *legend, Span line);

/* What lies inside |a frame|, [brackets] or "quotes"; or else the whole line. */
Span line_unwrap(Span line);

typedef enum {
    SPLIT_PACKED,  /* each character is a cell */
    SPLIT_STRIDED, /* every other character is: "#   # #" */
    SPLIT_SPACED,  /* runs of blanks lie between cells */
    SPLIT_TABS,    /* in these, two delimiters have an empty cell between them */
    SPLIT_COMMAS,
    SPLIT_SEMICOLONS,
    SPLIT_BARS,
    SPLIT_COUNT
} Splitting;

/* SPLIT_STRIDED stands for a line such as "# # #", which may be packed or spaced too. */
Splitting line_splitting(const SymbolLegend *legend, Span line);

typedef struct {
    Span rest;
    Splitting splitting;
    bool ended; /* no empty cell follows a last delimiter */
    Span last;  /* the cell that cells_next took */
} Cells;

/* Unless blanks are cells, those around the row are dropped, and the empty cells after it. */
Cells cells_of(Span line, Splitting splitting, bool blank_is_cell);

/* Takes the text of the next cell, or returns false if none is left. cells_next gives its symbol,
 * and is quicker for packed ASCII. */
bool cells_take(Cells *cells, Span *cell);

static inline bool cells_next(Cells *cells, Symbol *symbol) {
    if (cells->splitting == SPLIT_PACKED && !span_empty(cells->rest) &&
        (int8_t)*cells->rest.at >= ' ') {
        *symbol = (uint8_t)*cells->rest.at++;
        cells->last = (Span){cells->rest.at - 1, cells->rest.at};
        return true;
    }
    if (!cells_take(cells, &cells->last))
        return false;
    *symbol = symbol_of(cells->last);
    return true;
}

/* Takes a cell that ends at any of `separators`; inside quotes they do not count. */
Span span_take_cell(Span *rest, const char *separators);

#endif
