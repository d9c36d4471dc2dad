/* What is written in a cell. */
#ifndef FOGPATH_FORMATS_SYMBOLS_SYMBOL_H
#define FOGPATH_FORMATS_SYMBOLS_SYMBOL_H

#include "formats/text/span.h"

/* The first eight bytes of a cell's standard spelling, lowest first. So an ASCII character is its
 * own symbol, an empty cell is ' ', and 1, "1", 1.0, 1e0 and True are all '1'. */
typedef uint64_t Symbol;

enum { ASCII_SYMBOLS = 128 };

Symbol symbol_of_text(Span cell);
Symbol symbol_of_number(double value);

static inline Symbol symbol_of(Span cell) {
    const bool plain = span_size(cell) == 1 && (uint8_t)*cell.at >= ' ';
    return plain ? (uint8_t)*cell.at : symbol_of_text(cell);
}

static inline bool symbol_is_digit(Symbol symbol) {
    return symbol >= '0' && symbol <= '9';
}

static inline bool symbol_in(Symbol symbol, const char *set) {
    return symbol < ASCII_SYMBOLS && char_in((char)symbol, set);
}

/* As --legend takes it. */
typedef struct {
    char text[sizeof(Symbol) + 1];
} SymbolName;
SymbolName symbol_name(Symbol symbol);

bool symbol_number(Symbol symbol, double *value);
bool symbol_whole(Symbol symbol, int32_t *value);

/* Takes one UTF-8 character off a span that is not empty. */
Span span_take_character(Span *rest);

/* Whether a span has one UTF-8 character at most. */
bool span_is_one_character(Span text);

#endif
