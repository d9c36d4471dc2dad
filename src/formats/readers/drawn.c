/* Mazes drawn with lines, as in "+--+  +". Each character is a cell, and the outer wall counts. */
#include "formats/readers/readers.h"
#include "formats/symbols/symbol_rows.h"

enum { FEWEST_LINES = 3 };

/* Consecutive lines with nothing but strokes, blanks, endpoints and what the user has named. */
typedef struct {
    Lines lines;
    size_t height, indent, longest; /* in characters */
    size_t shortest;                /* trailing blanks included */
    size_t strokes;                 /* in the last line with a gap */
    bool opened; /* a line with corners has a gap, or two with gaps differ: so no frame or table */
} Drawing;

static bool is_stroke(Span character) {
    return char_in(*character.at, "+-|") || starts_box_drawing(character);
}

static bool is_upright(Span character) {
    return span_is(character, "│|┃|║") || *character.at == '|';
}

static bool add_line(const SymbolLegend *legend, Span line, Drawing *drawing) {
    size_t length = 0, indent = 0, end = 0, strokes = 0;
    bool across = false, gap = false, marked = false;
    while (!span_empty(line)) {
        const Span character = span_take_character(&line);
        const Symbol symbol = symbol_of(character);
        length++;
        if (symbol == ' ') {
            indent += end == 0;
            continue;
        }
        if (!is_stroke(character) && meaning_of(legend, symbol) < MEANS_START && symbol != 'B' &&
            meaning_named(legend, symbol) == MEANS_NOTHING)
            return false;
        across |= is_stroke(character) && !is_upright(character) && symbol != '-';
        gap |= end > 0 && length > end + 1;
        marked |= end > 0 && !is_stroke(character);
        /* A dash by itself is a free cell of many a matrix. */
        strokes += symbol == '-' ? span_starts(line, "-") : is_stroke(character);
        end = length;
    }
    if (end == 0)
        return false;
    drawing->shortest =
        drawing->height == 0 || length < drawing->shortest ? length : drawing->shortest;
    drawing->indent = drawing->height++ == 0 || indent < drawing->indent ? indent : drawing->indent;
    drawing->longest = end > drawing->longest ? end : drawing->longest;
    drawing->opened |=
        (across && (gap || marked)) || (gap && drawing->strokes > 0 && strokes != drawing->strokes);
    drawing->strokes = gap ? strokes : drawing->strokes;
    return true;
}

static bool next_drawing(const SymbolLegend *legend, Lines *text, Drawing *drawing) {
    for (Span line; !span_empty(text->rest);) {
        *drawing = (Drawing){.lines = {{text->rest.at, text->rest.at}, text->number}};
        while (lines_next(text, &line) && add_line(legend, line, drawing))
            drawing->lines.rest.end = text->rest.at;
        if (drawing->height >= FEWEST_LINES && drawing->opened)
            return true;
    }
    return false;
}

/* A user who names the strokes is describing a matrix of their own. */
bool drawn_detect(const Reading *reading, Span text) {
    Drawing drawing;
    return span_has_any(text, "+|\xe2") && meaning_named(&reading->legend, '-') != MEANS_FREE &&
           next_drawing(&reading->legend, &(Lines){text, 0}, &drawing);
}

/* A row with a stray symbol ends a drawing, and what is left must not pass for the maze. */
static size_t first_stray_line(const SymbolLegend *legend, Lines margin) {
    for (Span line; lines_next(&margin, &line);) {
        const Span text = span_trim(line);
        if (!span_empty(text) && (is_stroke(text) || char_in(text.end[-1], "+|")) &&
            !span_empty(span_strip(text, "-")) && line_kind(legend, line) != LINE_PROSE)
            return margin.number;
    }
    return 0;
}

bool drawn_split(const Reading *reading, Lines *text, Pieces *pieces) {
    Lines rest = *text;
    const char *end = NULL;
    for (Drawing drawing; next_drawing(&reading->legend, &rest, &drawing);
         end = drawing.lines.rest.end) {
        const bool apart =
            end != NULL &&
            first_stray_line(&reading->legend, (Lines){{end, drawing.lines.rest.at}, 0}) == 0;
        if (apart && !pieces_cut(pieces, text, end))
            return false;
    }
    return true;
}

static bool pour(const void *source, SymbolRows *rows) {
    const Drawing *drawing = source;
    Lines lines = drawing->lines;
    for (Span line; lines_next(&lines, &line);) {
        rows->line = lines.number;
        for (size_t i = 0; i < drawing->longest && rows->x <= GRID_MAX_SIDE; i++) {
            const Span character = span_empty(line) ? span_of(" ") : span_take_character(&line);
            if (i >= drawing->indent)
                rows_put(rows, is_stroke(character) ? '+' : symbol_of(character), character);
        }
        if (!rows_end(rows))
            return false;
    }
    return true;
}

bool drawn_read(Reading *reading, Lines text) {
    Lines below = text;
    Drawing drawing;
    if (!next_drawing(&reading->legend, &below, &drawing))
        return REFUSE(reading, 0, "has no grid in it");
    const Lines above = {{text.rest.at, drawing.lines.rest.at}, text.number};
    below = (Lines){{drawing.lines.rest.end, text.rest.end}, drawing.lines.number + drawing.height};
    size_t stray = first_stray_line(&reading->legend, above);
    stray = stray > 0 ? stray : first_stray_line(&reading->legend, below);
    if (stray > 0)
        return REFUSE(reading, stray,
                      "a maze of lines has only strokes, blanks and endpoints; --legend can name "
                      "other symbols");
    Captions captions = {0};
    captions_read(&captions, above);
    captions_read(&captions, below);
    /* A size that is written beside it counts rooms, not characters. */
    for (About about = ABOUT_SIZE; about < ABOUT_COUNT; about++)
        captions.labelled[about].line = 0;
    ASSUME(reading, "each character of the drawn maze is a cell%s",
           drawing.shortest < drawing.longest ? ", and a short line ends in free ones" : "");
    return legend_parse(&reading->legend, "wall=+", reading->error) &&
           rows_read(reading, MAP_MATRIX, pour, &drawing, &captions);
}
