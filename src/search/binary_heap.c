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

void heap_clear(BinaryHeap *heap) {
    for (; heap->count > 0; heap->count--)
        *slot_of(heap, heap->entries[heap->count].s) = 0;
}

static bool goes_before(const HeapEntry *a, const HeapEntry *b) {
    if (a->key != b->key)
        return a->key < b->key;
    return a->tie != b->tie ? a->tie < b->tie : a->last < b->last;
}

static void put(BinaryHeap *heap, size_t i, HeapEntry entry) {
    heap->entries[i] = entry;
    *slot_of(heap, entry.s) = (uint32_t)i;
}

/* Moves a hole at i up or down until the entry belongs in it. */
static void sift(BinaryHeap *heap, size_t i, HeapEntry entry) {
    const HeapEntry *entries = heap->entries;
    for (; i > 1 && goes_before(&entry, &entries[i / 2]); i /= 2)
        put(heap, i, entries[i / 2]);
    for (size_t child = 2 * i; child <= heap->count; i = child, child = 2 * i) {
        if (child < heap->count && goes_before(&entries[child + 1], &entries[child]))
            child++;
        if (!goes_before(&entries[child], &entry))
            break;
        put(heap, i, entries[child]);
    }
    put(heap, i, entry);
}

static HeapEntry entry_for(BinaryHeap *heap, Point s, Cost f, Cost g) {
    const Cost key = heap->exact ? f : (f + COST_TOLERANCE / 2 - 1) / COST_TOLERANCE;
    const Ties ties = heap->search->setup.spec.ties;
    if (ties == TIES_FIFO)
        return (HeapEntry){.key = key, .tie = ++heap->insertions, .s = s};
    /* Between equal f the larger g has the smaller h, which has no rounding errors added up. */
    const Cost h = f - g;
    return (HeapEntry){key, ties == TIES_LARGER_G ? h : -h, -(int64_t)search_rank(heap->search, s),
                       s};
}

bool heap_insert(BinaryHeap *heap, Point s, Cost f, Cost g) {
    if (heap->count + 2 > heap->capacity) {
        HeapEntry *entries = memory_grow(heap->search->setup.meter, heap->entries, &heap->capacity,
                                         heap->count + 2, sizeof *entries);
        if (entries == NULL)
            return false;
        heap->entries = entries;
    }
    const size_t hole = heap_has(heap, s) ? *slot_of(heap, s) : ++heap->count;
    sift(heap, hole, entry_for(heap, s, f, g));
    return true;
}

Point heap_remove_first(BinaryHeap *heap) {
    const Point first = heap_first(heap);
    const HeapEntry last = heap->entries[heap->count--];
    if (heap->count > 0)
        sift(heap, 1, last);
    *slot_of(heap, first) = 0;
    return first;
}

void heap_describe_turn(const BinaryHeap *heap, size_t i, Node *node) {
    if (heap->search->setup.spec.ties == TIES_FIFO)
        node->before_g = heap->entries[i].tie;
}
