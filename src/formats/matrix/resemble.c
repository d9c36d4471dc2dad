/* Whether a line at the top or bottom of a matrix is one of its rows, however damaged. */
#include "formats/matrix/stages.h"

/* A title may have a shorter run of the grid's symbols by chance, as in "101" or "####". */
enum { TELLING_RUN = 5 };

/* A size, a start and a goal, in that order. */
enum { FULLEST_CAPTION = 6 };

/* The cells of a line that are not blank, by what they say for its being a row. */
typedef struct {
    size_t width, inked;
    size_t familiar; /* terrain of the grid's sort: digits, or signs */
    size_t marks;    /* endpoints */
    size_t numbers;  /* other numbers */
    size_t longest;  /* run of the grid's own symbols and marks */
} Evidence;

static bool is_nearly(size_t cells, size_t width) {
    return cells + 1 == width || cells == width + 1;
}

static bool is_familiar(const Dialect *dialect, Symbol symbol) {
    const bool digit = symbol_is_digit(symbol);
    return is_terrain(meaning_of(dialect->legend, symbol)) &&
           (digit == symbol_is_digit(dialect->free) || digit == symbol_is_digit(dialect->wall));
}

/* Under --costs value any number may be a cell. That says nothing for a date or a seed, so the line
 * must be split as a table is, into about as many cells as a row. */
static bool may_hold_prices(const Dialect *dialect, Span line) {
    if (!dialect->legend->by_value || dialect->splitting < SPLIT_SPACED)
        return false;
    const size_t cells = dialect_width(dialect, line);
    return cells == dialect->width || is_nearly(cells, dialect->width);
}

static Evidence weigh(const Dialect *dialect, Span line) {
    Evidence evidence = {0};
    size_t run = 0;
    const bool priced = may_hold_prices(dialect, line);
    Cells cells = dialect_cells(dialect, line);
    for (Symbol symbol; cells_next(&cells, &symbol); evidence.width++) {
        int32_t value = 0;
        double price = 0;
        const bool familiar = symbol != ' ' && (is_familiar(dialect, symbol) ||
                                                (priced && symbol_number(symbol, &price)));
        const bool mark = !familiar && evidence.marks < 2 &&
                          (symbol == '0' || meaning_of(dialect->legend, symbol) >= MEANS_START);
        if (symbol != ' ')
            evidence.inked++;
        if (familiar)
            evidence.familiar++;
        else if (mark)
            evidence.marks++;
        else if (symbol_whole(symbol, &value))
            evidence.numbers++;
        const bool own = symbol == dialect->free || symbol == dialect->wall || symbol == 'H';
        run = own || mark ? run + 1 : 0;
        evidence.longest = run > evidence.longest ? run : evidence.longest;
    }
    return evidence;
}

/* ----- is a row where - is the free cell, and a frame where something else is. */
static bool ruler_is_row(const Dialect *dialect, Span line) {
    const Symbol symbol = (uint8_t)*span_strip(line, " \t\v\f,;").at;
    const Meaning meaning = meaning_of(dialect->legend, symbol);
    if (dialect->framed || !is_terrain(meaning))
        return false;
    const Symbol usual = meaning == MEANS_FREE ? dialect->free : dialect->wall;
    if (usual == symbol || usual == 0 || usual == 'H')
        return true;
    return meaning == MEANS_WALL && dialect_width(dialect, line) == dialect->width;
}

/* Whether a line's numbers could be cells. Zeros and ones could; so could endpoint marks among
 * them, if the line is nearly as long as a row. */
static bool could_be_cells(const Caption *caption, size_t width) {
    size_t seen[4] = {0};
    for (size_t i = 0; i < caption->count; i++) {
        if (caption->values[i] >= 0 && caption->values[i] <= 3)
            seen[caption->values[i]]++;
    }
    const size_t odd = caption->count - seen[0] - seen[1];
    const bool nearly = is_nearly(caption->count, width);
    const bool marks = odd == 1 || (odd == 2 && seen[2] == 1 && seen[3] == 1);
    return odd == 0 || (caption->count > 2 && nearly && marks) ||
           (caption->count == FULLEST_CAPTION && caption->values[0] <= 1);
}

