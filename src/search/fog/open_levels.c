/* The tuned A*'s open list: the parts that run once a level or less. */
#include "search/fog/open_levels.h"

#include <assert.h>
#include <string.h>

enum { FIRST_ROOM = 1024, SHORT_LIST = 16 };

bool key_list_reserve(KeyList *list, size_t room, Meter *meter) {
    const size_t count = list->block != NULL ? key_list_count(list) : 0;
    size_t capacity = list->block != NULL ? (size_t)(list->limit - list->block) : 0;
    if (count > 0 && list->first != list->block)
        memmove(list->block, list->first, count * sizeof(FogKey));
    const size_t needed = count + (room > count ? room : count);
    FogKey *grown = memory_grow(meter, list->block, &capacity, needed, sizeof(FogKey));
    FogKey *block = grown != NULL ? grown : list->block;
    if (block != NULL)
        *list = (KeyList){block, block, block + count, block + capacity};
    return grown != NULL;
}

bool levels_init(OpenLevels *open, Meter *meter) {
    *open = (OpenLevels){0};
    return key_list_reserve(&open->now, FIRST_ROOM, meter) &&
           key_list_reserve(&open->queue, FIRST_ROOM, meter) &&
           key_list_reserve(&open->later, FIRST_ROOM, meter);
}

void levels_free(OpenLevels *open) {
    memory_free(open->now.block);
    memory_free(open->queue.block);
    memory_free(open->later.block);
}

static void clear(KeyList *list) {
    list->first = list->end = list->block;
}

void levels_clear(OpenLevels *open) {
    clear(&open->now);
    clear(&open->queue);
    clear(&open->later);
}

/* Merges two sorted runs that lie side by side. It adds bools, 0 or 1, to spare a branch that the
 * processor could not predict. */
static void merge(const FogKey *left, const FogKey *middle, const FogKey *end, FogKey *out) {
    const FogKey *right = middle;
    while (left < middle && right < end) {
        const bool take_right = *right < *left;
        *out++ = take_right ? *right : *left;
        right += take_right;
        left += !take_right;
    }
    const FogKey *rest = left < middle ? left : right;
    memcpy(out, rest, (size_t)((middle - left) + (end - right)) * sizeof *out);
}

/* Sorts into `out`, and scrambles `keys`. The two start out with the same content. */
static void merge_sort(FogKey *keys, FogKey *out, size_t count) {
    if (count <= SHORT_LIST) {
        KeyList sorted = {.first = out, .end = out};
        for (size_t i = 0; i < count; i++)
            insert_from_end(&sorted, keys[i], true);
        return;
    }
    const size_t half = count / 2;
    merge_sort(out, keys, half);
    merge_sort(out + half, keys + half, count - half);
    merge(keys, keys + half, keys + count, out);
}

bool levels_promote(OpenLevels *open, Meter *meter) {
    if (CHECKS_COSTLY_INVARIANTS)
        assert(level_is_empty(open, OPEN_QUEUE));
    const size_t count = key_list_count(&open->later);
    if (key_list_room(&open->now) < count && !key_list_reserve(&open->now, count, meter))
        return false;
    if (count > SHORT_LIST)
        memcpy(open->now.first, open->later.first, count * sizeof(FogKey));
    merge_sort(open->later.first, open->now.first, count);
    open->now.end += count;
    clear(&open->later);
    clear(&open->queue);
    return true;
}

void levels_reheap(OpenLevels *open) {
    const size_t count = key_list_count(&open->now);
    for (size_t i = 1; i < count; i++) {
        const FogKey key = open->now.first[i];
        heap_sift_up(KEY_HEAP, open->now.first, i, &key);
    }
    if (CHECKS_COSTLY_INVARIANTS)
        assert(heap_is_ordered(KEY_HEAP, open->now.first, count));
}
