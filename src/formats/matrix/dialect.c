/* How a matrix is written. The lines that look most like rows vote. */
#include "formats/matrix/dialect.h"

#include "formats/endpoints/captions.h"

enum { SAMPLE_LINES = 24 };

typedef struct {
    Span lines[SAMPLE_LINES];
    size_t count;
} Sample;

Cells dialect_cells(const Dialect *dialect, Span line) {
    Cells cells = cells_of(line, dialect->splitting, dialect_has_blank_cells(dialect));
    if (dialect->odd_stride && span_starts(cells.rest, " "))
        cells.rest.at++;
    return cells;
}

size_t dialect_width(const Dialect *dialect, Span line) {
    Cells cells = dialect_cells(dialect, line);
    size_t count = 0;
    for (Symbol symbol; cells_next(&cells, &symbol);)
        count++;
    return count;
}

/* Sizes and coordinates have a digit above 1, or come in twos. */
static bool may_be_caption(Span line) {
    const Caption caption = caption_of(line);
    const bool short_number = caption.count == 1 && caption.values[0] <= GRID_MAX_SIDE &&
                              !span_starts(span_trim(line), "0");
    return caption.pure && (caption.labelled || caption.count == 2 || short_number ||
                            (caption.count > 1 && span_has_any(line, "23456789")));
}

/* Returns the first lines that look like rows. Lines that may be something else are taken only if
 * there are no others. */
static Sample take_sample(const SymbolLegend *legend, Span text) {
    Sample likely = {.count = 0};
    Sample possible = {.count = 0};
    for (Span line; likely.count < SAMPLE_LINES && span_next_line(&text, &line);) {
        const MapLineKind kind = line_kind(legend, line);
        if (kind == LINE_BLANK || kind == LINE_PROSE)
            continue;
        const Span row = line_unwrap(line);
        const bool has_cells =
            line_has_terrain(legend, row) || (kind == LINE_SIGNS && span_has_any(row, " "));
        Sample *sample =
            kind == LINE_SIGNS && has_cells && !may_be_caption(line) ? &likely : &possible;
        const bool useless =
            kind == LINE_RULER && (!has_cells || char_in(*span_trim(line).at, "+|"));
        if (sample->count < SAMPLE_LINES && !useless)
            sample->lines[sample->count++] = line;
    }
    return likely.count > 0 ? likely : possible;
}

/* Whether the sample is written like "#   # #": it has blanks between its signs, and those stand
 * only in even columns or only in odd ones. *odd says which. */
static bool looks_strided(const Sample *sample, bool *odd) {
    bool inked[2] = {false, false}; /* some even column, and some odd one */
    bool gaps = false;
    for (size_t i = 0; i < sample->count; i++) {
        Cells cells = cells_of(sample->lines[i], SPLIT_PACKED, true);
        Symbol symbol = 0;
        for (size_t column = 0; cells_next(&cells, &symbol); column++) {
            if (symbol != ' ')
                inked[column % 2] = true;
        }
        if (span_has_any(span_trim(line_unwrap(sample->lines[i])), " "))
            gaps = true;
    }
    *odd = inked[1];
    return gaps && inked[0] != inked[1];
}

/* Each line votes for the way in which it splits, with a vote for each of its characters. */
static void choose_splitting(const MapReading *reading, const Sample *sample, Dialect *dialect) {
    const ReadAs read_as = reading->options->read_as;
    size_t votes[SPLIT_COUNT] = {0};
    for (size_t i = 0; i < sample->count; i++)
        votes[line_splitting(dialect->legend, sample->lines[i])] += span_size(sample->lines[i]);
    Splitting best = read_as == READ_AS_SEPARATED ? SPLIT_SPACED : SPLIT_PACKED;
    for (Splitting other = SPLIT_SPACED; other < SPLIT_COUNT; other++) {
        if (read_as != READ_AS_PACKED && votes[other] > votes[best])
            best = other;
    }
    dialect->splitting = best;

    const bool undecided = votes[best] == 0 && read_as != READ_AS_PACKED;
    bool odd = false;
    if (reading_guesses(reading, GUESS_STRIDED, undecided && looks_strided(sample, &odd))) {
        dialect->splitting = SPLIT_STRIDED;
        dialect->odd_stride = odd;
    }
}

