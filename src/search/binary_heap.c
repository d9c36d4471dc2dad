/* The textbook's open list. */
#include "search/binary_heap.h"

bool heap_init(BinaryHeap *heap, const Search *search) {
    const SearchSetup *setup = &search->setup;
    *heap = (BinaryHeap){
        .search = search,
        .exact = setup->spec.heuristic != HEURISTIC_EUCLID && !search_rounds_costs(search),
        .slots = memory_alloc(setup->meter, grid_cell_count(setup->grid), sizeof *heap->slots)};
    return heap->slots != NULL;
}

void heap_free(BinaryHeap *heap) {
    memory_free(heap->entries);
    memory_free(heap->slots);
}

static uint32_t *slot_of(const BinaryHeap *heap, Point s) {
    return &heap->slots[grid_cell_number(heap->search->setup.grid, s)];
}

static bool goes_before(const HeapEntry *a, const HeapEntry *b) {
    if (a->key != b->key)
        return a->key < b->key;
    if (a->tie != b->tie)
        return a->tie < b->tie;
    return a->last < b->last;
}

/* Checks the invariant that binary_heap.h states. */
static bool is_sound(const BinaryHeap *heap) {
    for (size_t i = 1; i <= heap->count; i++) {
        if (*slot_of(heap, heap->entries[i].s) != i)
            return false;
        if (i > 1 && goes_before(&heap->entries[i], &heap->entries[i / 2]))
            return false;
    }
    return true;
}

void heap_clear(BinaryHeap *heap) {
    if (CHECKS_COSTLY_INVARIANTS)
        assert(is_sound(heap));
    for (size_t i = 1; i <= heap->count; i++)
        *slot_of(heap, heap->entries[i].s) = 0;
    heap->count = 0;
}

static void put(BinaryHeap *heap, size_t i, HeapEntry entry) {
    heap->entries[i] = entry;
    *slot_of(heap, entry.s) = (uint32_t)i;
}

/* Puts an entry at place i or above it: while it goes before its parent, the parent moves down. */
static void sift_up(BinaryHeap *heap, size_t i, HeapEntry entry) {
    while (i > 1) {
        const size_t parent = i / 2;
        if (!goes_before(&entry, &heap->entries[parent]))
            break;
        put(heap, i, heap->entries[parent]);
        i = parent;
    }
    put(heap, i, entry);
}

/* Puts an entry at place i or below it: while its better child goes first, that one moves up. */
static void sift_down(BinaryHeap *heap, size_t i, HeapEntry entry) {
    while (2 * i <= heap->count) {
        size_t child = 2 * i;
        if (child < heap->count && goes_before(&heap->entries[child + 1], &heap->entries[child]))
            child++;
        if (!goes_before(&heap->entries[child], &entry))
            break;
        put(heap, i, heap->entries[child]);
        i = child;
    }
    put(heap, i, entry);
}

static HeapEntry entry_for(BinaryHeap *heap, Point s, Cost f, Cost g) {
    const Cost key = heap->exact ? f : (f + COST_TOLERANCE / 2 - 1) / COST_TOLERANCE;
    const Ties ties = heap->search->setup.spec.ties;
    if (ties == TIES_FIFO) {
        heap->insertions++;
        return (HeapEntry){.key = key, .tie = heap->insertions, .s = s};
    }
    /* Between equal f the larger g has the smaller h, which has no rounding errors added up. */
    const Cost h = f - g;
    return (HeapEntry){.key = key,
                       .tie = ties == TIES_LARGER_G ? h : -h,
                       .last = -(int64_t)search_rank(heap->search, s),
                       .s = s};
}

/* Makes room for one more entry, or returns false when memory runs out. */
static bool make_room(BinaryHeap *heap) {
    const size_t needed = heap->count + 2; /* place 0 is not used */
    if (needed <= heap->capacity)
        return true;
    HeapEntry *entries = memory_grow(heap->search->setup.meter, heap->entries, &heap->capacity,
                                     needed, sizeof *entries);
    if (entries == NULL)
        return false;
    heap->entries = entries;
    return true;
}

bool heap_insert(BinaryHeap *heap, Point s, Cost f, Cost g) {
    if (!make_room(heap))
        return false;
    const HeapEntry entry = entry_for(heap, s, f, g);
    size_t place = *slot_of(heap, s);
    if (place == 0) {
        heap->count++;
        place = heap->count;
    } else if (goes_before(&heap->entries[place], &entry)) {
        /* With the same f as before, the cell may now lose a tie that it won. */
        sift_down(heap, place, entry);
        return true;
    }
    sift_up(heap, place, entry);
    return true;
}

Point heap_remove_first(BinaryHeap *heap) {
    const Point first = heap_first(heap);
    const HeapEntry last = heap->entries[heap->count];
    heap->count--;
    if (heap->count > 0)
        sift_down(heap, 1, last);
    *slot_of(heap, first) = 0;
    return first;
}

void heap_describe_turn(const BinaryHeap *heap, size_t i, Node *node) {
    if (heap->search->setup.spec.ties == TIES_FIFO)
        node->before_g = heap->entries[i].tie;
}
