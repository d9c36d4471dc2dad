/* The open list of a shadow: a binary heap that keeps stale entries until they come to the top. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_SHADOW_HEAP_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_SHADOW_HEAP_H

#include "world/cost.h"

typedef struct {
    Cost key, tie;
    uint32_t index;
} ShadowEntry;

/* No entry goes before its parent, which for entry i is entry (i - 1) / 2. All zero is empty. */
typedef struct {
    ShadowEntry *entries;
    size_t count, capacity;
} ShadowHeap;

/* False when memory runs out. */
bool shadow_heap_push(ShadowHeap *heap, ShadowEntry entry);
void shadow_heap_pop(ShadowHeap *heap);

/* Checks the order of the whole heap, for assertions. */
bool shadow_heap_is_ordered(const ShadowHeap *heap);

#endif
