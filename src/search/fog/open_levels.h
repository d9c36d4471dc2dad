/* The tuned A*'s open list: two levels of f (see tuned_astar.c), or a binary heap in the same
 * order. When a cell's g falls it gets a new entry, and the old one goes stale where it lies. */
#ifndef FOGPATH_SEARCH_FOG_OPEN_LEVELS_H
#define FOGPATH_SEARCH_FOG_OPEN_LEVELS_H

#include "base/compiler.h"
#include "base/memory.h"
#include "search/fog/key.h"

typedef enum { OPEN_STACK, OPEN_QUEUE, OPEN_HEAP } OpenKind;

/* The keys from `first` up to `end`, in a block that reaches from `block` to `limit`. */
typedef struct {
    FogKey *block, *first, *end, *limit;
} KeyList;

typedef struct {
    KeyList now;   /* this level, best last; or the whole heap, best first */
    KeyList queue; /* OPEN_QUEUE only: successors on this level, best first */
    KeyList later; /* the next level, unsorted */
} OpenLevels;

static inline size_t key_list_count(const KeyList *list) {
    return (size_t)(list->end - list->first);
}

static inline size_t key_list_room(const KeyList *list) {
    return (size_t)(list->limit - list->end);
}

/* Makes room for `room` more keys, and at least as many as it holds. */
bool key_list_reserve(KeyList *list, size_t room, Meter *meter);

bool levels_init(OpenLevels *open, Meter *meter);
void levels_free(OpenLevels *open);
void levels_clear(OpenLevels *open);

/* Sorts `later` and makes it `now`, which must be empty. False when memory runs out. */
bool levels_promote(OpenLevels *open, Meter *meter);

/* Restores the heap's order after keys were taken from its middle. */
void levels_reheap(OpenLevels *open);

/* The rest runs at every expansion. `kind` is a constant there, so each is a few instructions. */

static ALWAYS_INLINE bool level_is_empty(const OpenLevels *open, OpenKind kind) {
    return open->now.end == open->now.first &&
           (kind != OPEN_QUEUE || open->queue.end == open->queue.first);
}

static ALWAYS_INLINE bool best_is_in_queue(const OpenLevels *open, OpenKind kind) {
    return kind == OPEN_QUEUE && open->queue.first != open->queue.end &&
           (open->now.end == open->now.first || *open->queue.first > open->now.end[-1]);
}

static ALWAYS_INLINE FogKey levels_peek(const OpenLevels *open, OpenKind kind) {
    if (kind == OPEN_HEAP)
        return *open->now.first;
    return best_is_in_queue(open, kind) ? *open->queue.first : open->now.end[-1];
}

static ALWAYS_INLINE void heap_sift_up(FogKey *heap, size_t hole, FogKey key) {
    for (; hole > 0 && key_before(key, heap[(hole - 1) / 2]); hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = key;
}

/* The last key came from the bottom and will go back near it, so sink the hole all the way first:
 * that takes one comparison a level instead of two. */
static ALWAYS_INLINE FogKey heap_pop(KeyList *list) {
    FogKey *heap = list->first;
    const FogKey best = heap[0];
    const FogKey last = *--list->end;
    const size_t count = key_list_count(list);
    size_t hole = 0;
    for (size_t child = 1; child < count; child = 2 * hole + 1) {
        child += key_before(heap[child + 1], heap[child]) & (child + 1 < count);
        heap[hole] = heap[child];
        hole = child;
    }
    heap_sift_up(heap, hole, last);
    return best;
}

static ALWAYS_INLINE FogKey levels_pop(OpenLevels *open, OpenKind kind) {
    if (kind == OPEN_HEAP)
        return heap_pop(&open->now);
    return best_is_in_queue(open, kind) ? *open->queue.first++ : *--open->now.end;
}

/* Appends a key that belongs at or near the end of a list in ascending or descending order. */
static ALWAYS_INLINE void insert_from_end(KeyList *list, FogKey key, bool ascending) {
    FogKey *slot = list->end++;
    for (; slot > list->first && (slot[-1] > key) == ascending; slot--)
        *slot = slot[-1];
    *slot = key;
}

/* Adds a key on the level being expanded. The caller has made room. `in_order` promises that the
 * key is larger than all on the stack. */
static ALWAYS_INLINE void levels_push_now(OpenLevels *open, OpenKind kind, FogKey key,
                                          bool in_order) {
    if (kind == OPEN_HEAP)
        heap_sift_up(open->now.first, (size_t)(open->now.end++ - open->now.first), key);
    else if (kind == OPEN_QUEUE)
        insert_from_end(&open->queue, key, false);
    else if (in_order)
        *open->now.end++ = key;
    else
        insert_from_end(&open->now, key, true);
}

/* The same, but moves the key to the next level. */
static ALWAYS_INLINE void levels_push_later(OpenLevels *open, OpenKind kind, FogKey key) {
    if (kind == OPEN_HEAP)
        levels_push_now(open, kind, key - KEY_ONE_LEVEL, false);
    else
        *open->later.end++ = key - KEY_ONE_LEVEL;
}

#endif
