/* Choosing a symbol for each kind of ground on a map, in order to write it. */
#ifndef FOGPATH_FORMATS_WRITE_GROUND_SYMBOLS_H
#define FOGPATH_FORMATS_WRITE_GROUND_SYMBOLS_H

#include "grid/map.h"

#include <stdio.h>

enum { MOST_GROUND_SYMBOLS = 24 };

typedef struct {
    Ground grounds[MOST_GROUND_SYMBOLS];
    char symbols[MOST_GROUND_SYMBOLS];
    size_t count;
    bool by_value;      /* there are too many prices, so only highways have symbols */
    bool lost_highways; /* and too many of those */
} GroundSymbols;

static inline bool ground_is_plain(Ground ground) {
    return ground.price == 1 && !ground.highway;
}

GroundSymbols ground_symbols_of(const Map *map);

/* Returns the symbol of a ground, or NUL if it has none. */
char ground_symbol(const GroundSymbols *symbols, Ground ground);

/* The lines "legend" and "costs" that say what they mean, and that ~ is water. */
void ground_symbols_write(FILE *out, const GroundSymbols *symbols, bool water);

#endif
