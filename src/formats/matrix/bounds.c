/* Finding the rows of a matrix among titles, notes, frames and coordinates. */
#include "formats/matrix/bounds.h"

#include "formats/matrix/captions.h"

/* Takes a line off one end of a text. */
typedef bool TakeLine(Span *rest, Span *line);

static size_t count_pair_lines(const SymbolLegend *legend, Span text) {
    size_t count = 0;
    for (Span line; count < 2 && span_next_line(&text, &line);) {
        const LineFigures figures = line_figures(line);
        count += line_kind(legend, line) == LINE_SIGNS && figures.pure && figures.count == 2;
    }
    return count;
}

static bool is_hashes(Span line) {
    return !span_empty(span_trim(line)) && span_empty(span_strip(line, "# \t")) &&
           !span_has_any(span_trim(line), " \t");
}

static bool is_comment(const Dialect *dialect, Span line) {
    return span_starts(span_trim(line), "#") && line_kind(dialect->legend, line) == LINE_PROSE;
}

/* Takes lines off one end of `text` up to the first row. A line of # that leads to a comment is a
 * part of it, and so is its twin on the comment's other side. */
static void take_margin(const Dialect *dialect, Span *text, TakeLine *take, bool paired) {
    size_t banner = 1;
    bool commented = false;
    Span line;
    for (Span rest = *text; take(&rest, &line); *text = rest) {
        Span ahead = rest;
        Span next;
        const size_t size = span_size(span_trim(line));
        const bool outside = is_hashes(line) && size != dialect->width;
        if (outside && commented && (size == banner || size == 1))
            continue;
        if (outside && take(&ahead, &next) && is_comment(dialect, next))
            banner = size;
        else if (resembles_row(dialect, line, paired))
            return;
        commented = is_comment(dialect, line);
    }
}

static bool chosen_lines(Reading *reading, Lines text, Span *rows) {
    const LoadOptions *options = reading->options;
    Span line;
    while (text.number + 1 < options->first_line && lines_next(&text, &line))
        continue;
    rows->at = text.rest.at;
    while (text.number < options->last_line && lines_next(&text, &line))
        continue;
    rows->end = text.rest.at;
    return text.number == options->last_line ||
           REFUSE(reading, 0, "--lines goes to %zu, but the last line is %zu", options->last_line,
                  text.number);
}

static bool refuse_no_rows(Reading *reading, Lines text) {
    Span last = {text.rest.at, text.rest.at};
    for (Span line; lines_next(&text, &line); last = line) {
        if (!span_empty(line) && span_size(line) == span_size(last))
            return REFUSE(reading, text.number - 1,
                          "these look like rows, but of unknown symbols; name them with --legend");
    }
    return REFUSE(reading, 0, "has no grid in it");
}

bool bounds_find(Reading *reading, Lines text, Bounds *bounds) {
    Span rows = text.rest;
    const bool chosen = reading->options->last_line > 0;
    if (chosen && !chosen_lines(reading, text, &rows))
        return false;
    if (!dialect_survey(reading, rows, &bounds->dialect))
        return refuse_no_rows(reading, text);
    if (!chosen) {
        const bool paired = bounds->dialect.splitting >= SPLIT_SPACED &&
                            count_pair_lines(&reading->legend, rows) > 1;
        take_margin(&bounds->dialect, &rows, span_next_line, paired);
        take_margin(&bounds->dialect, &rows, span_last_line, paired);
    }
    if (span_empty(rows))
        return refuse_no_rows(reading, text);
    bounds->above = (Lines){{text.rest.at, rows.at}, text.number};
    lines_skip_to(&text, rows.at);
    bounds->rows = (Lines){rows, text.number};
    lines_skip_to(&text, rows.end);
    bounds->below = text;
    return true;
}

static size_t first_doubt(const Reading *reading, Lines margin) {
    const Grid *grid = &reading->map->walls;
    for (Span line; lines_next(&margin, &line);) {
        const LineFigures figures = line_figures(line);
        const bool side = figures.count == 1 &&
                          (figures.values[0] == grid->width || figures.values[0] == grid->height);
        const bool understood =
            figures.pure && (figures.labelled || side || figures.count % 2 == 0);
        if (!understood && !is_hashes(line) && line_kind(&reading->legend, line) == LINE_SIGNS)
            return margin.number;
    }
    return 0;
}

void bounds_note_doubts(Reading *reading, const Bounds *bounds) {
    const size_t above = first_doubt(reading, bounds->above);
    const size_t line = above > 0 ? above : first_doubt(reading, bounds->below);
    if (line > 0 && reading->options->last_line == 0)
        ASSUME(reading, "line %zu is taken for a remark, not a row (--lines changes that)", line);
}
