/* Choosing a symbol for each kind of ground on a map, in order to write it. */
#include "formats/write/ground_symbols.h"

#include <string.h>

/* Without those that look like digits. */
static const char LETTERS[MOST_GROUND_SYMBOLS + 1] = "abcdefghijkmnpqrstuvwxyz";

char ground_symbol(const GroundSymbols *symbols, Ground ground) {
    for (size_t i = 0; i < symbols->count; i++) {
        if (ground_equal(symbols->grounds[i], ground))
            return symbols->symbols[i];
    }
    return '\0';
}

/* A small whole price is its own symbol, and any other ground takes the next letter. */
static char new_symbol(const GroundSymbols *symbols, Ground ground) {
    if (!ground.highway && ground.price <= 9 && ground.price == (int)ground.price)
        return (char)('0' + (int)ground.price);
    const char *letter = LETTERS;
    while (memchr(symbols->symbols, *letter, symbols->count) != NULL)
        letter++;
    return *letter;
}

/* Gives a symbol to each ground on the map that needs one. Returns false if there are too many. */
static bool gather(const Map *map, GroundSymbols *symbols) {
    for (Point cell = {0, 0}; map_has_terrain(map) && cell.y < map->walls.height; cell.y++) {
        for (cell.x = 0; cell.x < map->walls.width; cell.x++) {
            const Ground ground = map_ground(map, cell);
            if (map_is_solid(map, cell) || ground_is_plain(ground) ||
                (symbols->by_value && !ground.highway) || ground_symbol(symbols, ground) != '\0')
                continue;
            if (symbols->count == MOST_GROUND_SYMBOLS)
                return false;
            symbols->symbols[symbols->count] = new_symbol(symbols, ground);
            symbols->grounds[symbols->count++] = ground;
        }
    }
    return true;
}

GroundSymbols ground_symbols_of(const Map *map) {
    GroundSymbols symbols = {.count = 0};
    if (!gather(map, &symbols)) {
        symbols = (GroundSymbols){.by_value = true};
        symbols.lost_highways = !gather(map, &symbols);
    }
    return symbols;
}

void ground_symbols_write(FILE *out, const GroundSymbols *symbols, bool water) {
    bool begun = water;
    fputs(water ? "legend water=~" : "", out);
    for (size_t i = 0; i < symbols->count; i++) {
        if (symbols->grounds[i].highway) {
            fprintf(out, "%shighway=%c", begun ? "," : "legend ", symbols->symbols[i]);
            begun = true;
        }
    }
    fputs(begun ? "\n" : "", out);

    begun = symbols->by_value;
    fputs(begun ? "costs value" : "", out);
    for (size_t i = 0; i < symbols->count; i++, begun = true)
        fprintf(out, "%s%c=%.9g", begun ? "," : "costs ", symbols->symbols[i],
                symbols->grounds[i].price);
    fputs(begun ? "\n" : "", out);
}
