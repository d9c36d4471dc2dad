/* The open list of the known worlds: its binary heap and its ring of buckets. */
#include "search/open_list.h"

#include "search/heap_steps.h"

#include <assert.h>

enum { H_BITS = 64 - RANK_BITS, H_WHOLE_BITS = 16 };

static inline bool entry_goes_before(const void *a, const void *b) {
    return entry_before(*(const OpenEntry *)a, *(const OpenEntry *)b);
}

static const HeapType ENTRY_HEAP = {sizeof(OpenEntry), entry_goes_before};

bool open_init(OpenList *open, const Spec *spec, bool exact, Meter *meter) {
    const int step_bits = highest_bit((uint64_t)cost_of_length(spec->weight) | 1);
    const int excess = step_bits + H_WHOLE_BITS - H_BITS;
    *open = (OpenList){.f_mask = exact ? UINT64_MAX : ~(uint64_t)(COST_TOLERANCE - 1),
                       .h_shift = excess > 0 ? excess : 0,
                       .tie_flip = spec->ties == TIES_SMALLER_G ? UINT64_MAX : RANK_MASK,
                       .shuffled = spec->random_ties,
                       .seed = spec->tie_seed,
                       .queue = spec->queue,
                       .meter = meter,
                       .link_count = 1};
    return open_add_links(open);
}

void open_free(OpenList *open) {
    memory_free(open->heap);
    memory_free(open->links);
}

/* Checks the invariant that open_list.h states. */
static bool is_sound(const OpenList *open) {
    for (size_t i = 1; i < open->sorted_count; i++) {
        if (entry_before(open->sorted[i - 1], open->sorted[i]))
            return false;
    }
    for (size_t word = 0; word < BUCKET_COUNT / 64; word++) {
        if ((open->filled[word] != 0) != ((open->filled_words >> word & 1) != 0))
            return false;
    }
    return heap_is_ordered(ENTRY_HEAP, open->heap, open->heap_count);
}

void open_clear(OpenList *open) {
    if (CHECKS_COSTLY_INVARIANTS)
        assert(is_sound(open));
    for (; open->filled_words != 0; open->filled_words &= open->filled_words - 1) {
        const int word = lowest_bit(open->filled_words);
        for (; open->filled[word] != 0; open->filled[word] &= open->filled[word] - 1)
            open->ring[word * 64 + lowest_bit(open->filled[word])] = 0;
    }
    open->heap_count = open->sorted_count = 0;
    open->current = 0;
    open->link_count = 1;
    open->spare = 0;
    open->failed = false;
}

void open_each(const OpenList *open, OpenVisitor *visit, void *context) {
    for (size_t i = 0; i < open->heap_count; i++)
        visit(context, entry_node(open, open->heap[i]), open->heap[i].f);
    for (size_t i = 0; i < open->sorted_count; i++)
        visit(context, entry_node(open, open->sorted[i]), open->sorted[i].f);
    for (size_t slot = 0; slot < BUCKET_COUNT; slot++) {
        for (uint32_t link = open->ring[slot]; link != 0; link = open->links[link].next)
            visit(context, entry_node(open, open->links[link].entry), open->links[link].entry.f);
    }
}

void open_heap_push(OpenList *open, OpenEntry entry) {
    if (open->heap_count == open->heap_capacity) {
        OpenEntry *heap = memory_grow(open->meter, open->heap, &open->heap_capacity,
                                      open->heap_count + 1, sizeof *heap);
        if (heap == NULL) {
            open->failed = true;
            return;
        }
        open->heap = heap;
    }
    const size_t hole = open->heap_count++;
    heap_sift_up(ENTRY_HEAP, open->heap, hole, &entry);
}

void open_heap_pop(OpenList *open) {
    assert(open->heap_count > 0);
    open->heap_count--;
    const OpenEntry last = open->heap[open->heap_count];
    heap_drop_first(ENTRY_HEAP, open->heap, open->heap_count, &last);
}

bool open_add_links(OpenList *open) {
    enum { BATCH = 32 };
    const size_t count = open->link_count + BATCH;
    OpenLink *links =
        memory_grow(open->meter, open->links, &open->link_capacity, count, sizeof *links);
    if (links == NULL) {
        open->failed = true;
        return false;
    }
    open->links = links;
    for (; open->link_count < count; open->link_count++) {
        links[open->link_count].next = open->spare;
        open->spare = (uint32_t)open->link_count;
    }
    return true;
}

/* Returns the first filled slot from `from` on, round the ring. There must be one. */
static size_t next_filled(const OpenList *open, size_t from) {
    const uint64_t rest_of_word = open->filled[from / 64] >> from % 64;
    if (rest_of_word != 0)
        return from + (size_t)lowest_bit(rest_of_word);
    const uint64_t later_words = open->filled_words & ~UINT64_C(1) << from / 64;
    const size_t word = (size_t)lowest_bit(later_words != 0 ? later_words : open->filled_words);
    return word * 64 + (size_t)lowest_bit(open->filled[word]);
}

/* Takes up to SORTED_MAX entries off a bucket's chain. */
static size_t unchain(OpenList *open, size_t slot, OpenEntry *entries) {
    size_t count = 0;
    uint32_t link = open->ring[slot];
    while (link != 0 && count < SORTED_MAX) {
        entries[count++] = open->links[link].entry;
        const uint32_t next = open->links[link].next;
        open->links[link].next = open->spare;
        open->spare = link;
        link = next;
    }
    open->ring[slot] = link;
    /* Each line clears a bit if what it stands for is now empty, without a branch. */
    open->filled[slot / 64] ^= (uint64_t)(link == 0) << slot % 64;
    open->filled_words ^= (uint64_t)(open->filled[slot / 64] == 0) << slot / 64;
    return count;
}

/* Moves on to the next filled bucket, but not past the heap's first entry. */
size_t open_take_due(OpenList *open, OpenEntry due[SORTED_MAX]) {
    if (open->sorted_count > 0 && open->ring[open->current % BUCKET_COUNT] == 0)
        return 0;
    const uint64_t heap_bucket =
        open->heap_count > 0 ? open->heap[0].f >> BUCKET_SHIFT : UINT64_MAX;
    if (open->filled_words != 0) {
        const size_t slot = next_filled(open, open->current % BUCKET_COUNT);
        const uint64_t bucket = open->current + (slot - open->current) % BUCKET_COUNT;
        if (bucket <= heap_bucket || bucket == open->current) {
            open->current = bucket;
            return unchain(open, slot, due);
        }
    }
    if (open->heap_count > 0 && heap_bucket > open->current)
        open->current = heap_bucket;
    return 0;
}

/* The oldest go in first: a search tends to push them in reverse order of h. */
void open_sort_due(OpenList *open) {
    OpenEntry due[SORTED_MAX];
    for (;;) {
        size_t count = open_take_due(open, due);
        if (count == 0)
            return;
        while (count > 0)
            open_sort_in(open, due[--count]);
    }
}
