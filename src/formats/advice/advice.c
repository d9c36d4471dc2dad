/* The refusal of a text that no reader could take: what was understood, and what to try. */
#include "formats/advice/advice.h"

#include "formats/advice/proposal.h"
#include "formats/endpoints/captions.h"
#include "formats/endpoints/pairs.h"

#include <string.h>

enum {
    SYMBOLS_SHOWN = 12,
    WIDEST_LIST = 3 /* as in "x y blocked" or "from to cost" */
};

/* The lines above a block, or below it, that are not blank. */
typedef struct {
    size_t count;
    size_t first, last; /* their numbers */
    Span top, bottom;
} OtherLines;

static OtherLines other_lines(Lines text) {
    OtherLines others = {.count = 0};
    for (Span line; lines_next(&text, &line);) {
        if (line_is_blank(line))
            continue;
        if (others.count++ == 0) {
            others.first = text.number;
            others.top = line;
        }
        others.last = text.number;
        others.bottom = line;
    }
    return others;
}

/* All that is known of a text without knowing what it means. */
typedef struct {
    RowBlock block;
    BlockSymbols symbols;
    OtherLines above, below;
} TextShape;

static size_t other_line_count(const TextShape *shape) {
    return shape->above.count + shape->below.count;
}

static bool find_shape(Lines text, TextShape *shape) {
    shape->block = row_block_find(text);
    if (shape->block.height == 0 || !block_symbols_count(&shape->block, &shape->symbols))
        return false;
    const Span rows = shape->block.rows.rest;
    shape->above = other_lines((Lines){{text.rest.at, rows.at}, text.number});
    lines_skip_to(&text, rows.end);
    shape->below = other_lines(text);
    return shape->block.height >= FEWEST_ROWS_AMONG_TEXT || other_line_count(shape) == 0;
}

/* Whether most of a line's cells are among the block's symbols, and how many cells it has. */
static bool is_familiar(const TextShape *shape, Span line, size_t *cells) {
    size_t familiar = 0;
    *cells = 0;
    for (Symbol symbol; row_block_next_cell(&shape->block, &line, &symbol); ++*cells) {
        if (block_symbols_find(&shape->symbols, symbol) < shape->symbols.count)
            familiar++;
    }
    return 2 * familiar > *cells;
}

/* Whether a line next to the block is likely a row that has been damaged, which must not be advised
 * away. A few numbers are a size or coordinates, if there are other lines besides. */
static bool is_damaged_row(const TextShape *shape, Span line) {
    const Caption caption = caption_of(line);
    const bool alone = other_line_count(shape) == 1;
    size_t cells = 0;
    if (!is_familiar(shape, line, &cells))
        return false;
    const bool pairs = caption.count == 2 || caption.count == 4;
    const bool lone_number = caption.count == 1 && 2 * cells <= shape->block.width;
    return alone || !caption.pure || !(pairs || lone_number);
}

/* Whether the block may be only a part of the grid. Many more rows are another grid. */
static bool has_rows_outside(const TextShape *shape, Span text) {
    if ((shape->above.count > 0 && is_damaged_row(shape, shape->above.bottom)) ||
        (shape->below.count > 0 && is_damaged_row(shape, shape->below.top)))
        return true;
    const Span rows = shape->block.rows.rest;
    size_t strays = 0;
    for (Span line; span_next_line(&text, &line);) {
        size_t cells = 0;
        const bool outside = line.at < rows.at || line.at >= rows.end;
        if (outside && is_familiar(shape, line, &cells) && cells == shape->block.width)
            strays++;
    }
    return strays > 0 && strays < FEWEST_ROWS_AMONG_TEXT;
}

/* Two or three numbers a line are coordinates, under a heading such as "x,y". */
static bool is_coordinate_table(const TextShape *shape) {
    return shape->block.width <= WIDEST_LIST && shape->above.count > 0 &&
           line_axis_order(shape->above.bottom, false) != PAIRS_UNSTATED;
}

/* A symbol that occurs once may be a slip, for which options are no cure. */
static bool needs_legend(const SymbolLegend *legend, const BlockSymbols *symbols) {
    size_t unknown_cells = 0;
    for (size_t i = 0; i < symbols->count; i++) {
        if (meaning_of(legend, symbols->symbols[i]) == MEANS_NOTHING)
            unknown_cells += symbols->counts[i];
    }
    return unknown_cells > 1;
}

static size_t count_unknown_numbers(const SymbolLegend *legend, const BlockSymbols *symbols) {
    size_t unknown = 0;
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol symbol = symbols->symbols[i];
        double value = 0;
        if (symbol_number(symbol, &value) && meaning_of(legend, symbol) == MEANS_NOTHING)
            unknown++;
    }
    return unknown;
}

