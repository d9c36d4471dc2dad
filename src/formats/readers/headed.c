/* A header, the line "map", and the rows. Moving AI's header has "type octile", the height and the
 * width. Ours, for what ASCII symbols alone cannot hold, has "rules", "legend" or "costs". */
#include "formats/readers/readers.h"
#include "formats/symbols/symbol_rows.h"
#include "formats/write/ground_symbols.h"

#include <stdio.h>
#include <string.h>

static const char MOVINGAI_SYMBOLS[] = "free=.,G,S,wall=@,O,T,water=W";
static const char ASCII_SYMBOL_LIST[] = "free=.,wall=#,H,start=O,goal=$";
static const char SETTINGS[] = "rules|legend|costs";
static const char *const RULES[] = {"moves=4", "moves=8", "corners=never", "corners=one",
                                    "corners=any"};

enum { LONGEST_PREAMBLE = 100, LONGEST_SETTING = 1024 };

typedef struct {
    Captions captions;
    char rules[sizeof((Map *)NULL)->rules];
    bool by_value; /* it says "costs value", so blanks separate the cells */
    Lines rows;    /* all that follows */
} MapHeader;

static Span content_of(Span line) {
    return span_strip(line, " \t\v\f,;\"");
}

/* Takes the lines up to "map", and says whose they are; MAP_MATRIX if they are no header. */
static MapFormat take_header(Lines *text) {
    MapFormat format = MAP_MATRIX;
    for (Span line; text->number < LONGEST_PREAMBLE && lines_next(text, &line);) {
        line = content_of(line);
        if (format != MAP_MATRIX && span_is(line, "map"))
            return format;
        const Span word = span_take_letters(&line);
        if (span_is(word, "type"))
            format = MAP_MOVINGAI;
        else if (format == MAP_MATRIX && span_is(word, SETTINGS) && span_starts(line, " "))
            format = MAP_ASCII;
    }
    return MAP_MATRIX;
}

bool headed_detect(const MapReading *reading, Span text) {
    (void)reading;
    return take_header(&(Lines){text, 0}) != MAP_MATRIX;
}

static bool parse_rules(Span list, MapHeader *header, Error *error) {
    for (Cells items = {list, SPLIT_COMMAS, .ended = false}; cells_take(&items, &list);) {
        size_t i = 0;
        while (i < COUNT_OF(RULES) && !span_is(span_trim(list), RULES[i]))
            i++;
        const size_t used = strlen(header->rules);
        if (i == COUNT_OF(RULES) || used + strlen(RULES[i]) + 1 >= sizeof header->rules)
            return FAIL(error, "the rules are moves=4|8 and corners=never|one|any");
        snprintf(header->rules + used, sizeof header->rules - used, "%s%s", used > 0 ? "," : "",
                 RULES[i]);
    }
    return true;
}

/* The settings come after the user's options in the legend, and so give way to them. */
static bool read_own_header(MapReading *reading, Lines header, MapHeader *found) {
    Error *error = reading->error;
    for (Span line; lines_next(&header, &line);) {
        const Lines whole = {line, header.number - 1};
        line = content_of(line);
        const Span word = span_take_letters(&line);
        if (!span_is(word, SETTINGS)) {
            captions_read(&found->captions, whole);
            continue;
        }
        char value[LONGEST_SETTING];
        line = span_trim(line);
        if (span_size(line) >= sizeof value)
            return REFUSE(reading, header.number, "the line is too long");
        snprintf(value, sizeof value, "%.*s", (int)span_size(line), line.at);
        if ((span_is(word, "rules") && !parse_rules(line, found, error)) ||
            (span_is(word, "legend") && !legend_parse(&reading->legend, value, error)) ||
            (span_is(word, "costs") && !legend_parse_costs(&reading->legend, value, error)))
            return REFUSE(reading, header.number, "%s", error->text);
        if (span_is(word, "costs") && span_starts(line, "value"))
            found->by_value = true;
    }
    return true;
}

