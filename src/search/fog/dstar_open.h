/* D* Lite's open list. It outlives each search, and a cell can leave it or change its key. */
#ifndef FOGPATH_SEARCH_FOG_DSTAR_OPEN_H
#define FOGPATH_SEARCH_FOG_DSTAR_OPEN_H

#include "base/memory.h"

#include <stdbool.h>
#include <stdint.h>

/* The smaller `key` goes first, and then the higher `rank`. */
typedef struct {
    uint64_t key;
    uint32_t rank, cell;
} DstarEntry;

typedef struct {
    DstarEntry *entries; /* from 1 to count */
    size_t capacity;
    uint32_t count;
} DstarList;

/* A binary heap, and a stack for entries that arrive as the best of all. Most successors do, and
 * are expanded next, so they need never climb the heap and sink through it again.
 *
 * The invariant: the heap is in heap order, each entry of the stack goes before those under it, and
 * the top of the stack is live. So the best entry is the root or that top. */
typedef struct {
    DstarList heap, stack;
    uint32_t *slots; /* where each cell's entry is; 0 when it has none */
} DstarOpen;

/* Those that return a bool return false when memory runs out. */
bool dstar_open_init(DstarOpen *open, size_t cells, Meter *meter);
void dstar_open_free(DstarOpen *open);
bool dstar_open_reserve(DstarOpen *open, size_t room, Meter *meter);

static inline bool dstar_open_is_empty(const DstarOpen *open) {
    return open->heap.count == 0 && open->stack.count == 0;
}

/* Returns the entry that goes first. The list must not be empty. */
DstarEntry dstar_open_best(const DstarOpen *open);

/* Gives each entry, in no order, and some NULLs, as `index` runs up to the sum of the counts. */
const DstarEntry *dstar_open_at(const DstarOpen *open, uint32_t index);

/* Adds the cell, for which there must be room, or gives it a new key. */
void dstar_open_put(DstarOpen *open, DstarEntry entry);

/* Removes a cell, which must be on the list. */
void dstar_open_remove(DstarOpen *open, uint32_t cell);

#endif