/* Whether bare numbers are a size or coordinates, and not a row that was cut short. */
static bool is_caption(const Dialect *dialect, Span line, const Caption *caption, bool paired) {
    const size_t count = caption->count;
    if (count == 0 || (count > 1 && count % 2 != 0) || count > FULLEST_CAPTION)
        return false;
    const bool separated = dialect->splitting >= SPLIT_SPACED;
    const size_t width = dialect_width(dialect, line);
    if (!separated && count == 1)
        return width != dialect->width && !span_starts(span_trim(line), "0") &&
               (size_t)caption->values[0] == dialect->width;
    if (!separated)
        return line_splitting(dialect->legend, line) != SPLIT_PACKED;
    const bool indented = char_in(*line.at, " \t,;") || span_starts(line, "\"\"");
    if (width == dialect->width ||
        (indented && counting_cells(dialect, line) + 1 == dialect->width))
        return false;
    return !could_be_cells(caption, dialect->width) || (count == 2 && paired);
}

static bool mostly_cells(const Dialect *dialect, Span line) {
    const Evidence evidence = weigh(dialect, line);
    const size_t numbers = dialect->splitting >= SPLIT_SPACED ? evidence.numbers : 0;
    const size_t known = evidence.familiar + numbers;
    const size_t unknown = evidence.inked - evidence.marks - known;
    const bool nearly = is_nearly(evidence.width, dialect->width);
    return known > unknown || (known == unknown && (nearly || dialect_has_blank_cells(dialect))) ||
           (unknown == 0 && evidence.marks == 2);
}

/* What comes before a # or // that follows a blank. */
static Span before_remark(Span line) {
    Span rest = line;
    while (!span_empty(rest) && !span_starts(rest, " #") && !span_starts(rest, " //"))
        rest.at++;
    return (Span){line.at, rest.at};
}

/* Whether a line with words is a row with a slip of the keyboard, or with a remark beside it. */
static bool prose_is_row(const Dialect *dialect, Span line) {
    const Evidence whole = weigh(dialect, line);
    const Evidence front = weigh(dialect, before_remark(line));
    const size_t marks = dialect->splitting > SPLIT_SPACED ? whole.marks : 0; /* or else initials */
    return (2 * (whole.familiar + marks) > whole.inked && whole.width == dialect->width) ||
           (2 * front.familiar > front.inked && front.width == dialect->width) ||
           (whole.longest >= dialect->width && whole.longest >= TELLING_RUN);
}

/* Whether a line without words is a row. It is also tried with its own separator, in case that is
 * what is wrong with it. */
static bool signs_are_row(const Dialect *dialect, Span line) {
    if (dialect_width(dialect, line) == dialect->width)
        return true;
    if (span_starts(line, "# ") && dialect->free == '0' && dialect->wall != '#')
        return false;
    Dialect own = *dialect;
    own.splitting = line_splitting(dialect->legend, line);
    return mostly_cells(dialect, line) ||
           (own.splitting != SPLIT_STRIDED && mostly_cells(&own, line));
}

bool resembles_row(const Dialect *dialect, Span line, bool paired) {
    const MapLineKind kind = line_kind(dialect->legend, line);
    if (kind == LINE_BLANK || kind == LINE_RULER)
        return kind == LINE_RULER && ruler_is_row(dialect, line);
    const Caption caption = caption_of(line);
    if (caption.pure && (caption.labelled || is_caption(dialect, line, &caption, paired)))
        return false;
    return kind == LINE_PROSE ? prose_is_row(dialect, line) : signs_are_row(dialect, line);
}
