/* The tuned A*'s open list: two levels of f (see tuned_astar.c), or a binary heap in the same
 * order. When a cell's g falls it gets a new entry, and the old one goes stale where it lies.
 *
 * The invariant: `now` and `queue` hold only the level being expanded, each in its order, and
 * `later` only the next level. A heap is all in `now`. */
#ifndef FOGPATH_SEARCH_FOG_OPEN_LEVELS_H
#define FOGPATH_SEARCH_FOG_OPEN_LEVELS_H

#include "base/compiler.h"
#include "base/memory.h"
#include "search/fog/key.h"
#include "search/heap_steps.h"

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

static inline bool key_goes_before(const void *a, const void *b) {
    return key_before(*(const FogKey *)a, *(const FogKey *)b);
}

static const HeapType KEY_HEAP = {sizeof(FogKey), key_goes_before};

static ALWAYS_INLINE void key_heap_push(KeyList *list, FogKey key) {
    const size_t hole = key_list_count(list);
    list->end++;
    heap_sift_up(KEY_HEAP, list->first, hole, &key);
}

static ALWAYS_INLINE FogKey key_heap_pop(KeyList *list) {
    const FogKey best = *list->first;
    list->end--;
    const FogKey last = *list->end;
    heap_drop_first(KEY_HEAP, list->first, key_list_count(list), &last);
    return best;
}

static ALWAYS_INLINE FogKey levels_pop(OpenLevels *open, OpenKind kind) {
    if (kind == OPEN_HEAP)
        return key_heap_pop(&open->now);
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
        key_heap_push(&open->now, key);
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
