/* The steps of a binary heap that never moves an entry from its middle, for the tuned open lists.
 * Read binary_heap.c first.
 *
 * The heap is an array of any type, counted from 0. Its invariant is that no entry goes before its
 * parent, which for entry i is entry (i - 1) / 2. The HeapType is a constant wherever these are
 * called, so they compile to what one would write for that type alone. */
#ifndef FOGPATH_SEARCH_HEAP_STEPS_H
#define FOGPATH_SEARCH_HEAP_STEPS_H

#include "base/compiler.h"

#include <stdbool.h>
#include <string.h>

typedef struct {
    size_t size; /* of an entry */
    bool (*goes_before)(const void *a, const void *b);
} HeapType;

static ALWAYS_INLINE void *heap_entry(HeapType type, void *heap, size_t i) {
    return (char *)heap + i * type.size;
}

/* Fills the hole at a place in the heap with an entry from outside it, or moves the hole up first
 * for as long as the entry goes before the hole's parent. */
static ALWAYS_INLINE void heap_sift_up(HeapType type, void *heap, size_t hole, const void *entry) {
    while (hole > 0) {
        const size_t parent = (hole - 1) / 2;
        if (!type.goes_before(entry, heap_entry(type, heap, parent)))
            break;
        memcpy(heap_entry(type, heap, hole), heap_entry(type, heap, parent), type.size);
        hole = parent;
    }
    memcpy(heap_entry(type, heap, hole), entry, type.size);
}

/* Removes the first entry, which leaves `count` of them. `last` is a copy of entry `count`.
 *
 * That entry nearly always belongs near the bottom, so the hole goes all the way down and the entry
 * is sifted up from there: one comparison a level instead of two. Until then the entry is still in
 * its old place, where it stands in for a missing right child. */
static ALWAYS_INLINE void heap_drop_first(HeapType type, void *heap, size_t count,
                                          const void *last) {
    size_t hole = 0;
    size_t child = 1;
    while (child < count) {
        /* Adding the answer, 0 or 1, spares a branch that the processor could not predict. */
        child += type.goes_before(heap_entry(type, heap, child + 1), heap_entry(type, heap, child));
        memcpy(heap_entry(type, heap, hole), heap_entry(type, heap, child), type.size);
        hole = child;
        child = 2 * hole + 1;
    }
    heap_sift_up(type, heap, hole, last);
}

/* Checks the invariant. */
static inline bool heap_is_ordered(HeapType type, void *heap, size_t count) {
    for (size_t i = 1; i < count; i++) {
        if (type.goes_before(heap_entry(type, heap, i), heap_entry(type, heap, (i - 1) / 2)))
            return false;
    }
    return true;
}

#endif
