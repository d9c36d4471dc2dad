/* The symbols that occur in a grid, and how many of each. */
#ifndef FOGPATH_FORMATS_SYMBOLS_ALPHABET_H
#define FOGPATH_FORMATS_SYMBOLS_ALPHABET_H

#include "formats/reading.h"

enum { MOST_SYMBOLS = ASCII_SYMBOLS + LEGEND_ENTRIES };

typedef struct {
    Point cell;
    size_t line;
} SymbolSighting;

typedef struct {
    Symbol symbol;
    size_t count;
    SymbolSighting first, second;
    Meaning meaning;
    Ground ground;
    bool water;
} SymbolTally;

typedef struct {
    MapReading *reading;
    SymbolTally tallies[1 + MOST_SYMBOLS]; /* from 1, in the order of their first cells */
    size_t count;
    uint16_t ascii[ASCII_SYMBOLS]; /* where in `tallies` each is */
    bool has_ground, has_water;
} Alphabet;

/* Returns a symbol's tally. Any symbol that does not occur gets tallies[0], whose count is 0. */
static inline SymbolTally *alphabet_tally(Alphabet *alphabet, Symbol symbol) {
    size_t place = symbol < ASCII_SYMBOLS ? alphabet->ascii[symbol] : alphabet->count;
    while (place > 0 && alphabet->tallies[place].symbol != symbol)
        place--;
    return &alphabet->tallies[place];
}

/* Whether it is only by custom that 1 is a wall. */
bool alphabet_may_be_inverted(Alphabet *alphabet);

/* Gives each symbol its meaning, or refuses. *is_ascii_format comes in true if the file has that
 * format's header. */
bool alphabet_interpret(Alphabet *alphabet, bool *is_ascii_format);

#endif
