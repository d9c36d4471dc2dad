/* Proposing the options with which a block of lines can be read as a matrix.
 *
 * The guesses here are bolder than a reader's, because they are only shown and never acted on. */
#include "formats/advice/proposal.h"

#include "formats/readers/readers.h"

static const char LIKELY_WALLS[] = "@%*+=|Ww";

size_t block_symbols_find(const BlockSymbols *symbols, Symbol symbol) {
    size_t place = 0;
    while (place < symbols->count && symbols->symbols[place] != symbol)
        place++;
    return place;
}

static bool is_number(Symbol symbol) {
    double value = 0;
    return symbol_number(symbol, &value);
}

bool block_symbols_count(const RowBlock *block, BlockSymbols *symbols) {
    *symbols = (BlockSymbols){.count = 0};
    size_t signs = 0;
    Lines rows = block->rows;
    for (Span line; lines_next(&rows, &line);) {
        for (Symbol symbol; row_block_next_cell(block, &line, &symbol);) {
            const size_t place = block_symbols_find(symbols, symbol);
            if (place == symbols->count && !is_number(symbol))
                signs++;
            if (place == MOST_BLOCK_SYMBOLS)
                continue;
            if (place == symbols->count)
                symbols->symbols[symbols->count++] = symbol;
            symbols->counts[place]++;
        }
        if (rows.number == block->rows.number + 1 && symbols->count == 1)
            symbols->border = symbols->symbols[0];
    }
    return signs < MOST_BLOCK_SYMBOLS && 2 * signs <= block->width * block->height;
}

/* What each of a block's symbols is proposed to mean. A price has no meaning. */
typedef struct {
    const BlockSymbols *symbols;
    Meaning meanings[MOST_BLOCK_SYMBOLS];
    bool by_value;
} Meanings;

static bool has_meaning(const Meanings *proposed, Meaning meaning) {
    for (size_t i = 0; i < proposed->symbols->count; i++) {
        if (proposed->meanings[i] == meaning)
            return true;
    }
    return false;
}

/* Beside 0 and 1, two more numbers may be endpoints or kinds of cell. Any more are prices, and so
 * are two that are both repeated. But a table of prices has no border of one odd number. */
static bool looks_priced(const SymbolLegend *legend, const BlockSymbols *symbols) {
    size_t unknown = 0, repeated = 0;
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol symbol = symbols->symbols[i];
        if (!is_number(symbol) || meaning_of(legend, symbol) != MEANS_NOTHING)
            continue;
        if (symbol == symbols->border)
            return false;
        unknown++;
        if (symbols->counts[i] > 1)
            repeated++;
    }
    return unknown > 2 || repeated == 2;
}

static Meaning guess_meaning(const Meanings *proposed, size_t place) {
    const BlockSymbols *symbols = proposed->symbols;
    const Symbol symbol = symbols->symbols[place];
    double value = 0;
    const bool number = symbol_number(symbol, &value);
    if (number && proposed->by_value)
        return value < 0 || value > MOST_PRICE ? MEANS_WALL : MEANS_NOTHING;
    if (symbols->counts[place] == 1 && !has_meaning(proposed, MEANS_START))
        return MEANS_START;
    if (symbols->counts[place] == 1 && !has_meaning(proposed, MEANS_GOAL))
        return MEANS_GOAL;
    if (symbol == symbols->border)
        return MEANS_WALL;
    const bool wall_like =
        symbol_in(symbol, LIKELY_WALLS) || (number && has_meaning(proposed, MEANS_FREE));
    return wall_like && !has_meaning(proposed, MEANS_WALL) ? MEANS_WALL : MEANS_FREE;
}

/* Symbols keep the meanings that they have, but for an endpoint's mark that is repeated. */
static Meanings propose_meanings(const SymbolLegend *legend, const BlockSymbols *symbols) {
    Meanings proposed = {symbols, .by_value = legend->by_value || looks_priced(legend, symbols)};
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol symbol = symbols->symbols[i];
        const Meaning meaning = meaning_of(legend, symbol);
        const bool repeated_mark =
            meaning >= MEANS_START && (symbols->counts[i] > 1 || has_meaning(&proposed, meaning));
        if (!repeated_mark && !(proposed.by_value && is_number(symbol)))
            proposed.meanings[i] = meaning;
    }
    for (size_t i = 0; i < symbols->count; i++) {
        if (proposed.meanings[i] == MEANS_NOTHING)
            proposed.meanings[i] = guess_meaning(&proposed, i);
    }
    return proposed;
}

