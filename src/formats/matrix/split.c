/* Parting a text that holds one matrix after another. */
#include "formats/endpoints/captions.h"
#include "formats/matrix/dialect.h"
#include "formats/readers/readers.h"

/* Consecutive lines that could be rows. */
typedef struct {
    Span text;
    size_t height;
    bool titled; /* words came since the last block */
} Block;

static bool could_be_row(const SymbolLegend *legend, Span line, MapLineKind kind) {
    if (kind == LINE_BLANK || kind == LINE_PROSE)
        return false;
    const Caption caption = caption_of(line);
    return line_has_terrain(legend, line) &&
           !(caption.pure && (caption.labelled || caption.count == 2));
}

/* The next block of at least two lines. */
static bool next_block(const SymbolLegend *legend, Span *rest, Block *block) {
    *block = (Block){.height = 0};
    Span line;
    for (Span ahead = *rest; span_next_line(&ahead, &line); *rest = ahead) {
        const MapLineKind kind = line_kind(legend, line);
        if (could_be_row(legend, line, kind)) {
            if (block->height == 0)
                block->text.at = line.at;
            block->text.end = ahead.at;
            block->height++;
        } else if (block->height >= 2) {
            break;
        } else {
            block->height = 0;
            if (kind == LINE_PROSE)
                block->titled = true;
        }
    }
    return block->height >= 2;
}

static bool is_square(const Dialect *dialect, const Block *block) {
    Span rows = block->text;
    Span line;
    span_next_line(&rows, &line);
    return dialect_width(dialect, line) == block->height;
}

static bool has_both_ends(const Block *block) {
    const Span text = block->text;
    return span_has_any(text, "$") ? span_has_any(text, "0O")
                                   : span_has_any(text, "SA") && span_has_any(text, "GTE");
}

/* Whether two blocks are whole grids, and not one grid with a stray line in it. */
static bool stand_alone(const Dialect *dialect, const Block *a, const Block *b) {
    if (has_both_ends(a) && has_both_ends(b))
        return true;
    const bool square = is_square(dialect, a) && is_square(dialect, b);
    const bool alike = a->height == b->height;
    if (a->titled && b->titled)
        return square || alike;
    return square && alike && !dialect_has_blank_cells(dialect);
}

/* Sizes and coordinates go with the grid below them if the first grid has any above it. */
bool matrix_split(const MapReading *reading, Lines *text, Pieces *pieces) {
    const SymbolLegend *legend = &reading->legend;
    Span rest = text->rest;
    Block first;
    Block block;
    Dialect dialect;
    if (reading->options->last_line > 0 || !next_block(legend, &rest, &first) ||
        span_empty(span_trim(rest)) || !dialect_survey(reading, text->rest, &dialect))
        return true;
    for (Span ahead = rest; next_block(legend, &ahead, &block);) {
        if (!stand_alone(&dialect, &first, &block))
            return true;
    }
    Captions above = {0};
    captions_read(&above, (Lines){{text->rest.at, first.text.at}, 0});
    bool headed = above.bare_count > 0;
    for (About about = ABOUT_START; about < ABOUT_COUNT; about++) {
        if (above.labelled[about].line > 0)
            headed = true;
    }
    for (const char *end = first.text.end; next_block(legend, &rest, &block);
         end = block.text.end) {
        if (!pieces_cut(pieces, text, headed ? end : block.text.at))
            return false;
    }
    return true;
}
