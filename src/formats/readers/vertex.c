/* Vertex files: the start, the goal, "cols rows", then "x y 0|1" for each cell, all from 1. */
#include "formats/advice/block.h"
#include "formats/endpoints/endpoints.h"
#include "formats/readers/readers.h"
#include "formats/symbols/line.h"

enum { HEADER_PAIRS = 3, SIZE_PAIR = 2, DETECTION_CELLS = 200 };

typedef enum { ENTRY_END, ENTRY_REMARK, ENTRY_PAIR, ENTRY_CELL, ENTRY_OTHER } VertexLineKind;

/* One line that is neither blank nor a comment. */
typedef struct {
    VertexLineKind kind;
    Caption caption;
    Span line; /* with its comment */
} VertexLine;

typedef struct {
    MapReading *reading;
    Stated header[HEADER_PAIRS]; /* by End, then the size */
    Lines cells;
    Grid listed;
    int32_t entry_count, last_x;
} VertexFile;

static Span without_comment(Span line) {
    const char *at = line.at;
    while (at < line.end && *at != '#' && *at != '%' &&
           (*at != '/' || at + 1 == line.end || at[1] != '/'))
        at++;
    return (Span){line.at, at};
}

static VertexLineKind kind_of(const SymbolLegend *legend, Span line, const Caption *caption) {
    if (caption->pure && caption->count == 2)
        return ENTRY_PAIR;
    if (caption->pure && caption->count == 3 && !caption->labelled)
        return ENTRY_CELL;
    /* Words are a remark, unless they follow two numbers, as in a damaged cell. */
    Span rest = span_trim(line);
    Number number;
    size_t numbers = 0;
    for (; numbers < 2 && span_take_number(&rest, ".", &number); numbers++)
        rest = span_strip(rest, " \t,;");
    const MapLineKind kind = line_kind(legend, line);
    return kind == LINE_RULER || (kind == LINE_PROSE && numbers < 2) ? ENTRY_REMARK : ENTRY_OTHER;
}

static VertexLine next_entry(const SymbolLegend *legend, Lines *text) {
    for (Span line; lines_next(text, &line);) {
        VertexLine entry = {.caption = caption_of(without_comment(line)), .line = line};
        if (entry.caption.pure && entry.caption.count == 0)
            continue;
        entry.kind = kind_of(legend, without_comment(line), &entry.caption);
        return entry;
    }
    return (VertexLine){.kind = ENTRY_END};
}

static Point pair_of(const VertexLine *entry) {
    return (Point){entry->caption.values[0], entry->caption.values[1]};
}

/* The pairs and cells at the top of a file. "Odd" here means odd for a matrix: a number that is
 * neither 0 nor 1. */
typedef struct {
    Point pairs[HEADER_PAIRS];
    size_t pair_count, cell_count;
    size_t odd_in_pairs, odd_in_cells, odd_flags;
    bool has_zero;        /* as a coordinate */
    VertexLineKind after; /* what ended the count */
} VertexOpening;

static bool is_odd(int32_t value) {
    return value != 0 && value != 1;
}

static size_t count_odd(Point pair) {
    return (is_odd(pair.x) ? 1U : 0U) + (is_odd(pair.y) ? 1U : 0U);
}

static VertexOpening opening_of(const SymbolLegend *legend, Lines text) {
    VertexOpening opening = {.after = ENTRY_CELL};
    while (opening.cell_count < DETECTION_CELLS) {
        const VertexLine entry = next_entry(legend, &text);
        const Point pair = pair_of(&entry);
        if (entry.kind == ENTRY_REMARK)
            continue;
        if (entry.kind == ENTRY_CELL) {
            opening.cell_count++;
            opening.odd_in_cells += count_odd(pair);
            if (is_odd(entry.caption.values[2]))
                opening.odd_flags++;
        } else if (entry.kind == ENTRY_PAIR && opening.cell_count == 0 &&
                   opening.pair_count < HEADER_PAIRS) {
            opening.pairs[opening.pair_count++] = pair;
            opening.odd_in_pairs += count_odd(pair);
        } else {
            opening.after = entry.kind;
            break;
        }
        if (pair.x == 0 || pair.y == 0)
            opening.has_zero = true;
    }
    return opening;
}

/* The rows of a maze with a border of # would pass for comments. */
static bool has_walled_row(const SymbolLegend *legend, Span text) {
    for (Span line; span_next_line(&text, &line);) {
        if (span_starts(span_trim(line), "#") && span_ends(span_trim(line), "#") &&
            line_kind(legend, line) == LINE_SIGNS)
            return true;
    }
    return false;
}

/* A matrix two or three cells wide has the same shape. But it has zeros where coordinates would be,
 * and at most two odd numbers. */