static bool is_under_its_size(const TextShape *shape) {
    const Caption size = caption_of(shape->above.top);
    const Point sides = {(int32_t)shape->block.width, (int32_t)shape->block.height};
    return size.pure && size.count == 2 &&
           pair_is_size((Point){size.values[0], size.values[1]}, sides);
}

/* Many lines of two or three various numbers, among other lines, are coordinates or the edges of a
 * graph, unless the first line gives their size. */
static bool is_list_of_numbers(const SymbolLegend *legend, const TextShape *shape) {
    const RowBlock *block = &shape->block;
    /* In a grid, two odd numbers may mark the endpoints. */
    const bool various = count_unknown_numbers(legend, &shape->symbols) > END_COUNT;
    return block->separated && block->width <= WIDEST_LIST && block->height > 3 * block->width &&
           various && other_line_count(shape) > 0 &&
           !(shape->above.count > 0 && is_under_its_size(shape));
}

static void add_range(Phrase *phrase, const OtherLines *lines) {
    if (lines->count == 1)
        phrase_add(phrase, "%zu", lines->first);
    else if (lines->count > 1)
        phrase_add(phrase, "%zu-%zu", lines->first, lines->last);
}

static void describe_grid(Phrase *phrase, const TextShape *shape) {
    const RowBlock *block = &shape->block;
    phrase_add(phrase, "lines %zu-%zu look like a %zux%zu grid of", block->rows.number + 1,
               block->rows.number + block->height, block->width, block->height);
    for (size_t i = 0; i < shape->symbols.count && i < SYMBOLS_SHOWN; i++)
        phrase_add(phrase, " '%s'", symbol_name(shape->symbols.symbols[i]).text);
    if (shape->symbols.count > SYMBOLS_SHOWN)
        phrase_add(phrase, " and more");
}

static void describe_other_lines(Phrase *phrase, const TextShape *shape) {
    const size_t count = other_line_count(shape);
    phrase_add(phrase, ", but line%s ", plural(count));
    add_range(phrase, &shape->above);
    if (shape->above.count > 0 && shape->below.count > 0)
        phrase_add(phrase, " and ");
    add_range(phrase, &shape->below);
    phrase_add(phrase, " %s not understood", count == 1 ? "was" : "were");
}

static bool is_mostly_tuples(Lines text) {
    size_t lines = 0, tuples = 0;
    for (Span line; lines_next(&text, &line);) {
        if (!line_is_blank(line))
            lines++;
        if (line_is_tuple(line))
            tuples++;
    }
    return 2 * tuples > lines;
}

void advice_give(MapReading *reading, Lines text) {
    TextShape shape;
    if (reading->options->last_line > 0 || reading->options->read_as == READ_AS_VERTEX)
        return;
    if (!find_shape(text, &shape)) {
        if (is_mostly_tuples(text))
            error_set_at(reading->error, reading->name, 0,
                         "has no grid in it, but numbers in brackets, such as coordinates or "
                         "rectangles; write the cells as rows, as in fogpath-maps(5)");
        return;
    }
    if (!reading->legend.by_value && is_list_of_numbers(&reading->legend, &shape)) {
        error_set_at(reading->error, reading->name, 0,
                     "has no grid in it, but lists of numbers, such as coordinates or edges");
        return;
    }
    if (has_rows_outside(&shape, text.rest) || is_coordinate_table(&shape))
        return;

    /* If the same fault is found when the rows are given, it has nothing to do with other lines. */
    Error cause = {""};
    const bool true_cause = other_line_count(&shape) == 0 ||
                            (!proposal_try_lines(reading, text, &shape.block, &cause) &&
                             strcmp(cause.text, reading->error->text) == 0);
    /* No option can help if the symbols are known, and the rows are refused even by themselves. */
    if (true_cause && !needs_legend(&reading->legend, &shape.symbols) &&
        !proposal_try_lines(reading, shape.block.rows, &shape.block, &cause))
        return;
    Proposal proposal;
    if (!proposal_make(reading, text, &shape.block, &shape.symbols, &proposal))
        return;

    Phrase advice = {""};
    describe_grid(&advice, &shape);
    if (!true_cause)
        describe_other_lines(&advice, &shape);
    phrase_add(&advice, "; try these options, and correct what they guess: %s",
               proposal.options.text);
    cause = *reading->error;
    if (true_cause && !proposal.splits_anew)
        error_set(reading->error, "%s; %s", cause.text, advice.text);
    else
        error_set_at(reading->error, reading->name, shape.block.rows.number + 1, "%s", advice.text);
}
