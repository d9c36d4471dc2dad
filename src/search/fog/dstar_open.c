/* D* Lite's open list. */
#include "search/fog/dstar_open.h"

/* Marks a slot as one of the stack's. */
static const uint32_t STACKED = UINT32_C(1) << 31;

bool dstar_open_init(DstarOpen *open, size_t cells, Meter *meter) {
    *open = (DstarOpen){.slots = memory_alloc(meter, cells, sizeof *open->slots)};
    return open->slots != NULL && dstar_open_reserve(open, 1, meter);
}

void dstar_open_free(DstarOpen *open) {
    memory_free(open->heap.entries);
    memory_free(open->stack.entries);
    memory_free(open->slots);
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

/* Puts an entry where it belongs, starting from a hole at `slot`. */
static void sift(const DstarOpen *open, uint32_t slot, DstarEntry entry) {
    const DstarEntry *entries = open->heap.entries;
    const uint32_t count = open->heap.count;
    for (uint32_t child = 2 * slot; child <= count; child = 2 * slot) {
        if (child < count)
            child += before(entries[child + 1], entries[child]);
        if (!before(entries[child], entry))
            break;
        place(open, slot, entries[child]);
        slot = child;
    }
    for (; slot > 1 && before(entry, entries[slot / 2]); slot /= 2)
        place(open, slot, entries[slot / 2]);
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
    if (slot & STACKED) {
        while (open->stack.count > 0 && !is_live(open, open->stack.count))
            open->stack.count--;
    } else if (slot <= --open->heap.count) {
        sift(open, slot, open->heap.entries[open->heap.count + 1]);
    }
}

void dstar_open_put(DstarOpen *open, DstarEntry entry) {
    const bool is_best = dstar_open_is_empty(open) || before(entry, dstar_open_best(open));
    const uint32_t slot = open->slots[entry.cell];
    if (slot != 0 && (is_best || (slot & STACKED)))
        dstar_open_remove(open, entry.cell);
    if (is_best) {
        open->stack.entries[++open->stack.count] = entry;
        open->slots[entry.cell] = STACKED | open->stack.count;
    } else {
        sift(open, open->slots[entry.cell] != 0 ? slot : ++open->heap.count, entry);
    }
}