bool vertex_detect(const MapReading *reading, Span text) {
    const VertexOpening top = opening_of(&reading->legend, (Lines){text, 0});
    if (reading->legend.by_value &&
        (top.pair_count < HEADER_PAIRS || top.cell_count == 0 || top.odd_flags > 0))
        return false;
    if (top.pair_count < HEADER_PAIRS) /* for the sake of a clear refusal */
        return top.odd_in_cells > END_COUNT && top.odd_flags == 0 && !top.has_zero;
    if (top.cell_count == 0)
        return top.after == ENTRY_END && (!top.has_zero || top.odd_in_pairs > END_COUNT) &&
               !has_walled_row(&reading->legend, text) && !has_packed_rows(text);
    const Point size_as_matrix = {3, (int32_t)top.cell_count};
    for (size_t i = 0; i < HEADER_PAIRS; i++) {
        if (pair_is_size(top.pairs[i], size_as_matrix))
            return top.odd_in_cells > 0 || !top.has_zero;
    }
    return true;
}

/* Returns which pair of the header a line gives: the one that its label names, or else the next. */
static size_t place_in_header(About label, size_t next) {
    if (label == ABOUT_NOTHING)
        return next;
    if (label == ABOUT_START)
        return END_START;
    return label == ABOUT_GOAL ? END_GOAL : SIZE_PAIR;
}

static bool read_header(VertexFile *file) {
    static const char *const wanted[] = {"the start, 'x y'", "the goal, 'x y'",
                                         "the size, 'cols rows'"};
    MapReading *reading = file->reading;
    for (size_t count = 0; count < HEADER_PAIRS;) {
        const VertexLine entry = next_entry(&reading->legend, &file->cells);
        if (entry.kind == ENTRY_REMARK)
            continue;
        if (entry.kind != ENTRY_PAIR)
            return REFUSE(reading, file->cells.number, "expected %s", wanted[count]);
        const About about = entry.caption.about[0];
        const size_t place = place_in_header(about, count);
        if (file->header[place].line > 0)
            return REFUSE(reading, file->cells.number, "%s, is given twice", wanted[place]);
        const Point pair = pair_of(&entry);
        const bool swapped = about == ABOUT_HEIGHT || entry.caption.axes[0] == AXIS_Y ||
                             line_axis_order(entry.line, true) == PAIRS_ROW_COL;
        file->header[place] =
            (Stated){swapped ? (Point){pair.y, pair.x} : pair, file->cells.number, .named = true};
        if (reading->layout != NULL)
            layout_note_pair(reading->layout, (Slot)(2 * place), entry.caption.texts, swapped);
        count++;
    }
    return reading_allows_size(reading, file->header[SIZE_PAIR].line, file->header[SIZE_PAIR].pair);
}

static bool fits(Point at, Point limit, int32_t origin) {
    return at.x >= origin && at.y >= origin && at.x < limit.x + origin && at.y < limit.y + origin;
}

/* Whether everything would fit if it were numbered from `origin`, on a grid of that size. */
static bool all_fit(const VertexFile *file, Point size, int32_t origin) {
    const Point vertices = {size.x + 1, size.y + 1};
    bool ok = fits(file->header[END_START].pair, vertices, origin) &&
              fits(file->header[END_GOAL].pair, vertices, origin);
    Lines cells = file->cells;
    for (VertexLine entry = {.kind = ENTRY_REMARK}; ok && entry.kind != ENTRY_END;) {
        entry = next_entry(&file->reading->legend, &cells);
        ok = entry.kind != ENTRY_CELL || fits(pair_of(&entry), size, origin);
    }
    return ok;
}

static bool refuse_off_grid(const VertexFile *file, const char *what, Stated stated) {
    const Point size = file->header[SIZE_PAIR].pair;
    const Point turned = {size.y, size.x};
    const char *hint = "";
    if (all_fit(file, size, 0))
        hint = "; the file looks 0-based, but must count from 1";
    else if (all_fit(file, turned, 1))
        hint = "; the file looks transposed: x comes before y, and cols before rows";
    else if (all_fit(file, turned, 0))
        hint = "; the file looks 0-based and transposed";
    return REFUSE(file->reading, stated.line, "%s %d %d is off the %dx%d grid%s", what,
                  stated.pair.x, stated.pair.y, size.x, size.y, hint);
}

static bool place_endpoint(const VertexFile *file, End end, Point *vertex) {
    const Grid *walls = &file->reading->map->walls;
    const KnownEnds typed = endpoints_typed(file->reading->options, 1);
    *vertex = typed.has[end] ? typed.at[end] : point_step(file->header[end].pair, NORTH_WEST);
    if (grid_has_vertex(walls, *vertex))
        return true;
    if (!typed.has[end])
        return refuse_off_grid(file, end == END_START ? "the start" : "the goal",
                               file->header[end]);
    return endpoints_refuse_typed(file->reading, end, (Point){walls->width, walls->height});
}

/* Returns the number of the line on which a cell is first listed. */
static size_t first_listing(const VertexFile *file, Point pair) {
    Lines cells = file->cells;
    VertexLine entry;
    do
        entry = next_entry(&file->reading->legend, &cells);
    while (entry.kind != ENTRY_END &&
           !(entry.kind == ENTRY_CELL && point_equal(pair_of(&entry), pair)));
    return cells.number;
}

