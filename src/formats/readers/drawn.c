/* Mazes drawn with lines, as in "+--+  +". Each character is a cell, and the outer wall counts. */
#include "formats/readers/readers.h"
#include "formats/symbols/symbol_rows.h"
#include "grid/flood.h"

#include <math.h>

enum { FEWEST_LINES = 3, LARGEST_GOAL_AREA = 16 };

/* How a file draws. A corner is usually a +, but it may be any sign, as in "o---o   o". */
typedef struct {
    const SymbolLegend *legend;
    Span corners; /* a line that shows the sign and its columns; empty if there is no other sign */
} MazePen;

/* Consecutive lines with nothing but strokes, blanks, endpoints and what the user has named. */
typedef struct {
    const MazePen *pen;
    Lines lines;
    size_t height, indent, longest; /* in characters */
    size_t shortest;                /* trailing blanks included */
    size_t strokes;                 /* in the last line with a gap */
    bool opened; /* a line with corners has a gap, or two with gaps differ: so no frame or table */
    Point goals[LARGEST_GOAL_AREA];
    size_t goal_count;
} DrawnMaze;

static bool is_stroke(Span character) {
    return char_in(*character.at, "+-|") || starts_box_drawing(character);
}

static bool is_upright(Span character) {
    return span_is(character, "│|┃|║") || *character.at == '|';
}

static Symbol first_symbol(Span line) {
    line = span_trim(line);
    return symbol_of(span_take_character(&line));
}

/* Whether a line is dashes and blanks between signs of one kind, which nobody has called a cell. */
static bool shows_corners(const SymbolLegend *legend, Span line) {
    Span rest = span_trim(line);
    if (!span_has_any(rest, "-") || is_stroke(rest))
        return false;
    const Symbol corner = first_symbol(line);
    Symbol last = corner;
    while (!span_empty(rest)) {
        last = symbol_of(span_take_character(&rest));
        if (last != corner && last != '-' && last != ' ')
            return false;
    }
    const Meaning named = meaning_named(legend, corner);
    return last == corner && (named == MEANS_NOTHING || named == MEANS_WALL);
}

/* Uprights in the next line tell such a line from the row of a matrix. */
static MazePen pen_of(const SymbolLegend *legend, Span text) {
    Span above = {text.at, text.at};
    for (Span line; span_next_line(&text, &line); above = line) {
        if (span_starts(span_trim(line), "|") && shows_corners(legend, above))
            return (MazePen){legend, above};
    }
    return (MazePen){legend, {text.at, text.at}};
}

/* The characters of one line, in turn. */
typedef struct {
    Span rest;
    Span corners; /* the rest of the pen's; empty on a line with uprights, which has no corners */
    Symbol corner;
} Stroking;

static Stroking stroking_of(const MazePen *pen, Span line) {
    if (span_empty(pen->corners) || span_has_any(line, "|"))
        return (Stroking){.rest = line};
    return (Stroking){line, pen->corners, first_symbol(pen->corners)};
}

/* Gives a + for any corner, and blanks past the end of the line. */
static Span take_character(Stroking *line) {
    const Span character = span_empty(line->rest) ? span_of(" ") : span_take_character(&line->rest);
    if (span_empty(line->corners))
        return character;
    const bool in_column = symbol_of(span_take_character(&line->corners)) == line->corner;
    return in_column && symbol_of(character) == line->corner ? span_of("+") : character;
}

/* What one line of a drawing holds. Places and lengths are in characters. */
typedef struct {
    size_t length;
    size_t indent, end; /* of what is not blank */
    size_t strokes;
    bool has_corner; /* a stroke that is neither an upright nor a dash */
    bool has_gap;    /* a blank between two other characters */
    bool has_mark;   /* past its first character, something that is no stroke */
} DrawnLine;

/* Whether a symbol that is no stroke may stand in a drawing. A B may be the goal. */
static bool is_mark(const SymbolLegend *legend, Symbol symbol) {
    return meaning_of(legend, symbol) >= MEANS_START || symbol == 'B' ||
           meaning_named(legend, symbol) != MEANS_NOTHING;
}

/* Returns false if the line is blank, or has a symbol that does not belong in a drawing. */
static bool survey_line(const MazePen *pen, Span text, DrawnLine *found) {
    *found = (DrawnLine){.length = 0};
    for (Stroking line = stroking_of(pen, text); !span_empty(line.rest); found->length++) {
        const Span character = take_character(&line);
        const Symbol symbol = symbol_of(character);
        if (symbol == ' ')
            continue;
        const bool first = found->end == 0;
        if (first)
            found->indent = found->length;
        else if (found->length > found->end)
            found->has_gap = true;
        found->end = found->length + 1;

        if (symbol == '-') {
            if (span_starts(line.rest, "-")) /* a dash by itself is a free cell of many a matrix */
                found->strokes++;
        } else if (is_stroke(character)) {
            found->strokes++;
            if (!is_upright(character))
                found->has_corner = true;
        } else if (!is_mark(pen->legend, symbol)) {
            return false;
        } else if (!first) {
            found->has_mark = true;
        }
    }
    return found->end > 0;
}

