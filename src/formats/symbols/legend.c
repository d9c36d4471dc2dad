/* What symbols mean: by --legend and --costs, by the file's own word, or by custom. */
#include "formats/symbols/legend.h"

#include <string.h>

static const Meaning USUAL_ASCII[ASCII_SYMBOLS] = {
    ['0'] = MEANS_FREE,  ['.'] = MEANS_FREE,  ['_'] = MEANS_FREE,  ['-'] = MEANS_FREE,
    ['U'] = MEANS_FREE,  ['u'] = MEANS_FREE,  [' '] = MEANS_FREE,  ['O'] = MEANS_FREE,
    ['o'] = MEANS_FREE,  ['1'] = MEANS_WALL,  ['#'] = MEANS_WALL,  ['H'] = MEANS_WALL,
    ['X'] = MEANS_WALL,  ['x'] = MEANS_WALL,  ['B'] = MEANS_WALL,  ['b'] = MEANS_WALL,
    ['S'] = MEANS_START, ['s'] = MEANS_START, ['A'] = MEANS_START, ['a'] = MEANS_START,
    ['G'] = MEANS_GOAL,  ['g'] = MEANS_GOAL,  ['T'] = MEANS_GOAL,  ['t'] = MEANS_GOAL,
    ['E'] = MEANS_GOAL,  ['e'] = MEANS_GOAL,  ['$'] = MEANS_GOAL,
};
static const char USUAL_FREE_SHAPES[] = "·|□|░|⬜";
static const char USUAL_WALL_SHAPES[] = "█|■|▓|⬛";

static const struct {
    const char *name;
    LegendEntry entry;
} KINDS[] = {
    {"free", {.meaning = MEANS_FREE}},
    {"wall", {.meaning = MEANS_WALL}},
    {"start", {.meaning = MEANS_START}},
    {"goal", {.meaning = MEANS_GOAL}},
    {"highway", {.meaning = MEANS_FREE, .highway = true}},
    {"water", {.meaning = MEANS_WALL, .water = true}},
};

static bool is_price(double value) {
    return value >= 1.0 / PRICE_ONE && value <= MOST_PRICE;
}

LegendEntry legend_entry(const SymbolLegend *legend, Symbol symbol) {
    LegendEntry found = {.symbol = symbol};
    for (size_t i = 0; i < legend->count; i++) {
        const LegendEntry *entry = &legend->entries[i];
        if (entry->symbol != symbol)
            continue;
        if (found.meaning == MEANS_NOTHING) {
            const bool opened = found.price > 0 && entry->meaning == MEANS_WALL;
            found.meaning = opened ? MEANS_FREE : entry->meaning;
            found.highway = entry->highway;
            found.water = entry->water && !opened;
        }
        found.price = found.price > 0 ? found.price : entry->price;
    }
    if (!legend->by_value || found.meaning > MEANS_FREE || found.price > 0)
        return found;
    double value = 0;
    if (symbol_number(symbol, &value) ||
        span_is(span_of(symbol_name(symbol).text), "inf|infinity")) {
        found.price = is_price(value) ? value : 0;
        found.meaning = value == 0 && found.meaning == MEANS_NOTHING ? MEANS_WALL : found.meaning;
    }
    return found;
}

Meaning meaning_named(const SymbolLegend *legend, Symbol symbol) {
    const LegendEntry entry = legend_entry(legend, symbol);
    return entry.meaning == MEANS_NOTHING && entry.price > 0 ? MEANS_FREE : entry.meaning;
}

Meaning meaning_usual(Symbol symbol) {
    if (symbol < ASCII_SYMBOLS)
        return USUAL_ASCII[symbol];
    const SymbolName name = symbol_name(symbol);
    if (span_is(span_of(name.text), USUAL_FREE_SHAPES))
        return MEANS_FREE;
    return span_is(span_of(name.text), USUAL_WALL_SHAPES) ? MEANS_WALL : MEANS_NOTHING;
}

Meaning meaning_look_up(const SymbolLegend *legend, Symbol symbol) {
    const Meaning named = meaning_named(legend, symbol);
    if (named != MEANS_NOTHING || legend->closed)
        return named;
    /* Turning one of 0 and 1 round turns the other. */
    if (symbol == '1' && meaning_named(legend, '0') == MEANS_WALL)
        return MEANS_FREE;
    if (symbol == '0' && meaning_named(legend, '1') == MEANS_FREE)
        return MEANS_WALL;
    return meaning_usual(symbol);
}

