/* D* Lite's open list. */
#include "search/fog/dstar_open.h"

#include "base/compiler.h"

#include <assert.h>

/* Marks a slot as one of the stack's. */
static const uint32_t STACKED = UINT32_C(1) << 31;

bool dstar_open_init(DstarOpen *open, size_t cells, Meter *meter) {
    *open = (DstarOpen){.slots = memory_alloc(meter, cells, sizeof *open->slots)};
    return open->slots != NULL && dstar_open_reserve(open, 1, meter);
}

static bool reserve(DstarList *list, size_t room, Meter *meter) {
    const size_t needed = 1 + list->count + room;
    if (needed <= list->capacity)
        return true;
    DstarEntry *entries =
        memory_grow(meter, list->entries, &list->capacity, needed, sizeof *entries);
    if (entries != NULL)
        list->entries = entries;
    return entries != NULL;
}

bool dstar_open_reserve(DstarOpen *open, size_t room, Meter *meter) {
    return reserve(&open->heap, room, meter) && reserve(&open->stack, room, meter);
}

/* Keys are below 2^64 - 1, so adding the rank's verdict to one settles a tie with no branch. */
static bool before(DstarEntry a, DstarEntry b) {
    return a.key < b.key + (a.rank > b.rank);
}

static void place(const DstarOpen *open, uint32_t slot, DstarEntry entry) {
    open->heap.entries[slot] = entry;
    open->slots[entry.cell] = slot;
}

/* Puts an entry where it belongs in the heap, starting from a hole at `slot`. The hole is sifted
 * down and then up, as in binary_heap.c, and at most one of the two moves it. */
static void sift(const DstarOpen *open, uint32_t slot, DstarEntry entry) {
    const DstarEntry *entries = open->heap.entries;
    const uint32_t count = open->heap.count;
    while (2 * slot <= count) {
        uint32_t child = 2 * slot;
        if (child < count) /* adding 0 or 1 spares a branch that could not be predicted */
            child += before(entries[child + 1], entries[child]);
        if (!before(entries[child], entry))
            break;
        place(open, slot, entries[child]);
        slot = child;
    }
    while (slot > 1 && before(entry, entries[slot / 2])) {
        place(open, slot, entries[slot / 2]);
        slot /= 2;
    }
    place(open, slot, entry);
}

/* An entry removed from inside the stack stays there, dead, until it comes to the top. */
static bool is_live(const DstarOpen *open, uint32_t stack_slot) {
    return open->slots[open->stack.entries[stack_slot].cell] == (STACKED | stack_slot);
}

DstarEntry dstar_open_best(const DstarOpen *open) {
    const DstarEntry *root = &open->heap.entries[1];
    const DstarEntry *top = &open->stack.entries[open->stack.count];
    return open->heap.count == 0 || (open->stack.count > 0 && before(*top, *root)) ? *top : *root;
}

const DstarEntry *dstar_open_at(const DstarOpen *open, uint32_t index) {
    if (index < open->heap.count)
        return &open->heap.entries[index + 1];
    const uint32_t slot = index - open->heap.count + 1;
    return is_live(open, slot) ? &open->stack.entries[slot] : NULL;
}

void dstar_open_remove(DstarOpen *open, uint32_t cell) {
    const uint32_t slot = open->slots[cell];
    open->slots[cell] = 0;
    if ((slot & STACKED) != 0) {
        while (open->stack.count > 0 && !is_live(open, open->stack.count))
            open->stack.count--;
        return;
    }
    assert(slot != 0);
    const uint32_t last = open->heap.count--;
    if (slot != last)
        sift(open, slot, open->heap.entries[last]);
}

void dstar_open_put(DstarOpen *open, DstarEntry entry) {
    const bool is_best = dstar_open_is_empty(open) || before(entry, dstar_open_best(open));
    const uint32_t slot = open->slots[entry.cell];
    /* An entry that is in the heap and stays there is moved. Any other is made anew. */
    if (slot != 0 && (is_best || (slot & STACKED) != 0))
        dstar_open_remove(open, entry.cell);
    if (is_best) {
        open->stack.count++;
        open->stack.entries[open->stack.count] = entry;
        open->slots[entry.cell] = STACKED | open->stack.count;
    } else if (open->slots[entry.cell] != 0) {
        sift(open, slot, entry);
    } else {
        open->heap.count++;
        sift(open, open->heap.count, entry);
    }
}

/* Checks the invariant that dstar_open.h states. */
static bool is_sound(const DstarOpen *open) {
    const DstarEntry *heap = open->heap.entries;
    for (uint32_t i = 1; i <= open->heap.count; i++) {
        if (open->slots[heap[i].cell] != i || (i > 1 && before(heap[i], heap[i / 2])))
            return false;
    }
    const DstarEntry *stack = open->stack.entries;
    for (uint32_t i = 2; i <= open->stack.count; i++) {
        if (before(stack[i - 1], stack[i]))
            return false;
    }
    return open->stack.count == 0 || is_live(open, open->stack.count);
}

void dstar_open_free(DstarOpen *open) {
    if (CHECKS_COSTLY_INVARIANTS)
        assert(is_sound(open));
    memory_free(open->heap.entries);
    memory_free(open->stack.entries);
    memory_free(open->slots);
}
