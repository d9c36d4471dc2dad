/* The rules of the world of cells and Dijkstra's algorithm, written again from the manual alone. */
#ifndef FOGPATH_TESTS_CHEAPEST_H
#define FOGPATH_TESTS_CHEAPEST_H

#include "base/random.h"
#include "grid/map.h"

typedef struct {
    const char *options; /* for a SPEC */
    int moves, walls_beside;
    bool enter;
} CellRules;

/* Every combination. */
enum { CELL_RULE_COUNT = 2 * 3 * 2 };
CellRules cell_rules_at(int index);

/* A random_map, and with `terrain` one that has assorted prices and highways. */
Map random_priced_map(Random *random, int32_t side, bool terrain);

/* INFINITY for anything but a legal step. */
double reference_step(const Map *map, CellRules rules, Point from, Point to);

/* From start to goal, by cost or by the number of moves; INFINITY if there is no way. */
double reference_cheapest(const Map *map, CellRules rules, bool count_moves);

#endif