/* Adds a line to the bottom of a drawing, or returns false if it cannot be a part of one. */
static bool add_line(Span text, DrawnMaze *drawing) {
    DrawnLine line;
    if (!survey_line(drawing->pen, text, &line))
        return false;
    if (drawing->height == 0 || line.length < drawing->shortest)
        drawing->shortest = line.length;
    if (drawing->height == 0 || line.indent < drawing->indent)
        drawing->indent = line.indent;
    if (line.end > drawing->longest)
        drawing->longest = line.end;
    drawing->height++;

    if (line.has_corner && (line.has_gap || line.has_mark))
        drawing->opened = true;
    if (line.has_gap) {
        if (drawing->strokes > 0 && line.strokes != drawing->strokes)
            drawing->opened = true;
        drawing->strokes = line.strokes;
    }
    return true;
}

static bool next_drawing(const MazePen *pen, Lines *text, DrawnMaze *drawing) {
    for (Span line; !span_empty(text->rest);) {
        *drawing = (DrawnMaze){pen, .lines = {{text->rest.at, text->rest.at}, text->number}};
        while (lines_next(text, &line) && add_line(line, drawing))
            drawing->lines.rest.end = text->rest.at;
        if (drawing->height >= FEWEST_LINES && drawing->opened)
            return true;
    }
    return false;
}

/* Whether the next line has only dashes and blanks, but is not the same rule as `top`. That tells a
 * maze from a frame, and from a table. */
static bool has_inner_walls(Span rest, Span top) {
    Span line;
    return span_next_line(&rest, &line) && span_empty(span_strip(line, "- ")) &&
           span_size(span_trim(line)) != span_size(top);
}

/* Without corners a wall is full of holes. The sign is a line such as " - - -" above an upright
 * that stands one column further left. Returns its number, or 0. */
static size_t line_without_corners(Lines text) {
    Span above = {text.rest.at, text.rest.at};
    for (Span line; lines_next(&text, &line); above = line) {
        const Span upright = span_trim(line);
        Span dashes = span_trim(above);
        if (!span_starts(upright, "|") || !has_inner_walls(text.rest, dashes) ||
            dashes.at - above.at != upright.at - line.at + 1 ||
            !span_empty(span_strip(dashes, "- ")))
            continue;
        size_t walls = 0;
        for (Span wall; span_next_word(&dashes, &wall);)
            walls++;
        if (walls > 2)
            return text.number - 1;
    }
    return 0;
}

static Lines lines_above(const DrawnMaze *drawing, Lines text) {
    return (Lines){{text.rest.at, drawing->lines.rest.at}, text.number};
}

