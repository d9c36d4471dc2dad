/* What symbols mean: by --legend and --costs, by the file's own word, or by custom. */
#ifndef FOGPATH_FORMATS_SYMBOLS_LEGEND_H
#define FOGPATH_FORMATS_SYMBOLS_LEGEND_H

#include "base/error.h"
#include "formats/symbols/symbol.h"
#include "grid/map.h"

enum { LEGEND_ENTRIES = 96 };

typedef enum { MEANS_NOTHING, MEANS_FREE, MEANS_WALL, MEANS_START, MEANS_GOAL } Meaning;

static inline bool is_terrain(Meaning meaning) {
    return meaning == MEANS_FREE || meaning == MEANS_WALL;
}

/* A highway is a kind of free cell, and water a kind of wall until a journey starts on it. */
typedef struct {
    Symbol symbol;
    Meaning meaning;
    bool highway, water;
    double price; /* 0 if none is given */
} LegendEntry;

typedef struct {
    LegendEntry entries[LEGEND_ENTRIES];
    size_t count;
    bool by_value;                /* a number is its own price, and 0 or inf a wall */
    bool stated;                  /* the file says that 0 and 1 mean what they usually do */
    bool closed;                  /* the usual symbols do not apply */
    uint8_t ascii[ASCII_SYMBOLS]; /* the Meaning of each, worked out once */
} SymbolLegend;

/* These add the entries of "free=.,wall=#,X,start=10", and of "r=0.5,f=3" or "value". NULL has
 * none, but still readies the legend. */
bool legend_parse(SymbolLegend *legend, const char *text, Error *error);
bool legend_parse_costs(SymbolLegend *legend, const char *text, Error *error);

/* Adds one entry, or returns false if the legend is full. */
bool legend_add(SymbolLegend *legend, LegendEntry entry);

/* All that the entries say of a symbol. The first meaning holds and the first price; a price that
 * comes before any meaning makes a free cell of a wall. A price alone leaves the meaning open. */
LegendEntry legend_entry(const SymbolLegend *legend, Symbol symbol);

/* "free", "wall", "start" or "goal". */
const char *meaning_name(Meaning meaning);

/* The first says what a symbol means by the legend's entries alone, and the second by custom alone.
 * The third tries the entries, and then custom. */
Meaning meaning_named(const SymbolLegend *legend, Symbol symbol);
Meaning meaning_usual(Symbol symbol);
Meaning meaning_look_up(const SymbolLegend *legend, Symbol symbol);

static inline Meaning meaning_of(const SymbolLegend *legend, Symbol symbol) {
    return symbol < ASCII_SYMBOLS ? (Meaning)legend->ascii[symbol]
                                  : meaning_look_up(legend, symbol);
}

#endif
