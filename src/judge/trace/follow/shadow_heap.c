/* The open list of a shadow. It shares no code with the searches that it may be asked to judge. */
#include "judge/trace/follow/shadow_heap.h"

#include <assert.h>

static bool goes_before(const ShadowEntry *a, const ShadowEntry *b) {
    return a->key != b->key ? a->key < b->key : a->tie < b->tie;
}

bool shadow_heap_push(ShadowHeap *heap, ShadowEntry entry) {
    if (heap->count == heap->capacity) {
        ShadowEntry *entries =
            memory_grow(NULL, heap->entries, &heap->capacity, heap->count + 1, sizeof entry);
        if (entries == NULL)
            return false;
        heap->entries = entries;
    }
    size_t at = heap->count++;
    for (; at > 0 && goes_before(&entry, &heap->entries[(at - 1) / 2]); at = (at - 1) / 2)
        heap->entries[at] = heap->entries[(at - 1) / 2];
    heap->entries[at] = entry;
    return true;
}

void shadow_heap_pop(ShadowHeap *heap) {
    assert(heap->count > 0);
    ShadowEntry *entries = heap->entries;
    const ShadowEntry last = entries[--heap->count];
    size_t at = 0;
    for (size_t child; (child = 2 * at + 1) < heap->count; at = child) {
        if (child + 1 < heap->count && goes_before(&entries[child + 1], &entries[child]))
            child++;
        if (!goes_before(&entries[child], &last))
            break;
        entries[at] = entries[child];
    }
    entries[at] = last;
}
