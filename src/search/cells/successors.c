/* The tables of a cell's successors. */
#include "search/cells/successors.h"

#include <assert.h>

static Direction first_to_try(Moves moves) {
    static const Direction order[] = {NORTH,      SOUTH,      EAST,       WEST,
                                      NORTH_EAST, NORTH_WEST, SOUTH_EAST, SOUTH_WEST};
    assert(moves != 0);
    size_t i = 0;
    while ((moves & move_if(true, order[i])) == 0)
        i++;
    return order[i];
}

void successor_table_fill(SuccessorTable *table, const Rules *rules) {
    move_table_fill(&table->legal, rules);
    for (Moves moves = 1; moves <= ALL_MOVES; moves++)
        table->first_of[moves] = (uint8_t)first_to_try(moves);
}