static Lines lines_below(const DrawnMaze *drawing, Lines text) {
    return (Lines){{drawing->lines.rest.end, text.rest.end},
                   drawing->lines.number + drawing->height};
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

/* The number of the first such line above a drawing in `text`, or else below it; or 0. */
static size_t stray_line_round(const DrawnMaze *drawing, Lines text) {
    const SymbolLegend *legend = drawing->pen->legend;
    const size_t above = first_stray_line(legend, lines_above(drawing, text));
    return above > 0 ? above : first_stray_line(legend, lines_below(drawing, text));
}

/* A user who names the strokes is describing a matrix of their own. */
bool drawn_detect(const MapReading *reading, Span text) {
    if (!span_has_any(text, "+|\xe2") || meaning_named(&reading->legend, '-') == MEANS_FREE)
        return false;
    const MazePen pen = pen_of(&reading->legend, text);
    DrawnMaze drawing;
    if (!next_drawing(&pen, &(Lines){text, 0}, &drawing))
        return line_without_corners((Lines){text, 0}) > 0;
    /* Among other symbols, uprights without any level stroke are only the edge of a field. */
    return span_has_any(text, "-\xe2") || stray_line_round(&drawing, (Lines){text, 0}) == 0;
}

bool drawn_split(const MapReading *reading, Lines *text, Pieces *pieces) {
    const MazePen pen = pen_of(&reading->legend, text->rest);
    Lines rest = *text;
    const char *end = NULL;
    for (DrawnMaze drawing; next_drawing(&pen, &rest, &drawing); end = drawing.lines.rest.end) {
        const bool apart =
            end != NULL &&
            first_stray_line(&reading->legend, (Lines){{end, drawing.lines.rest.at}, 0}) == 0;
        if (apart && !pieces_cut(pieces, text, end))
            return false;
    }
    return true;
}

/* A maze may mark a whole area as its goal, of which any cell will do. */
static void find_goal_area(DrawnMaze *drawing) {
    Span rest = drawing->lines.rest;
    Point cell = {0, 0};
    for (Span text; span_next_line(&rest, &text); cell.y++) {
        Stroking line = stroking_of(drawing->pen, text);
        for (cell.x = -(int32_t)drawing->indent; !span_empty(line.rest); cell.x++) {
            if (meaning_of(drawing->pen->legend, symbol_of(take_character(&line))) != MEANS_GOAL)
                continue;
            if (drawing->goal_count == LARGEST_GOAL_AREA) {
                drawing->goal_count = 0; /* so many are some other thing, and will be refused */
                return;
            }
            drawing->goals[drawing->goal_count++] = cell;
        }
    }
}

/* Only the first cell of the goal area keeps its mark. */
static Symbol symbol_at(const DrawnMaze *drawing, Span character, Point cell) {
    if (is_stroke(character))
        return '+';
    const Symbol symbol = symbol_of(character);
    const bool spare_goal = drawing->goal_count > 1 && !point_equal(cell, drawing->goals[0]) &&
                            meaning_of(drawing->pen->legend, symbol) == MEANS_GOAL;
    return spare_goal ? ' ' : symbol;
}

static bool pour(const void *source, SymbolRows *rows) {
    const DrawnMaze *drawing = source;
    Lines lines = drawing->lines;
    for (Span text; lines_next(&lines, &text);) {
        Stroking line = stroking_of(drawing->pen, text);
        rows->line = lines.number;
        for (size_t i = 0; i < drawing->longest && rows->x <= GRID_MAX_SIDE; i++) {
            const Span character = take_character(&line);
            const Point cell = {(int32_t)rows->x, (int32_t)rows->y};
            if (i >= drawing->indent)
                rows_put(rows, symbol_at(drawing, character, cell), character);
        }
        if (!rows_end(rows))
            return false;
    }
    return true;
}

static bool take_nearest_goal(MapReading *reading, const DrawnMaze *drawing) {
    Map *map = reading->map;
    double fewest = INFINITY;
    for (size_t i = 0; i < drawing->goal_count; i++) {
        double steps = INFINITY;
        if (!flood_distance(&map->walls, FLOOD_STRAIGHT, map->start, drawing->goals[i], &steps))
            return REFUSE_MEMORY(reading);
        if (steps < fewest) {
            fewest = steps;
            map->goal = drawing->goals[i];
        }
    }
    ASSUME(reading, "of its %zu goals the %s is taken, %d,%d (--goal changes that)",
           drawing->goal_count, isinf(fewest) ? "first" : "nearest", map->goal.x, map->goal.y);
    return true;
}

bool drawn_read(MapReading *reading, Lines text) {
    const size_t cornerless = line_without_corners(text);
    if (cornerless > 0)
        return REFUSE(reading, cornerless, "a maze of lines needs a sign such as + at each corner");
    Lines rest = text;
    const MazePen pen = pen_of(&reading->legend, text.rest);
    DrawnMaze drawing;
    if (!next_drawing(&pen, &rest, &drawing))
        return REFUSE(reading, 0, "has no grid in it");
    const size_t stray = stray_line_round(&drawing, text);
    if (stray > 0)
        return REFUSE(reading, stray,
                      "a maze of lines has only strokes, blanks and endpoints; --legend can name "
                      "other symbols");
    Captions captions = {0};
    captions_read(&captions, lines_above(&drawing, text));
    captions_read(&captions, lines_below(&drawing, text));
    /* A size that is written beside it counts rooms, not characters. */
    for (About about = ABOUT_SIZE; about < ABOUT_COUNT; about++)
        captions.labelled[about].line = 0;
    ASSUME(reading, "each character of the drawn maze is a cell%s",
           drawing.shortest < drawing.longest ? ", and a short line ends in free ones" : "");
    if (!reading->options->has_goal && captions.labelled[ABOUT_GOAL].line == 0 &&
        reading->ballot == NULL)
        find_goal_area(&drawing);
    if (!legend_parse(&reading->legend, "wall=+", reading->error) ||
        !rows_read(reading, MAP_MATRIX, pour, &drawing, &captions))
        return false;
    if (drawing.goal_count > 1)
        return take_nearest_goal(reading, &drawing);
    return true;
}
