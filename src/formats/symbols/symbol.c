/* What is written in a cell. */
#include "formats/symbols/symbol.h"

#include <stdio.h>
#include <string.h>

/* Asks for a character to be drawn as an emoji, and changes nothing else. */
static const char EMOJI_SELECTOR[] = "\xef\xb8\x8f";

/* In UTF-8, a byte from 0xc0 up begins a longer character, whose other bytes are all 10xxxxxx. */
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

bool span_is_one_character(Span text) {
    if (!span_empty(text))
        span_take_character(&text);
    return span_empty(text);
}

/* Packs the first bytes of a text into a symbol. A word is put in lower case, but a single letter
 * keeps its own. */
static Symbol pack(Span text) {
    Symbol symbol = 0;
    for (size_t i = 0; i < span_size(text) && i < sizeof symbol; i++) {
        Symbol byte = (uint8_t)text.at[i];
        if (span_size(text) > 1 && byte >= 'A' && byte <= 'Z')
            byte += 'a' - 'A';
        symbol |= byte << (8 * i);
    }
    return symbol;
}

Symbol symbol_of_number(double value) {
    if (value >= 0 && value < 1e7 && value == (int)value) { /* as below, but much faster */
        Symbol symbol = 0;
        for (unsigned rest = (unsigned)value; symbol == 0 || rest > 0; rest /= 10)
            symbol = symbol << 8 | ('0' + rest % 10);
        return symbol;
    }
    char text[32];
    int digits = 7; /* so a float and a double spell 0.3 alike; fewer, if that is too long */
    while (snprintf(text, sizeof text, "%.*g", digits, value) > (int)sizeof(Symbol))
        digits--;
    return pack(span_of(text));
}

/* Returns a cell without its quotes, or the np.int64(...) in which NumPy prints the items of a
 * list. */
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

/* "010" is packed digits, not a number. */
static bool has_leading_zero(Span text) {
    return span_size(text) > 1 && *text.at == '0' && char_is_digit(text.at[1]);
}

Symbol symbol_of_text(Span cell) {
    cell = bare(cell);
    if (span_empty(cell))
        return ' ';
    Number number;
    if (!has_leading_zero(cell) && span_number(cell, &number))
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

bool symbol_number(Symbol symbol, double *value) {
    const SymbolName name = symbol_name(symbol);
    Number number = {0};
    const bool numeric =
        !has_leading_zero(span_of(name.text)) && span_number(span_of(name.text), &number);
    *value = number.value;
    return numeric;
}

bool symbol_whole(Symbol symbol, int32_t *value) {
    Number number = {0};
    return symbol_number(symbol, &number.value) && number_whole(number, value) &&
           symbol_of_number(number.value) == symbol;
}
