/* Finding the rows of a matrix among titles, notes, frames and coordinates. */
#include "formats/matrix/stages.h"

/* Takes a line off one end of a text. */
typedef bool TakeLine(Span *rest, Span *line);

static size_t count_pair_lines(const SymbolLegend *legend, Span text) {
    size_t count = 0;
    for (Span line; count < 2 && span_next_line(&text, &line);) {
        const Caption caption = caption_of(line);
        if (line_kind(legend, line) == LINE_SIGNS && caption.pure && caption.count == 2)
            count++;
    }
    return count;
}

static bool is_comment(const Dialect *dialect, Span line) {
    return span_starts(span_trim(line), "#") && line_kind(dialect->legend, line) == LINE_PROSE;
}

/* Takes lines off one end of `text` up to the first row. A comment may stand between two banners of
 * #, which must not pass for rows of walls: a line of # that leads to a comment is taken off with
 * it, and so is its twin on the comment's other side. */
static void take_margin(const Dialect *dialect, Span *text, TakeLine *take, bool paired) {
    size_t banner = 1;
    bool commented = false;
    Span line;
    for (Span rest = *text; take(&rest, &line); *text = rest) {
        Span ahead = rest;
        Span next;
        const size_t size = span_size(span_trim(line));
        const bool outside = line_is_hashes(line) && size != dialect->width;
        if (outside && commented && (size == banner || size == 1))
            continue;
        if (outside && take(&ahead, &next) && is_comment(dialect, next))
            banner = size;
        else if (resembles_row(dialect, line, paired))
            return;
        commented = is_comment(dialect, line);
    }
}

static bool chosen_lines(MapReading *reading, Lines text, Span *rows) {
    const LoadOptions *options = reading->options;
    Span line;
    while (text.number + 1 < options->first_line && lines_next(&text, &line))
        continue;
    rows->at = text.rest.at;
    while (text.number < options->last_line && lines_next(&text, &line))
        continue;
    rows->end = text.rest.at;
    if (text.number != options->last_line)
        return REFUSE(reading, 0, "--lines goes to %zu, but the last line is %zu",
                      options->last_line, text.number);
    return true;
}

static bool refuse_no_rows(MapReading *reading, Lines text) {
    Span last = {text.rest.at, text.rest.at};
    for (Span line; lines_next(&text, &line); last = line) {
        if (!span_empty(line) && span_size(line) == span_size(last))
            return REFUSE(reading, text.number - 1,
                          "these look like rows, but of unknown symbols; name them with --legend");
    }
    return REFUSE(reading, 0, "has no grid in it");
}

bool bounds_find(MapReading *reading, Matrix *matrix) {
    Lines text = matrix->rows;
    Span rows = text.rest;
    const bool chosen = reading->options->last_line > 0;
    if (chosen && !chosen_lines(reading, text, &rows))
        return false;
    if (!dialect_survey(reading, rows, &matrix->dialect))
        return refuse_no_rows(reading, text);
    if (!chosen) {
        const bool paired = matrix->dialect.splitting >= SPLIT_SPACED &&
                            count_pair_lines(&reading->legend, rows) > 1;
        take_margin(&matrix->dialect, &rows, span_next_line, paired);
        take_margin(&matrix->dialect, &rows, span_last_line, paired);
    }
    if (span_empty(rows))
        return refuse_no_rows(reading, text);
    matrix->above = (Lines){{text.rest.at, rows.at}, text.number};
    lines_skip_to(&text, rows.at);
    matrix->rows = (Lines){rows, text.number};
    lines_skip_to(&text, rows.end);
    matrix->below = text;
    matrix->width = matrix->dialect.width;
    return true;
}
