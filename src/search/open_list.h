/* The open list of the known worlds: numbered nodes in order of f, then g, then rank.
 *
 * QUEUE_HEAP is a binary heap. QUEUE_BUCKETS gives the same order with less work: an entry waits,
 * unsorted, in a bucket of nearly equal f, and a bucket is sorted when its turn comes. The heap
 * then takes only what does not fit, so no pattern of f can make the buckets slow.
 *
 * Nothing is ever removed from the middle. A node whose g falls is pushed again; its older entry
 * comes out later, and the caller skips it because the node is closed by then.
 *
 * The invariant: an entry is in exactly one of `heap`, `sorted` and the ring. The heap is in heap
 * order, `sorted` runs from the last to go to the first, and `filled` marks the buckets that hold
 * something. Once the due buckets are sorted in, the first entry of all is at the top of the heap
 * or the end of `sorted`. */
#ifndef FOGPATH_SEARCH_OPEN_LIST_H
#define FOGPATH_SEARCH_OPEN_LIST_H

#include "base/memory.h"
#include "search/algorithm.h"
#include "search/tie_order.h"
#include "world/cost.h"

/* The smaller pair goes first. Between equal f the larger g has the smaller h, and h is small
 * enough to share a word with the rank. */
typedef struct {
    uint64_t f, tie;
} OpenEntry;

typedef struct {
    OpenEntry entry;
    uint32_t next; /* 0 ends a chain */
} OpenLink;

/* A bucket is 1/335 of a step wide, so the ring reaches 12 steps ahead. */
enum { BUCKET_SHIFT = 26, BUCKET_COUNT = 64 * 64, SORTED_MAX = 256, SORT_REACH = 16 };

typedef struct {
    uint64_t f_mask;   /* drops the bits of f that are below the tolerance */
    int h_shift;       /* fits h into the bits above the rank */
    uint64_t tie_flip; /* inverts the fields in which the larger value goes first */
    bool shuffled;
    uint64_t seed;
    Queue queue;
    Meter *meter;
    bool failed; /* an entry was lost for want of memory */

    OpenEntry *heap;
    size_t heap_count, heap_capacity;

    /* Entries up to the current bucket, the first at the end. */
    uint64_t current;
    size_t sorted_count;
    OpenEntry sorted[SORTED_MAX];

    /* Each later bucket is a chain of links, as are the links to reuse. */
    OpenLink *links;
    size_t link_count, link_capacity;
    uint32_t spare;
    uint32_t ring[BUCKET_COUNT];
    uint64_t filled[BUCKET_COUNT / 64]; /* a bit for each bucket that holds something */
    uint64_t filled_words;              /* a bit for each word of those that is not 0 */
} OpenList;

/* Takes the ties, the queue and the weight from `spec`. Unless `exact`, f has COST_TOLERANCE.
 * False when memory runs out; open_free is safe after that. */
bool open_init(OpenList *open, const Spec *spec, bool exact, Meter *meter);
void open_free(OpenList *open);
void open_clear(OpenList *open);

/* Visits every entry, in no order, the outdated ones too. open_key tells a node's latest. */
typedef void OpenVisitor(void *context, uint32_t node, uint64_t key);
void open_each(const OpenList *open, OpenVisitor *visit, void *context);

/* Takes some of the entries whose turn has come, newest first, and returns how many: 0 at the end.
 * open_first sorts them in. A caller may do so before it, to leave out those it would skip. */
size_t open_take_due(OpenList *open, OpenEntry due[SORTED_MAX]);

/* The less common steps of the functions below. */
void open_heap_push(OpenList *open, OpenEntry entry);
void open_heap_pop(OpenList *open);
bool open_add_links(OpenList *open);
void open_sort_due(OpenList *open);

/* Returns f as the list compares it: rounded to a multiple of the tolerance, if there is one. */
static inline uint64_t open_key(const OpenList *open, Cost f) {
    return ((uint64_t)f + ~open->f_mask / 2) & open->f_mask;
}

/* Compares f, and then `tie`. Adding 1 to one side lets equal f pass, and needs no branch. */
static inline bool entry_before(OpenEntry a, OpenEntry b) {
    return a.f < b.f + (a.tie < b.tie);
}

static inline uint32_t entry_node(const OpenList *open, OpenEntry entry) {
    const uint32_t rank = ~(uint32_t)entry.tie & RANK_MASK;
    return UNLIKELY(open->shuffled) ? unshuffled_rank(rank, open->seed) : rank;
}

/* Inserts an entry into `sorted`, or gives it to the heap if it belongs far from the end. */
static ALWAYS_INLINE void open_sort_in(OpenList *open, OpenEntry entry) {
    if (UNLIKELY(open->sorted_count >= SORT_REACH) &&
        (open->sorted_count == SORTED_MAX ||
         entry_before(open->sorted[open->sorted_count - SORT_REACH], entry))) {
        open_heap_push(open, entry);
        return;
    }
    size_t hole = open->sorted_count++;
    for (; hole > 0 && entry_before(open->sorted[hole - 1], entry); hole--)
        open->sorted[hole] = open->sorted[hole - 1];
    open->sorted[hole] = entry;
}

/* Puts an entry at the head of a bucket's chain. */
static ALWAYS_INLINE void open_chain(OpenList *open, OpenEntry entry, size_t slot) {
    if (UNLIKELY(open->spare == 0) && !open_add_links(open))
        return;
    const uint32_t link = open->spare;
    open->spare = open->links[link].next;
    open->links[link].entry = entry;
    open->links[link].next = open->ring[slot];
    open->ring[slot] = link;
    open->filled[slot / 64] |= UINT64_C(1) << slot % 64;
    open->filled_words |= UINT64_C(1) << slot / 64;
}

/* `node` is at most RANK_MASK, and h at most 32768 weighted steps. */
static ALWAYS_INLINE void open_push(OpenList *open, uint32_t node, Cost g, Cost h) {
    const uint32_t rank = UNLIKELY(open->shuffled) ? shuffled_rank(node, open->seed) : node;
    const OpenEntry entry = {open_key(open, g + h),
                             ((uint64_t)h >> open->h_shift << RANK_BITS | rank) ^ open->tie_flip};
    const uint64_t bucket = entry.f >> BUCKET_SHIFT;
    if (UNLIKELY(open->queue == QUEUE_HEAP || bucket >= open->current + BUCKET_COUNT))
        open_heap_push(open, entry);
    else if (bucket <= open->current)
        open_sort_in(open, entry);
    else
        open_chain(open, entry, bucket % BUCKET_COUNT);
}

static inline bool heap_goes_first(const OpenList *open) {
    return open->heap_count > 0 &&
           (open->sorted_count == 0 ||
            entry_before(open->heap[0], open->sorted[open->sorted_count - 1]));
}

/* Finds the node that goes first, for open_pop to remove. False if there is none, or `failed`. */
static ALWAYS_INLINE bool open_first(OpenList *open, uint32_t *node) {
    if (open->sorted_count == 0)
        open_sort_due(open);
    if (heap_goes_first(open))
        *node = entry_node(open, open->heap[0]);
    else if (open->sorted_count > 0)
        *node = entry_node(open, open->sorted[open->sorted_count - 1]);
    else
        return false;
    return !open->failed;
}

static ALWAYS_INLINE void open_pop(OpenList *open) {
    if (heap_goes_first(open))
        open_heap_pop(open);
    else
        open->sorted_count--;
}

#endif
