/* The textbook's open list, for the plain searches: a binary heap of cells, in order of f and then
 * of the spec's ties.
 *
 * The invariant has two parts. Entry i goes before its children, which are at 2i and 2i + 1, so the
 * first of all is entry 1. And each cell's slot says where its entry is, so that a cell whose g
 * falls can be found and moved. */
#ifndef FOGPATH_SEARCH_BINARY_HEAP_H
#define FOGPATH_SEARCH_BINARY_HEAP_H

#include "search/search.h"

#include <assert.h>

/* The smaller key goes first, then the smaller tie, and then the smaller `last`. */
typedef struct {
    int64_t key, tie, last;
    Point s;
} HeapEntry;

typedef struct {
    const Search *search;
    bool exact;         /* otherwise f counts by its nearest multiple of COST_TOLERANCE */
    HeapEntry *entries; /* from 1 to count */
    size_t count, capacity;
    uint32_t *slots; /* for each cell, the number of its entry, or 0 */
    int64_t insertions;
} BinaryHeap;

/* Returns false when memory runs out; heap_free is safe after that. */
bool heap_init(BinaryHeap *heap, const Search *search);
void heap_free(BinaryHeap *heap);
void heap_clear(BinaryHeap *heap);

/* Adds a cell, or moves the entry that it has. Returns false when memory runs out. */
bool heap_insert(BinaryHeap *heap, Point s, Cost f, Cost g);

/* The heap must not be empty. */
Point heap_remove_first(BinaryHeap *heap);

static inline Point heap_first(const BinaryHeap *heap) {
    assert(heap->count > 0);
    return heap->entries[1].s;
}

static inline bool heap_has(const BinaryHeap *heap, Point s) {
    return heap->slots[grid_cell_number(heap->search->setup.grid, s)] != 0;
}

/* For SearchOps.each_open: gives the node of entry i its place in the order. */
void heap_describe_turn(const BinaryHeap *heap, size_t i, Node *node);

#endif
