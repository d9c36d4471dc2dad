/* Moving AI's .map: "type octile", "height H", "width W", "map", and the rows. */
#include "formats/symbols/symbol_rows.h"

static const char SYMBOLS[] = "free=.,G,S,wall=@,O,T,W";

enum { LONGEST_PREAMBLE = 100 };

typedef struct {
    Lines text;
    Point size;
    size_t header_line;
} Body;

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

static bool pour(const void *source, SymbolRows *rows) {
    const Body *body = source;
    Reading *reading = rows->reading;
    Lines text = body->text;
    rows->width = (size_t)body->size.x;
    for (Span line; lines_next(&text, &line);) {
        line = content_of(line);
        rows->line = text.number;
        if (rows->y == (size_t)body->size.y && line_has_terrain(&reading->legend, line) &&
            line_kind(&reading->legend, line) == LINE_SIGNS)
            return REFUSE(reading, text.number, "a row too many: the height is %d", body->size.y);
        if (rows->y == (size_t)body->size.y || span_empty(line))
            continue;
        rows_put_cells(rows, (Cells){line, SPLIT_PACKED, false});
        if (!rows_end(rows))
            return false;
    }
    return rows->y == (size_t)body->size.y ||
           REFUSE(reading, body->header_line, "the height is given as %d, but there are %zu rows",
                  body->size.y, rows->y);
}

bool movingai_read(Reading *reading, Lines text) {
    Body body = {.text = text};
    take_header(&body.text);
    Captions header = {0};
    captions_read(&header, (Lines){{text.rest.at, body.text.rest.at}, text.number});
    const Stated *width = &header.labelled[ABOUT_WIDTH];
    const Stated *height = &header.labelled[ABOUT_HEIGHT];
    if (width->line == 0 || height->line == 0)
        return REFUSE(reading, body.text.number, "expected 'height N' and 'width N' before 'map'");
    body.size = (Point){width->pair.x, height->pair.x};
    body.header_line = height->line;
    reading->legend.closed = true;
    return reading_allows_size(reading, height->line, body.size) &&
           symbol_legend_parse(&reading->legend, SYMBOLS, reading->error) &&
           rows_read(reading, MAP_MOVINGAI, pour, &body, &(Captions){0});
}
