/* Grids written as nested lists, as Python, NumPy, JSON, Java and C have them.
 *
 * A row is a list with no list in it, or a string; a grid is a list of rows. Whatever lies around
 * the grids, other brackets included, is read only for a start and a goal. */
#include "formats/readers/readers.h"
#include "formats/symbols/symbol_rows.h"

#include <string.h>

enum { DEEPEST_NESTING = 32, LONGEST_CALL = 24 };

static const char OPENERS[] = "[({";
static const char CLOSERS[] = "])}";

static char closer_of(char opener) {
    return CLOSERS[strchr(OPENERS, opener) - OPENERS];
}

static bool at_any(Span rest, const char *set) {
    return !span_empty(rest) && char_in(*rest.at, set);
}

static void skip_until(Span *rest, const char *stops) {
    while (!span_empty(*rest) && !char_in(*rest->at, stops))
        rest->at++;
}

/* Skips what lies between the rows of a list that `closer` ends: blanks, commas, comments, and the
 * "array(" and ")" around a row. Just after an opening bracket, # is a cell. */
static void skip_filler(Span *rest, char closer) {
    bool comments = !char_in(rest->at[-1], OPENERS);
    while (!span_empty(*rest)) {
        Span name = *rest;
        while (!span_empty(name) && name.at - rest->at < LONGEST_CALL &&
               (char_is_letter(*name.at) || *name.at == '.'))
            name.at++;
        if (at_any(*rest, "\r\n"))
            comments = true;
        if (name.at > rest->at && span_starts(name, "(["))
            rest->at = name.at + 1;
        else if (comments && (*rest->at == '#' || span_starts(*rest, "//")))
            skip_until(rest, "\r\n");
        else if (char_is_blank(*rest->at) || *rest->at == ',' ||
                 (*rest->at == ')' && closer != ')'))
            rest->at++;
        else
            return;
    }
}

/* Even in quotes a cell ends at an opening bracket, which keeps the search for a grid linear. */
static bool take_cell(Span *rest, Span *cell) {
    static const char ends[] = ", ]\n\r\t[(){}:";
    while (!span_empty(*rest) && (char_is_blank(*rest->at) || *rest->at == ','))
        rest->at++;
    cell->at = rest->at;
    if (span_skip(rest, '"'))
        skip_until(rest, "\"[({");
    else if (span_skip(rest, '\''))
        skip_until(rest, "'[({");
    skip_until(rest, ends);
    if (at_any(*rest, "(") && span_starts((Span){cell->at, rest->at}, "np.")) {
        rest->at++;
        skip_until(rest, ")[({");
        span_skip(rest, ')');
    }
    cell->end = rest->at;
    return !span_empty(*cell);
}

/* Takes a row in brackets or quotes, and gives what is inside. On failure `rest` stays. */
static bool take_row(Span *rest, Span *inside) {
    if (!at_any(*rest, "[({\"'"))
        return false;
    Span scan = {rest->at + 1, rest->end};
    if (char_is_quote(*rest->at)) {
        skip_until(&scan, *rest->at == '"' ? "\"\n" : "'\n");
    } else {
        for (Span cell; take_cell(&scan, &cell);)
            continue;
    }
    if (span_empty(scan) ||
        *scan.at != (char_is_quote(*rest->at) ? *rest->at : closer_of(*rest->at)))
        return false;
    *inside = (Span){rest->at + 1, scan.at};
    rest->at = scan.at + 1;
    return true;
}

/* Strings such as "0.0" and "True" are the cells of one row, not rows. */
static bool is_string_row(const SymbolLegend *legend, Span text) {
    Number number;
    const bool numeric = span_number(text, &number) && span_has_any(text, ".-");
    return span_size(text) > 2 && !numeric && line_kind(legend, text) != LINE_PROSE &&
           line_has_terrain(legend, text) && meaning_of(legend, symbol_of(text)) == MEANS_NOTHING;
}

