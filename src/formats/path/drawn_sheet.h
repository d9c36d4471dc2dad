/* A program's output as it looks on a terminal: rows of coloured characters. */
#ifndef FOGPATH_FORMATS_PATH_DRAWN_SHEET_H
#define FOGPATH_FORMATS_PATH_DRAWN_SHEET_H

#include "formats/text/span.h"

/* How one place looks. */
typedef struct {
    uint32_t character; /* in Unicode */
    uint32_t colour;    /* equal for equal colour codes, and 0 without any */
} SheetGlyph;

typedef struct {
    Span text;
    size_t first, count; /* of its glyphs, without the blanks at its end */
} SheetRow;

typedef struct {
    SheetGlyph *glyphs;
    size_t glyph_count, glyph_capacity;
    SheetRow *rows;
    size_t row_count, row_capacity;
} OutputSheet;

typedef enum {
    SHEET_OF_COLUMNS, /* a glyph for each column of the terminal */
    SHEET_OF_FIELDS   /* a glyph for each item of a row such as "[0, 10, '*']" */
} SheetKind;

/* Fills a sheet that is all zero. False when memory runs out. Free it in either case. */
bool sheet_read(Span text, SheetKind kind, OutputSheet *sheet);
void sheet_free(OutputSheet *sheet);

static inline bool glyph_equal(SheetGlyph a, SheetGlyph b) {
    return a.character == b.character && a.colour == b.colour;
}

static inline bool glyph_is_blank(SheetGlyph glyph) {
    return glyph.character == ' ' && glyph.colour == 0;
}

/* Returns the glyph of a cell that is `width` columns wide: the first that is more than a blank or
 * the rule between two cells. Past the end of a row, all is blank. */
SheetGlyph sheet_cell(const OutputSheet *sheet, size_t row, size_t column, size_t width);

#endif
