/* Moving AI's .map: "type octile", "height H", "width W", "map", and the rows. */
#include "formats/matrix/line.h"
#include "formats/symbol_rows.h"

static const char SYMBOLS[] = "free=.,G,S,wall=@,O,T,W";

enum { LONGEST_PREAMBLE = 100 };

typedef struct {
    Lines text;
    Point size;
    size_t header_line;
} Rows;

static Span content_of(Span line) {
    return span_strip(line, " \t\v\f,;\"");
}

/* Takes the lines up to "map", if one of them begins with "type". */
static bool take_header(Lines *text) {
    bool typed = false;
    for (Span line; text->number < LONGEST_PREAMBLE && lines_next(text, &line);) {
        line = content_of(line);
        if (typed && span_is(line, "map"))
            return true;
        typed |= span_is(span_take_letters(&line), "type");
    }
    return false;
}

bool movingai_detect(Span text) {
    return take_header(&(Lines){text, 0});
}

static bool pour(const void *source, Sheet *sheet) {
    const Rows *rows = source;
    Reading *reading = sheet->reading;
    Lines text = rows->text;
    sheet->width = (size_t)rows->size.x;
    for (Span line; lines_next(&text, &line);) {
        line = content_of(line);
        sheet->line = text.number;
        if (sheet->y == (size_t)rows->size.y && line_has_terrain(&reading->legend, line) &&
            line_kind(&reading->legend, line) == LINE_SIGNS)
            return REFUSE(reading, text.number, "a row too many: the height is %d", rows->size.y);
        if (sheet->y == (size_t)rows->size.y || span_empty(line))
            continue;
        if (sheet_put_packed_row(sheet, line))
            line.at = line.end;
        Cells cells = {line, SPLIT_PACKED, false};
        for (Symbol symbol; sheet->x <= GRID_MAX_SIDE && cells_next(&cells, &symbol);)
            sheet_put(sheet, symbol);
        if (!sheet_end_row(sheet))
            return false;
    }
    return sheet->y == (size_t)rows->size.y ||
           REFUSE(reading, rows->header_line, "the height is given as %d, but there are %zu rows",
                  rows->size.y, sheet->y);
}

bool movingai_read(Reading *reading, Lines text) {
    Rows rows = {.text = text};
    take_header(&rows.text);
    Statements header = {0};
    statements_read(&header, (Lines){{text.rest.at, rows.text.rest.at}, text.number});
    const Stated *width = &header.labelled[ABOUT_WIDTH];
    const Stated *height = &header.labelled[ABOUT_HEIGHT];
    if (width->line == 0 || height->line == 0)
        return REFUSE(reading, rows.text.number, "expected 'height N' and 'width N' before 'map'");
    rows.size = (Point){width->pair.x, height->pair.x};
    rows.header_line = height->line;
    reading->legend.closed = true;
    return reading_allows_size(reading, height->line, rows.size) &&
           symbol_legend_parse(&reading->legend, SYMBOLS, reading->error) &&
           sheet_read(reading, MAP_MOVINGAI, pour, &rows, &(Statements){0});
}