/* The width of the first row, if a grid starts here, or else 0. */
static size_t grid_starts(const SymbolLegend *legend, Span rest) {
    const char closer = closer_of(*rest.at++);
    skip_filler(&rest, closer);
    const bool string = at_any(rest, "\"'");
    Span row;
    if (!take_row(&rest, &row))
        return 0;
    if (string)
        return !at_any(span_trim(rest), ":") && is_string_row(legend, row) ? span_size(row) : 0;
    size_t width = 0;
    for (Span cell; take_cell(&row, &cell); width++) {
        if (width == 0 && char_is_quote(*cell.at) && span_size(cell) >= 2 &&
            is_string_row(legend, (Span){cell.at + 1, cell.end - 1}))
            return 0; /* this "row" is itself a grid */
    }
    return width;
}

/* Takes the rows of a grid and its closing bracket, as far as they are well formed. */
static Span take_grid(Span *rest) {
    const char *first = rest->at;
    const char closer = closer_of(*rest->at++);
    Span row;
    do
        skip_filler(rest, closer);
    while (take_row(rest, &row));
    span_skip(rest, closer);
    return (Span){first, rest->at};
}

static bool next_grid(const SymbolLegend *legend, Span *rest, size_t least_width, Span *grid) {
    for (const char *first = rest->at; !span_empty(*rest);) {
        const bool call = *rest->at == '(' && rest->at > first && char_is_letter(rest->at[-1]);
        const size_t width = !call && at_any(*rest, OPENERS) ? grid_starts(legend, *rest) : 0;
        if (width == 0) {
            rest->at++;
            continue;
        }
        *grid = take_grid(rest);
        if (width >= least_width)
            return true;
    }
    return false;
}

/* A list of pairs is a path or some endpoints, unless there is no other grid. */
static size_t least_width_in(const SymbolLegend *legend, Span text) {
    Span grid;
    return next_grid(legend, &text, 3, &grid) ? 3 : 1;
}

static bool has_plain_rows(const SymbolLegend *legend, Span text) {
    size_t count = 0;
    for (Span line; count < 2 && span_next_line(&text, &line);) {
        if (line_kind(legend, line) == LINE_SIGNS && line_has_terrain(legend, line) &&
            !span_has_any(line, "[](){}"))
            count++;
    }
    return count == 2;
}

bool lists_check_depth(MapReading *reading, Lines text) {
    size_t depth = 0;
    if (!span_has_any(text.rest, OPENERS))
        return true;
    for (Span line; lines_next(&text, &line);) {
        for (; !span_empty(line); line.at++) {
            if (char_in(*line.at, OPENERS))
                depth++;
            else if (depth > 0 && char_in(*line.at, CLOSERS))
                depth--;
            if (depth > DEEPEST_NESTING)
                return REFUSE(reading, text.number, "brackets are nested more than %d deep",
                              DEEPEST_NESTING);
        }
    }
    return true;
}

bool lists_detect(const MapReading *reading, Span text) {
    const SymbolLegend *legend = &reading->legend;
    if (!span_has_any(text, OPENERS))
        return false;
    Span rest = text;
    Span grid;
    return least_width_in(legend, text) > 1 ||
           (next_grid(legend, &rest, 1, &grid) &&
            !has_plain_rows(legend, (Span){text.at, grid.at}) && !has_plain_rows(legend, rest));
}

/* Returns where to cut between two grids. That is where the fewest brackets are open, so that an
 * object such as {"grid": ..., "start": ...} stays whole. */
static const char *shallowest(Span between) {
    const char *best = between.at;
    int depth = 0;
    int least = 0;
    for (; !span_empty(between); between.at++) {
        if (char_in(*between.at, OPENERS))
            depth++;
        else if (char_in(*between.at, CLOSERS))
            depth--;
        if (depth < least) {
            least = depth;
            best = between.at + 1;
        }
    }
    return best;
}

