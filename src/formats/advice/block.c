/* Finding what looks like a grid by the shape of its lines alone, whatever its symbols mean. */
#include "formats/advice/block.h"

#include "formats/endpoints/captions.h"

/* A rectangle takes four numbers. */
enum { LONGEST_TUPLE = 4 };

static const char SEPARATORS[] = " \t,;";

bool line_is_tuple(Span line) {
    line = span_trim(line);
    if (!span_starts(line, "("))
        return false;
    const Caption tuple = caption_of(span_take_cell(&line, ")"));
    return tuple.pure && tuple.count >= 2 && tuple.count <= LONGEST_TUPLE;
}

static bool take_cell(bool separated, Span *line, Span *cell) {
    while (separated && !span_empty(*line) && char_in(*line->at, SEPARATORS))
        line->at++;
    if (span_empty(*line))
        return false;
    *cell = separated ? span_take_cell(line, SEPARATORS) : span_take_character(line);
    return true;
}

bool row_block_next_cell(const RowBlock *block, Span *line, Symbol *symbol) {
    Span cell;
    if (span_empty(span_trim(*line)) || !take_cell(block->separated, line, &cell))
        return false;
    *symbol = symbol_of(cell);
    return true;
}

/* A separated cell is a number or one character, for otherwise any sentence would be a row. */
static bool could_be_cell(Span cell) {
    Number number;
    return span_number(cell, &number) || span_is_one_character(cell);
}

/* The ways to count a line's cells, of which an earlier one wins a tie. Blanks at the end of a
 * packed row may be cells or litter. */
typedef enum { COUNT_SEPARATED, COUNT_TRIMMED, COUNT_UNTRIMMED } CellCounting;

/* Counts the cells of a line, or returns 0 if it cannot be a row. */
static size_t width_of(Span line, CellCounting counting) {
    const bool separated = counting == COUNT_SEPARATED;
    if (line_is_blank(line) || line_is_tuple(line) || (!separated && span_has_any(line, ",;")))
        return 0;
    if (counting != COUNT_UNTRIMMED)
        line.end = span_trim(line).end;
    size_t width = 0;
    for (Span cell; take_cell(separated, &line, &cell); width++) {
        if (separated && !could_be_cell(cell))
            return 0;
    }
    return width;
}

static RowBlock largest_block(Lines text, CellCounting counting) {
    RowBlock best = {.rows = {{text.rest.at, text.rest.at}, 0}};
    RowBlock run = best;
    for (Span line; lines_next(&text, &line);) {
        const size_t width = width_of(line, counting);
        if (width != run.width)
            run = (RowBlock){{line, text.number - 1}, width, 0, counting == COUNT_SEPARATED};
        run.rows.rest.end = line.end;
        run.height++;
        if (run.width >= 2 && run.height >= 2 &&
            span_size(run.rows.rest) > span_size(best.rows.rest))
            best = run;
    }
    return best;
}

RowBlock row_block_find(Lines text) {
    RowBlock best = largest_block(text, COUNT_SEPARATED);
    for (CellCounting counting = COUNT_TRIMMED; counting <= COUNT_UNTRIMMED; counting++) {
        const RowBlock block = largest_block(text, counting);
        if (span_size(block.rows.rest) > span_size(best.rows.rest))
            best = block;
    }
    return best;
}

bool has_packed_rows(Span text) {
    const RowBlock block = row_block_find((Lines){text, 0});
    return block.height >= FEWEST_ROWS_AMONG_TEXT && !span_has_any(block.rows.rest, SEPARATORS);
}
