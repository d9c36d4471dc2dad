/* The open list of a shadow. It shares no code with the searches that it may be asked to judge. */
#include "judge/trace/follow/shadow_heap.h"

#include <assert.h>

static bool goes_before(const ShadowEntry *a, const ShadowEntry *b) {
    return a->key != b->key ? a->key < b->key : a->tie < b->tie;
}

static size_t parent_of(size_t at) {
    return (at - 1) / 2;
}

bool shadow_heap_is_ordered(const ShadowHeap *heap) {
    for (size_t at = 1; at < heap->count; at++) {
        if (goes_before(&heap->entries[at], &heap->entries[parent_of(at)]))
            return false;
    }
    return true;
}

/* The new entry starts at the end, and rises past each parent that it goes before. */
bool shadow_heap_push(ShadowHeap *heap, ShadowEntry entry) {
    if (heap->count == heap->capacity) {
        ShadowEntry *entries =
            memory_grow(NULL, heap->entries, &heap->capacity, heap->count + 1, sizeof entry);
        if (entries == NULL)
            return false;
        heap->entries = entries;
    }
    size_t at = heap->count++;
    while (at > 0 && goes_before(&entry, &heap->entries[parent_of(at)])) {
        heap->entries[at] = heap->entries[parent_of(at)];
        at = parent_of(at);
    }
    heap->entries[at] = entry;
    return true;
}

/* The last entry takes the place of the top one, and sinks past each child that goes before it. */
void shadow_heap_pop(ShadowHeap *heap) {
    assert(heap->count > 0);
    ShadowEntry *entries = heap->entries;
    const ShadowEntry last = entries[--heap->count];
    size_t at = 0;
    while (2 * at + 1 < heap->count) {
        size_t child = 2 * at + 1;
        if (child + 1 < heap->count && goes_before(&entries[child + 1], &entries[child]))
            child++;
        if (!goes_before(&entries[child], &last))
            break;
        entries[at] = entries[child];
        at = child;
    }
    entries[at] = last;
}
