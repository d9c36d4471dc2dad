/* What is written in a cell, and what it means. */
#include "formats/symbols/symbol.h"

#include <stdio.h>
#include <string.h>

/* Asks for a character to be drawn as an emoji, and changes nothing else. */
static const char EMOJI_SELECTOR[] = "\xef\xb8\x8f";

static const char *const MEANING_NAMES[] = {"", "free", "wall", "start", "goal"};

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

Span span_take_character(Span *rest) {
    const char *first = rest->at++;
    if ((uint8_t)*first < 0xc0)
        return (Span){first, rest->at};
    while (!span_empty(*rest) && ((uint8_t)*rest->at & 0xc0) == 0x80)
        rest->at++;
    if (span_starts(*rest, EMOJI_SELECTOR))
        rest->at += strlen(EMOJI_SELECTOR);
    return (Span){first, rest->at};
}

static Symbol pack(Span text) {
    Symbol symbol = 0;
    for (size_t i = 0; i < span_size(text) && i < sizeof symbol; i++) {
        const bool lower = span_size(text) > 1 && char_is_letter(text.at[i]);
        symbol |= (Symbol)((uint8_t)text.at[i] | (lower ? 'a' - 'A' : 0)) << (8 * i);
    }
    return symbol;
}

Symbol symbol_of_number(double value) {
    if (value >= 0 && value <= 9 && value == (int)value)
        return '0' + (Symbol)value;
    char text[32];
    snprintf(text, sizeof text, "%.7g", value); /* so a float and a double spell 0.3 alike */
    return pack(span_of(text));
}

/* Without quotes, or the np.int64(...) in which NumPy prints the items of a list. */
static Span bare(Span cell) {
    cell = span_trim(cell);
    const char *open = span_starts(cell, "np.") ? memchr(cell.at, '(', span_size(cell)) : NULL;
    if (open != NULL && cell.end[-1] == ')')
        cell = (Span){open + 1, cell.end - 1};
    if (span_size(cell) >= 2 && char_is_quote(*cell.at) && cell.end[-1] == *cell.at)
        cell = span_trim((Span){cell.at + 1, cell.end - 1});
    if (span_ends(cell, EMOJI_SELECTOR))
        cell.end -= strlen(EMOJI_SELECTOR);
    return cell;
}

Symbol symbol_of_text(Span cell) {
    cell = bare(cell);
    if (span_empty(cell))
        return ' ';
    Number number;
    const bool packed_digits = span_size(cell) > 1 && *cell.at == '0' && char_is_digit(cell.at[1]);
    if (!packed_digits && span_number(cell, &number))
        return symbol_of_number(number.value);
    if (span_is(cell, "true|np.true_"))
        return '1';
    return span_is(cell, "false|np.false_") ? '0' : pack(cell);
}

SymbolName symbol_name(Symbol symbol) {
    if (symbol == ' ')
        return (SymbolName){"blank"};
    SymbolName name = {{0}};
    for (size_t i = 0; i < sizeof symbol; i++)
        name.text[i] = (char)(symbol >> (8 * i) & 0xff);
    return name;
}

bool symbol_whole(Symbol symbol, int32_t *value) {
    const SymbolName name = symbol_name(symbol);
    Number number;
    return span_number(span_of(name.text), &number) && number_whole(number, value) &&
           symbol_of_number(number.value) == symbol;
}

Meaning meaning_named(const SymbolLegend *legend, Symbol symbol) {
    for (size_t i = 0; i < legend->count; i++) {
        if (legend->entries[i].symbol == symbol)
            return legend->entries[i].meaning;
    }
    return MEANS_NOTHING;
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
    if (symbol < ASCII_SYMBOLS)
        return USUAL_ASCII[symbol];
    const SymbolName name = symbol_name(symbol);
    if (span_is(span_of(name.text), USUAL_FREE_SHAPES))
        return MEANS_FREE;
    return span_is(span_of(name.text), USUAL_WALL_SHAPES) ? MEANS_WALL : MEANS_NOTHING;
}

const char *meaning_name(Meaning meaning) {
    return MEANING_NAMES[meaning];
}

static void tabulate(SymbolLegend *legend) {
    for (Symbol symbol = 0; symbol < ASCII_SYMBOLS; symbol++)
        legend->ascii[symbol] = (uint8_t)meaning_look_up(legend, symbol);
}

bool symbol_legend_add(SymbolLegend *legend, Symbol symbol, Meaning meaning) {
    if (legend->count == LEGEND_ENTRIES)
        return false;
    legend->entries[legend->count].symbol = symbol;
    legend->entries[legend->count++].meaning = meaning;
    tabulate(legend);
    return true;
}

static bool add_entry(SymbolLegend *legend, Symbol symbol, Meaning meaning, Error *error) {
    return symbol_legend_add(legend, symbol, meaning) ||
           FAIL(error, "--legend names more than %d symbols", LEGEND_ENTRIES);
}

/* A number or a word is one symbol; anything else is as many as it has characters. */
static bool add_entries(SymbolLegend *legend, Span value, Meaning meaning, Error *error) {
    Number number;
    Span after_letters = value;
    span_take_letters(&after_letters);
    if (span_is(value, "blank|space"))
        return add_entry(legend, ' ', meaning, error);
    if (span_empty(after_letters) || span_number(value, &number))
        return add_entry(legend, symbol_of(value), meaning, error);
    while (!span_empty(value)) {
        if (!add_entry(legend, symbol_of(span_take_character(&value)), meaning, error))
            return false;
    }
    return true;
}

/* Takes "wall=" or the like off the front of an item, if it is there. */
static bool take_meaning(Span *item, Meaning *meaning) {
    Span rest = span_trim(*item);
    const Span word = span_take_letters(&rest);
    if (span_empty(word) || !span_starts(rest, "="))
        return *meaning != MEANS_NOTHING;
    item->at = rest.at + 1;
    for (*meaning = MEANS_GOAL; *meaning != MEANS_NOTHING; (*meaning)--) {
        if (span_is(word, MEANING_NAMES[*meaning]))
            return true;
    }
    return false;
}

bool symbol_legend_parse(SymbolLegend *legend, const char *text, Error *error) {
    const size_t first = legend->count;
    Meaning meaning = MEANS_NOTHING;
    for (const char *at = text; at != NULL;) {
        Span item = {at, at + strcspn(at, ",")};
        at = *item.end == ',' ? item.end + 1 : NULL;
        if (!take_meaning(&item, &meaning) || span_empty(item))
            return FAIL(error, "--legend takes a list like free=.,wall=#,start=S,goal=G, not '%s'",
                        text);
        if (!add_entries(legend, item, meaning, error))
            return false;
    }
    for (size_t i = first; i < legend->count; i++) {
        for (size_t j = first; j < i; j++) {
            if (legend->entries[i].symbol == legend->entries[j].symbol &&
                legend->entries[i].meaning != legend->entries[j].meaning)
                return FAIL(error, "--legend gives '%s' two meanings",
                            symbol_name(legend->entries[i].symbol).text);
        }
    }
    tabulate(legend);
    return true;
}
