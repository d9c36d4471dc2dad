/* What is written in a cell, and what it means. */
#ifndef FOGPATH_FORMATS_SYMBOLS_SYMBOL_H
#define FOGPATH_FORMATS_SYMBOLS_SYMBOL_H

#include "base/error.h"
#include "formats/text/span.h"

/* The first eight bytes of a cell's standard spelling, lowest first. So an ASCII character is its
 * own symbol, an empty cell is ' ', and 1, "1", 1.0, 1e0 and True are all '1'. */
typedef uint64_t Symbol;

enum { ASCII_SYMBOLS = 128, LEGEND_ENTRIES = 32 };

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

bool symbol_whole(Symbol symbol, int32_t *value);

/* Takes one UTF-8 character off a span that is not empty. */
Span span_take_character(Span *rest);

typedef enum { MEANS_NOTHING, MEANS_FREE, MEANS_WALL, MEANS_START, MEANS_GOAL } Meaning;

static inline bool is_terrain(Meaning meaning) {
    return meaning == MEANS_FREE || meaning == MEANS_WALL;
}

/* The symbols that the user named. The first entry for a symbol holds. */
typedef struct {
    struct {
        Symbol symbol;
        Meaning meaning;
    } entries[LEGEND_ENTRIES];
    size_t count;
    bool closed;                  /* the usual symbols do not apply */
    uint8_t ascii[ASCII_SYMBOLS]; /* the Meaning of each, worked out once */
} SymbolLegend;

/* Adds the entries of "free=.,wall=#,X,start=10". NULL has none, but still readies the legend. */
bool symbol_legend_parse(SymbolLegend *legend, const char *text, Error *error);

/* False if it is full. */
bool symbol_legend_add(SymbolLegend *legend, Symbol symbol, Meaning meaning);

/* "free", "wall", "start" or "goal". */
const char *meaning_name(Meaning meaning);

/* By the entries alone; by the entries, or else by custom. */
Meaning meaning_named(const SymbolLegend *legend, Symbol symbol);
Meaning meaning_look_up(const SymbolLegend *legend, Symbol symbol);

static inline Meaning meaning_of(const SymbolLegend *legend, Symbol symbol) {
    return symbol < ASCII_SYMBOLS ? (Meaning)legend->ascii[symbol]
                                  : meaning_look_up(legend, symbol);
}

#endif