static void note_layout(VertexFile *file, const Caption *caption) {
    FileLayout *layout = file->reading->layout;
    for (int32_t i = 0; i < 3; i++) {
        Span rest = {caption->texts[i], file->cells.rest.end};
        span_take_number(&rest, ".", &(Number){0});
        layout_note_cell(layout, (Point){i, file->entry_count}, (Span){caption->texts[i], rest.at});
    }
    layout->origin = 1;
    if (caption->values[0] < file->last_x)
        layout->by_rows = true;
    const bool only_walls_so_far = file->entry_count == 0 || layout->walls_only;
    layout->walls_only = only_walls_so_far && caption->values[2] == 1;
    file->entry_count++;
    file->last_x = caption->values[0];
}

static bool read_cell(VertexFile *file, const VertexLine *entry, size_t line) {
    Grid *walls = &file->reading->map->walls;
    const Point pair = pair_of(entry);
    const Point cell = point_step(pair, NORTH_WEST);
    const int32_t flag = entry->caption.values[2];
    if (!grid_has_cell(walls, cell))
        return refuse_off_grid(file, "cell", (Stated){pair, line, .named = true});
    if (flag != 0 && flag != 1)
        return REFUSE(file->reading, line, "a cell is 0 (free) or 1 (blocked), not %d", flag);
    if (grid_blocked(&file->listed, cell) && grid_blocked(walls, cell) != flag)
        return REFUSE(file->reading, line,
                      "cell %d %d is given as both 0 and 1: here, and on line %zu", pair.x, pair.y,
                      first_listing(file, pair));
    grid_set(&file->listed, cell, true);
    grid_set(walls, cell, flag);
    if (file->reading->layout != NULL)
        note_layout(file, &entry->caption);
    return true;
}

/* Remarks may come before the cells and after them. Among them, one may be a damaged cell. */
static bool read_cells(VertexFile *file) {
    Lines cells = file->cells;
    size_t remark = 0; /* the line of the first remark that follows a cell */
    bool begun = false;
    for (;;) {
        const VertexLine entry = next_entry(&file->reading->legend, &cells);
        if (entry.kind == ENTRY_END)
            return true;
        if (entry.kind == ENTRY_REMARK || (remark > 0 && entry.kind != ENTRY_CELL)) {
            remark = begun && remark == 0 ? cells.number : remark;
            continue;
        }
        if (entry.kind != ENTRY_CELL || remark > 0)
            return REFUSE(file->reading, remark > 0 ? remark : cells.number,
                          "expected a cell, 'x y 0' or 'x y 1'");
        if (!read_cell(file, &entry, cells.number))
            return false;
        begun = true;
    }
}

/* A heading or comment above the cells must not say that they are the other way round. */
static bool check_cell_order(MapReading *reading, Lines text) {
    for (Span line; lines_next(&text, &line);) {
        const size_t numbers = caption_of(without_comment(line)).count;
        if (numbers == 0 && line_axis_order(line, false) == PAIRS_ROW_COL)
            return REFUSE(reading, text.number,
                          "says that rows come first, but a vertex file has x before y");
        if (numbers > 2)
            break;
    }
    return true;
}

static void settle_unlisted(const VertexFile *file) {
    MapReading *reading = file->reading;
    Grid *walls = &reading->map->walls;
    const size_t cells = grid_cell_count(walls);
    const size_t listed = (size_t)grid_count_blocked(&file->listed);
    if (listed < cells && reading->options->unlisted == UNLISTED_UNSTATED)
        ASSUME(reading,
               "%zu of the %zu cells are not listed, and are taken to be free (--unlisted wall "
               "changes that)",
               cells - listed, cells);
    if (reading->options->unlisted != UNLISTED_WALL)
        return;
    for (size_t i = 0; i < grid_index_limit(walls) / 64; i++)
        walls->words[i] |= ~file->listed.words[i];
}

/* A vertex is inside a wall when no cell that touches it is free. */
static void clear_if_buried(MapReading *reading, Point vertex) {
    Point cell;
    if (!map_cell_for_vertex(reading->map, vertex, &cell))
        endpoints_clear(reading, cell);
}

bool vertex_read(MapReading *reading, Lines text) {
    VertexFile file = {.reading = reading, .cells = text};
    if (reading->options->costs != NULL)
        return REFUSE(reading, 0, "a vertex file has no symbols for --costs to price");
    if (!read_header(&file) || !check_cell_order(reading, text))
        return false;
    Map *map = reading->map;
    const Point size = file.header[SIZE_PAIR].pair;
    if (!map_init(map, reading->name, MAP_VERTEX, size.x, size.y) ||
        !grid_init(&file.listed, size.x, size.y, NULL))
        return REFUSE_MEMORY(reading);
    const bool ok = place_endpoint(&file, END_START, &map->start) &&
                    place_endpoint(&file, END_GOAL, &map->goal) && read_cells(&file);
    if (ok)
        settle_unlisted(&file);
    if (ok && reading->options->has_start)
        clear_if_buried(reading, map->start);
    if (ok && reading->options->has_goal)
        clear_if_buried(reading, map->goal);
    grid_free(&file.listed);
    return ok;
}
