/* The successors of a cell, in the order of rules_successors, by two look-ups in tables:
 *
 *     Moves moves = successors_of(table, walls, s);
 *     while (moves != 0)
 *         ... take_next_move(table, &moves) ... */
#ifndef FOGPATH_SEARCH_CELLS_SUCCESSORS_H
#define FOGPATH_SEARCH_CELLS_SUCCESSORS_H

#include "world/cells.h"

typedef struct {
    MoveTable legal;
    uint8_t first_of[ALL_MOVES + 1]; /* for each set of Moves, the Direction that is tried first */
} SuccessorTable;

void successor_table_fill(SuccessorTable *table, const Rules *rules);

static inline Moves successors_of(const SuccessorTable *table, const Grid *walls, Point s) {
    return move_table_at(&table->legal, walls, s);
}

/* Takes the move whose turn it is out of a set that is not empty. */
static inline Direction take_next_move(const SuccessorTable *table, Moves *moves) {
    const Direction move = (Direction)table->first_of[*moves];
    *moves &= ~move_if(true, move);
    return move;
}

#endif