static Symbol commonest(const SymbolLegend *legend, const size_t counts[], Meaning meaning) {
    Symbol best = 0;
    for (Symbol symbol = ' '; symbol < ASCII_SYMBOLS; symbol++) {
        if (counts[symbol] > counts[best] && meaning_of(legend, symbol) == meaning)
            best = symbol;
    }
    return best;
}

/* Finds the commonest symbols for a free cell and for a wall. Blanks between other cells count like
 * any symbol. Those around a row are cells only if nothing else stands for a free one. */
static void choose_symbols(const Sample *sample, bool padded, Dialect *dialect) {
    size_t counts[ASCII_SYMBOLS] = {0};
    size_t blanks = 0;
    Symbol shapes[MEANS_GOAL + 1] = {0}; /* outside ASCII, the last with each meaning */
    for (size_t i = 0; i < sample->count; i++) {
        Cells cells = dialect_cells(dialect, sample->lines[i]);
        size_t inked = 0;
        size_t gap = 0;
        for (Symbol symbol; cells_next(&cells, &symbol);) {
            if (symbol == ' ') {
                blanks++;
                gap++;
                continue;
            }
            if (inked > 0)
                counts[' '] += gap;
            inked++;
            gap = 0;
            if (symbol < ASCII_SYMBOLS)
                counts[symbol]++;
            else
                shapes[meaning_of(dialect->legend, symbol)] = symbol;
        }
    }
    /* A lone # among ones begins a comment, and a lone 0 or O beside the goal $ is the agent. */
    if (counts['#'] == 1 && counts['1'] > 0)
        counts['#'] = 0;
    if (counts['0'] == 1 && counts['$'] > 0)
        counts['0'] = 0;
    if (counts['O'] == 1 && counts['$'] > 0)
        counts['O'] = 0;
    const Symbol free = commonest(dialect->legend, counts, MEANS_FREE);
    const Symbol wall = commonest(dialect->legend, counts, MEANS_WALL);
    dialect->free = shapes[MEANS_FREE] != 0 ? shapes[MEANS_FREE] : free;
    dialect->wall = shapes[MEANS_WALL] != 0 ? shapes[MEANS_WALL] : wall;
    if ((dialect->free == 0 && (blanks > 0 || padded)) ||
        meaning_named(dialect->legend, ' ') != MEANS_NOTHING)
        dialect->free = ' ';
}

/* Finds the commonest width (of two, the greater), and whether most lines are framed. */
static void choose_width(const Sample *sample, Dialect *dialect) {
    size_t widths[SAMPLE_LINES];
    size_t most = 0;
    size_t framed = 0;
    for (size_t i = 0; i < sample->count; i++) {
        widths[i] = dialect_width(dialect, sample->lines[i]);
        size_t same = 0;
        for (size_t j = 0; j <= i; j++) {
            if (widths[j] == widths[i])
                same++;
        }
        if (same > most || (same == most && widths[i] > dialect->width)) {
            most = same;
            dialect->width = widths[i];
        }
        if (line_unwrap(sample->lines[i]).at != sample->lines[i].at)
            framed++;
    }
    dialect->framed = 2 * framed > sample->count;
}

bool dialect_survey(const MapReading *reading, Span text, Dialect *dialect) {
    const Sample sample = take_sample(&reading->legend, text);
    *dialect = (Dialect){.legend = &reading->legend, .free = ' '};
    choose_splitting(reading, &sample, dialect);
    choose_symbols(&sample, reading->options->columns > 0, dialect);
    choose_width(&sample, dialect);
    return sample.count > 0;
}