static bool pour(const void *source, SymbolRows *rows) {
    const MapHeader *header = source;
    const Stated height = header->captions.labelled[ABOUT_HEIGHT];
    MapReading *reading = rows->reading;
    Lines text = header->rows;
    rows->width = (size_t)header->captions.labelled[ABOUT_WIDTH].pair.x;
    for (Span line; lines_next(&text, &line);) {
        line = content_of(line);
        rows->line = text.number;
        if (rows->y == (size_t)height.pair.x && line_has_terrain(&reading->legend, line) &&
            line_kind(&reading->legend, line) == LINE_SIGNS)
            return REFUSE(reading, text.number, "a row too many: the height is %d", height.pair.x);
        if (rows->y == (size_t)height.pair.x || span_empty(line))
            continue;
        rows_put_cells(
            rows, (Cells){line, header->by_value ? SPLIT_SPACED : SPLIT_PACKED, .ended = false});
        if (!rows_end(rows))
            return false;
    }
    if (rows->y != (size_t)height.pair.x)
        return REFUSE(reading, height.line, "the height is given as %d, but there are %zu rows",
                      height.pair.x, rows->y);
    return true;
}

/* Among prices a 0 is a wall, but saved maps exist in which it marks the start. Such a map has one
 * 0 and no other start. It has our own signs as well, or else many prices, none of them 1. */
static bool zero_marks_start(const MapHeader *header) {
    size_t cells = 0, zeros = 0, ones = 0, signs = 0;
    bool other_start = header->captions.labelled[ABOUT_START].line > 0;
    Span rest = header->rows.rest;
    for (Span word; span_next_word(&rest, &word); cells++) {
        const Symbol symbol = symbol_of(word);
        if (symbol == '0')
            zeros++;
        else if (symbol == '1')
            ones++;
        else if (symbol == 'O')
            other_start = true;
        else if (symbol_in(symbol, ".#H$"))
            signs++;
    }
    return zeros == 1 && !other_start && (signs > 0 || (ones == 0 && cells > MOST_GROUND_SYMBOLS));
}

static bool add_own_symbols(MapReading *reading, const MapHeader *header) {
    SymbolLegend *legend = &reading->legend;
    if (!legend_parse(legend, ASCII_SYMBOL_LIST, reading->error))
        return false;
    if (header->by_value && !zero_marks_start(header))
        return true;
    const bool ok = legend_parse(legend, "start=0", reading->error);
    if (header->by_value && meaning_of(legend, '0') == MEANS_START)
        ASSUME(reading, "the only 0 is taken for the start (--legend wall=0 changes that)");
    return ok;
}

bool headed_read(MapReading *reading, Lines text) {
    MapHeader header = {.rows = text};
    const MapFormat format = take_header(&header.rows);
    text.rest.end = header.rows.rest.at;
    reading->legend.closed = true;
    if (format == MAP_MOVINGAI)
        captions_read(&header.captions, text);
    else if (!read_own_header(reading, text, &header))
        return false;
    const Stated width = header.captions.labelled[ABOUT_WIDTH];
    const Stated height = header.captions.labelled[ABOUT_HEIGHT];
    if (width.line == 0 || height.line == 0)
        return REFUSE(reading, header.rows.number,
                      "expected 'height N' and 'width N' before 'map'");
    if (format == MAP_MOVINGAI) /* which has no endpoints, whatever a title says */
        header.captions = (Captions){.labelled = {[ABOUT_WIDTH] = width, [ABOUT_HEIGHT] = height}};
    if (!reading_allows_size(reading, height.line, (Point){width.pair.x, height.pair.x}))
        return false;
    const bool has_symbols = format == MAP_ASCII
                                 ? add_own_symbols(reading, &header)
                                 : legend_parse(&reading->legend, MOVINGAI_SYMBOLS, reading->error);
    if (!has_symbols || !rows_read(reading, format, pour, &header, &header.captions))
        return false;
    if (header.rules[0] != '\0')
        reading_implies(reading, "its header", header.rules);
    return true;
}