bool lists_split(const MapReading *reading, Lines *text, Pieces *pieces) {
    const size_t least_width = least_width_in(&reading->legend, text->rest);
    Span rest = text->rest;
    const char *end = NULL;
    for (Span grid; next_grid(&reading->legend, &rest, least_width, &grid); end = grid.end) {
        if (end != NULL && !pieces_cut(pieces, text, shallowest((Span){end, grid.at})))
            return false;
    }
    return true;
}

static void pour_row(const SymbolLegend *legend, Span row, bool string, SymbolRows *rows) {
    if (!string) {
        for (Span cell; rows->x <= GRID_MAX_SIDE && take_cell(&row, &cell);)
            rows_put(rows, symbol_of(cell), cell);
        return;
    }
    const Splitting splitting = line_splitting(legend, row);
    rows_put_cells(rows,
                   cells_of(row, splitting == SPLIT_STRIDED ? SPLIT_PACKED : splitting, true));
}

/* Whether another row follows the end of a grid, which is the sign of a closing bracket too many. A
 * pair does not count, since it may be an endpoint. */
static bool row_follows(const SymbolLegend *legend, Span rest, size_t width) {
    Span row;
    size_t cells = 0;
    skip_filler(&rest, ']');
    if (!take_row(&rest, &row) || line_kind(legend, row) == LINE_PROSE)
        return false;
    for (Span cell; take_cell(&row, &cell);)
        cells++;
    return cells == width && width > 2;
}

/* The source is the Lines from the grid's opening bracket to the end of the piece. */
static bool pour(const void *source, SymbolRows *rows) {
    const SymbolLegend *legend = &rows->reading->legend;
    Lines lines = *(const Lines *)source;
    Span rest = lines.rest;
    const char closer = closer_of(*rest.at++);
    for (;;) {
        skip_filler(&rest, closer);
        lines_skip_to(&lines, rest.at);
        rows->line = lines.number + 1;
        const bool string = at_any(rest, "\"'");
        Span row;
        if (!take_row(&rest, &row))
            break;
        pour_row(legend, row, string, rows);
        if (!rows_end(rows))
            return false;
    }
    if (span_starts(rest, "..."))
        return rows_refuse_abridged(rows);
    if (!span_skip(&rest, closer))
        return REFUSE(rows->reading, rows->line, "expected a whole row or '%c' after row %zu",
                      closer, rows->y);
    if (row_follows(legend, rest, rows->width))
        return REFUSE(rows->reading, rows->line,
                      "the list is closed after row %zu, but more rows follow", rows->y);
    return true;
}

/* Whether a list of pairs is coordinates. It is a grid two cells wide only if its numbers are
 * small, and the text before it calls it a grid or gives it no name. */
static bool is_cell_list(const SymbolLegend *legend, Span before, Span grid) {
    if (legend->by_value || grid_starts(legend, grid) != 2)
        return false;
    const Span name = span_last_letters(span_strip(before, " \t\r\n:=\"'[("));
    const bool other_name =
        !span_empty(name) &&
        !span_is(name, "grid|grids|map|maps|maze|mazes|matrix|array|board|world");
    return other_name || span_has_any(grid, "456789");
}

bool lists_read(MapReading *reading, Lines text) {
    Span rest = text.rest;
    Span found;
    if (!next_grid(&reading->legend, &rest, least_width_in(&reading->legend, rest), &found))
        return REFUSE(reading, 0, "has no grid in it");
    Captions captions = {0};
    captions_read(&captions, (Lines){{text.rest.at, found.at}, text.number});
    const bool cell_list = is_cell_list(&reading->legend, (Span){text.rest.at, found.at}, found);
    lines_skip_to(&text, found.at);
    if (cell_list)
        return reading_refuse_cell_list(reading, text.number + 1);
    const Lines grid = text;
    lines_skip_to(&text, found.end);
    captions_read(&captions, text);
    return rows_read(reading, MAP_MATRIX, pour, &grid, &captions);
}
