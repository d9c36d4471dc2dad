/* A stack of cells: the last in is the first out. The top is the end of an array. */
#ifndef FOGPATH_SEARCH_CELLS_STACK_H
#define FOGPATH_SEARCH_CELLS_STACK_H

#include "base/memory.h"
#include "grid/point.h"

#include <assert.h>

/* A cell may be on the stack more than once, and the move that led to it tells its entries apart.
 * The fields are narrow because a stack can grow to millions of entries. */
typedef struct {
    int16_t x, y;
    uint8_t move; /* a Direction */
} StackEntry;

/* All zero is an empty stack. */
typedef struct {
    StackEntry *entries;
    size_t count, capacity;
    Meter *meter;
} CellStack;

static inline Point stack_entry_cell(StackEntry entry) {
    return (Point){entry.x, entry.y};
}

/* Makes room for so many more entries, or returns false when memory runs out. */
static inline bool stack_reserve(CellStack *stack, size_t room) {
    StackEntry *entries = memory_grow(stack->meter, stack->entries, &stack->capacity,
                                      stack->count + room, sizeof *entries);
    if (entries == NULL)
        return false;
    stack->entries = entries;
    return true;
}

static inline bool stack_is_full(const CellStack *stack) {
    return stack->count == stack->capacity;
}

static inline void stack_push(CellStack *stack, Point cell, Direction move) {
    assert(!stack_is_full(stack));
    stack->entries[stack->count++] = (StackEntry){(int16_t)cell.x, (int16_t)cell.y, (uint8_t)move};
}

static inline StackEntry stack_top(const CellStack *stack) {
    assert(stack->count > 0);
    return stack->entries[stack->count - 1];
}

static inline void stack_pop(CellStack *stack) {
    assert(stack->count > 0);
    stack->count--;
}

static inline void stack_clear(CellStack *stack) {
    stack->count = 0;
}

static inline void stack_free(CellStack *stack) {
    memory_free(stack->entries);
}

#endif