const char *meaning_name(Meaning meaning) {
    return KINDS[meaning - MEANS_FREE].name;
}

static void tabulate(SymbolLegend *legend) {
    for (Symbol symbol = 0; symbol < ASCII_SYMBOLS; symbol++)
        legend->ascii[symbol] = (uint8_t)meaning_look_up(legend, symbol);
}

static bool append(SymbolLegend *legend, LegendEntry entry, Symbol symbol, Error *error) {
    if (legend->count == LEGEND_ENTRIES)
        return FAIL(error, "--legend and --costs name more than %d symbols", LEGEND_ENTRIES);
    entry.symbol = symbol;
    legend->entries[legend->count++] = entry;
    return true;
}

bool legend_add(SymbolLegend *legend, LegendEntry entry) {
    Error full;
    const bool added = append(legend, entry, entry.symbol, &full);
    tabulate(legend);
    return added;
}

/* A number or a word is one symbol; anything else is as many as it has characters. */
static bool append_each(SymbolLegend *legend, LegendEntry entry, Span symbols, Error *error) {
    Number number;
    Span after_letters = symbols;
    span_take_letters(&after_letters);
    if (span_is(symbols, "blank|space"))
        return append(legend, entry, ' ', error);
    if (span_empty(after_letters) || span_number(symbols, &number))
        return append(legend, entry, symbol_of(symbols), error);
    while (!span_empty(symbols)) {
        if (!append(legend, entry, symbol_of(span_take_character(&symbols)), error))
            return false;
    }
    return true;
}

/* Takes an item off a list with commas, which becomes NULL after the last. */
static Span take_item(const char **list) {
    const Span item = {*list, *list + strcspn(*list, ",")};
    *list = *item.end == ',' ? item.end + 1 : NULL;
    return item;
}

/* Takes "wall=" or the like off the front of an item, if it is there. */
static bool take_kind(Span *item, LegendEntry *entry) {
    Span rest = span_trim(*item);
    const Span word = span_take_letters(&rest);
    if (span_empty(word) || !span_starts(rest, "="))
        return entry->meaning != MEANS_NOTHING;
    item->at = rest.at + 1;
    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        *entry = KINDS[i].entry;
        if (span_is(word, KINDS[i].name))
            return true;
    }
    return false;
}

/* Ends a list, whose entries begin at `first`. */
static bool check_repeats(SymbolLegend *legend, size_t first, Error *error) {
    for (size_t i = first; i < legend->count; i++) {
        for (size_t j = first; j < i; j++) {
            const LegendEntry *a = &legend->entries[i], *b = &legend->entries[j];
            if (a->symbol == b->symbol && (a->meaning != b->meaning || a->price != b->price))
                return FAIL(error,
                            a->price > 0 ? "--costs gives '%s' two prices"
                                         : "--legend gives '%s' two meanings",
                            symbol_name(a->symbol).text);
        }
    }
    tabulate(legend);
    return true;
}

bool legend_parse(SymbolLegend *legend, const char *text, Error *error) {
    const size_t first = legend->count;
    LegendEntry entry = {.meaning = MEANS_NOTHING};
    for (const char *list = text; list != NULL;) {
        Span item = take_item(&list);
        if (!take_kind(&item, &entry) || span_empty(item))
            return FAIL(error, "--legend takes a list like free=.,wall=#,start=S,goal=G, not '%s'",
                        text);
        if (!append_each(legend, entry, item, error))
            return false;
    }
    return check_repeats(legend, first, error);
}

bool legend_parse_costs(SymbolLegend *legend, const char *text, Error *error) {
    const size_t first = legend->count;
    for (const char *list = text; list != NULL;) {
        const Span item = span_trim(take_item(&list));
        if (span_is(item, "value")) {
            legend->by_value = true;
            continue;
        }
        Span price = {item.end, item.end};
        while (price.at > item.at && price.at[-1] != '=')
            price.at--;
        Number number;
        if (price.at - item.at < 2 || !span_number(span_trim(price), &number))
            return FAIL(error, "--costs takes 'value' or a list like r=0.5,f=3,w=8, not '%s'",
                        text);
        if (!is_price(number.value))
            return FAIL(error, "--costs takes prices from %g to %d, not %g; --legend names walls",
                        1.0 / PRICE_ONE, MOST_PRICE, number.value);
        if (!append_each(legend, (LegendEntry){.price = number.value},
                         span_trim((Span){item.at, price.at - 1}), error))
            return false;
    }
    return check_repeats(legend, first, error);
}