/* The user's own legend, and then every symbol that it and their prices leave out. */
static Phrase spell_legend(const LoadOptions *options, const Meanings *proposed) {
    Phrase list = {""};
    SymbolLegend typed = {.count = 0};
    Error none;
    if (!legend_parse(&typed, options->legend, &none) ||
        !legend_parse_costs(&typed, options->costs, &none))
        return list;
    phrase_add(&list, "%s", options->legend != NULL ? options->legend : "");
    for (Meaning meaning = MEANS_FREE; meaning <= MEANS_GOAL; meaning++) {
        bool begun = false;
        for (size_t i = 0; i < proposed->symbols->count; i++) {
            const Symbol symbol = proposed->symbols->symbols[i];
            if (proposed->meanings[i] != meaning || meaning_named(&typed, symbol) != MEANS_NOTHING)
                continue;
            if (list.text[0] != '\0')
                phrase_add(&list, ",");
            if (!begun)
                phrase_add(&list, "%s=", meaning_name(meaning));
            phrase_add(&list, "%s", symbol_name(symbol).text);
            begun = true;
        }
    }
    return list;
}

/* Reads the text afresh as a matrix. The caller frees the map in either case. */
static bool try_reading(const char *name, Lines text, const LoadOptions *options, Map *map,
                        Error *error) {
    Notice unheard = {""};
    MapReading trial = {name, options, .map = map, .notice = &unheard, .error = error};
    *map = (Map){0};
    if (!legend_parse(&trial.legend, options->legend, error) ||
        !legend_parse_costs(&trial.legend, options->costs, error))
        return false;
    own_legend_read(&trial, text);
    return matrix_read(&trial, text);
}

static LoadOptions with_lines(const LoadOptions *options, const RowBlock *block) {
    LoadOptions changed = *options;
    changed.first_line = block->rows.number + 1;
    changed.last_line = block->rows.number + block->height;
    return changed;
}

bool proposal_try_lines(const MapReading *reading, Lines text, const RowBlock *block,
                        Error *cause) {
    const LoadOptions options = with_lines(reading->options, block);
    Map map;
    const bool ok = try_reading(reading->name, text, &options, &map, cause);
    map_free(&map);
    return ok;
}

/* The endpoints are the file's, if it has any that fit, and otherwise two that are far apart. */
static bool find_endpoints(Lines text, const RowBlock *block, LoadOptions options, Point *start,
                           Point *goal) {
    static const PairOrder from_one[] = {PAIRS_XY_FROM_1, PAIRS_ROW_COL_FROM_1};
    Map map;
    Error ignored;
    bool ok = try_reading("", text, &options, &map, &ignored);
    for (size_t i = 0; !ok && i < COUNT_OF(from_one); i++) {
        map_free(&map);
        options.pairs = from_one[i];
        ok = try_reading("", text, &options, &map, &ignored);
    }
    if (!ok) { /* the rows alone have no coordinates that could be wrong */
        map_free(&map);
        ok = try_reading("", block->rows, &options, &map, &ignored);
    }
    *start = map.start;
    *goal = map.goal;
    map_free(&map);
    return ok;
}

/* Gives the options their endpoints, and says whether they then yield a map of the block's size. */
static bool complete(Lines text, const RowBlock *block, LoadOptions *options) {
    Point start, goal;
    if (!find_endpoints(text, block, *options, &start, &goal))
        return false;
    if (!options->has_start)
        options->start = start;
    if (!options->has_goal)
        options->goal = goal;
    options->has_start = options->has_goal = true;
    Map map;
    Error ignored;
    const bool ok = try_reading("", text, options, &map, &ignored) &&
                    (size_t)map.walls.width == block->width &&
                    (size_t)map.walls.height == block->height;
    map_free(&map);
    return ok;
}

static void spell_options(const LoadOptions *typed, const LoadOptions *options, Phrase *words) {
    phrase_add(words, "--lines %zu-%zu", options->first_line, options->last_line);
    if (options->read_as != READ_AS_DETECTED)
        phrase_add(words, " --read-as %s",
                   options->read_as == READ_AS_PACKED ? "packed" : "separated");
    if (options->legend != NULL) {
        phrase_add(words, " --legend");
        phrase_add_argument(words, options->legend);
    }
    if (options->costs != NULL) {
        phrase_add(words, " --costs");
        phrase_add_argument(words, options->costs);
    }
    if (!typed->has_start)
        phrase_add(words, " --start %d,%d", options->start.x, options->start.y);
    if (!typed->has_goal)
        phrase_add(words, " --goal %d,%d", options->goal.x, options->goal.y);
}

bool proposal_make(const MapReading *reading, Lines text, const RowBlock *block,
                   const BlockSymbols *symbols, Proposal *proposal) {
    const Meanings proposed = propose_meanings(&reading->legend, symbols);
    const Phrase legend = spell_legend(reading->options, &proposed);
    const ReadAs layouts[] = {reading->options->read_as,
                              block->separated ? READ_AS_SEPARATED : READ_AS_PACKED};
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        LoadOptions options = with_lines(reading->options, block);
        options.read_as = layouts[i];
        options.legend = legend.text[0] != '\0' ? legend.text : NULL;
        if (proposed.by_value && options.costs == NULL)
            options.costs = "value";
        if (complete(text, block, &options)) {
            *proposal = (Proposal){.splits_anew = options.read_as != reading->options->read_as};
            spell_options(reading->options, &options, &proposal->options);
            return true;
        }
    }
    return false;
}
