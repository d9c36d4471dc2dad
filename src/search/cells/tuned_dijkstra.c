/* Dijkstra's algorithm, tuned: with no heap, and mostly with no order at all (Dinitz 1978).
 *
 * Open cells wait in buckets of g that are no wider than the cheapest step. So no cell can improve
 * another of its own bucket, and a bucket leaves the same state in whatever order it is expanded.
 * It is sorted only when that order would show: to a watcher, at a pause, or at the goal.
 *
 * No parent is stored. A cell's parent is the first neighbour to be expanded that gives it its g.
 */
#include "search/cells/tuned_cells.h"

#include "world/cells.h"

/* Enough for steps that differ this many times in cost, and a power of 2. */
enum { RING = 256 };

/* An open cell. Its rank is filled in only when its bucket is sorted. */
typedef struct {
    Cost g;
    uint32_t rank;
    int16_t x, y;
} BucketEntry;

typedef struct {
    BucketEntry *entries; /* the first to go is the last */
    size_t count, capacity;
} Bucket;

typedef struct {
    Search search;
    MoveTable table;
    Cost *block, *g_minus_infinity; /* with a margin, so that each cell has eight neighbours */
    ptrdiff_t columns;
    uint32_t *generated; /* which to forget before the next search */
    size_t generated_count;

    int shift; /* from g to the number of its bucket */
    Bucket ring[RING];
    Cost current;   /* the number of the bucket being expanded */
    size_t waiting; /* entries in all; a cell whose g falls leaves a stale one behind */
    bool sorted;
    BucketEntry last; /* expanded from the current bucket, if it is sorted */
} Dijkstra;

static Cost *slot_of(const Dijkstra *self, Point s) {
    return &self->g_minus_infinity[s.y * self->columns + s.x];
}

static Cost g_of(const Dijkstra *self, Point s) {
    return *slot_of(self, s) + COST_INFINITE;
}

static Point point_of(BucketEntry entry) {
    return (Point){entry.x, entry.y};
}

static bool goes_before(BucketEntry a, BucketEntry b) {
    return a.g != b.g ? a.g < b.g : a.rank > b.rank;
}

/* The same on terrain, where a rounded g counts by its nearest multiple of COST_TOLERANCE. */
static bool goes_before_priced(BucketEntry a, BucketEntry b) {
    a.g = (a.g + COST_TOLERANCE / 2 - 1) / COST_TOLERANCE;
    b.g = (b.g + COST_TOLERANCE / 2 - 1) / COST_TOLERANCE;
    return goes_before(a, b);
}

static Cost tolerance_of(const Dijkstra *self) {
    return search_rounds_costs(&self->search) ? COST_TOLERANCE : 0;
}

static bool is_earlier(const Dijkstra *self, BucketEntry a, BucketEntry b) {
    return search_rounds_costs(&self->search) ? goes_before_priced(a, b) : goes_before(a, b);
}

static BucketEntry entry_of(const Dijkstra *self, Point s) {
    return (BucketEntry){g_of(self, s), search_rank(&self->search, s), (int16_t)s.x, (int16_t)s.y};
}

static ALWAYS_INLINE bool open_cell(Dijkstra *self, Point s, Cost g, bool watched) {
    Bucket *bucket = &self->ring[(g >> self->shift) % RING];
    if (UNLIKELY(bucket->count == bucket->capacity)) {
        BucketEntry *entries = memory_grow(self->search.setup.meter, bucket->entries,
                                           &bucket->capacity, bucket->count + 1, sizeof *entries);
        if (entries == NULL)
            return false;
        bucket->entries = entries;
    }
    bucket->entries[bucket->count++] = (BucketEntry){.g = g, .x = (int16_t)s.x, .y = (int16_t)s.y};
    self->waiting++;
    const bool is_new = *slot_of(self, s) == 0;
    /* Written every time and kept only if new, which saves an unpredictable branch. */
    self->generated[self->generated_count] = (uint32_t)(s.y * self->columns + s.x);
    self->generated_count += is_new;
    const Cost fall = g_of(self, s) - g;
    *slot_of(self, s) = g - COST_INFINITE;
    if (watched && fall > tolerance_of(self)) { /* a fall by rounding alone is no news */
        self->search.counts.generated = self->generated_count;
        search_notify(&self->search, is_new ? NODE_GENERATED : NODE_IMPROVED, s);
    }
    return true;
}

static ALWAYS_INLINE bool expand(Dijkstra *self, BucketEntry entry, bool priced, bool watched) {
    const Point s = point_of(entry);
    self->search.counts.expanded++;
    if (watched)
        search_notify(&self->search, NODE_EXPANDED, s);
    Cost costs[DIRECTION_COUNT];
    if (priced)
        priced_steps(&self->search.rules, s, costs);
    Moves moves = 0; /* gathered as in improving_moves of edge_moves.h */
#pragma GCC unroll 8
    for (int d = NORTH_EAST; d >= EAST; d--) {
        const Cost g = entry.g + (priced ? costs[d] : step_cost((Direction)d));
        moves = 2 * moves + (g < g_of(self, point_step(s, (Direction)d)));
    }
    moves &= move_table_at(&self->table, self->search.setup.grid, s);
    for (; moves != 0; moves &= moves - 1) {
        const Direction move = first_move(moves);
        if (!open_cell(self, point_step(s, move),
                       entry.g + (priced ? costs[move] : step_cost(move)), watched))
            return false;
    }
    return true;
}

static bool is_stale(const Dijkstra *self, BucketEntry entry) {
    return entry.g != g_of(self, point_of(entry));
}

static ALWAYS_INLINE bool expand_whole(Dijkstra *self, Bucket *bucket, bool priced) {
    for (size_t i = 0; i < bucket->count; i++) {
        if (!is_stale(self, bucket->entries[i]) && !expand(self, bucket->entries[i], priced, false))
            return false;
    }
    self->waiting -= bucket->count;
    bucket->count = 0;
    return true;
}

/* These two tell qsort to put the entry that goes first at the end. */
static int last_first(const void *a, const void *b) {
    return goes_before(*(const BucketEntry *)a, *(const BucketEntry *)b) -
           goes_before(*(const BucketEntry *)b, *(const BucketEntry *)a);
}

static int last_first_priced(const void *a, const void *b) {
    return goes_before_priced(*(const BucketEntry *)a, *(const BucketEntry *)b) -
           goes_before_priced(*(const BucketEntry *)b, *(const BucketEntry *)a);
}

static SearchStatus expand_in_order(Dijkstra *self, Bucket *bucket, uint64_t until) {
    if (!self->sorted) {
        for (BucketEntry *entry = bucket->entries; entry < bucket->entries + bucket->count; entry++)
            entry->rank = search_rank(&self->search, point_of(*entry));
        qsort(bucket->entries, bucket->count, sizeof(BucketEntry),
              search_rounds_costs(&self->search) ? last_first_priced : last_first);
        self->sorted = true;
        self->last.g = -2 * COST_TOLERANCE; /* before every entry */
    }
    while (bucket->count > 0) {
        const BucketEntry entry = bucket->entries[bucket->count - 1];
        const bool live = !is_stale(self, entry);
        if (live && point_equal(point_of(entry), self->search.goal))
            return SEARCH_FOUND;
        if (live && self->search.counts.expanded == until)
            break;
        bucket->count--;
        self->waiting--;
        self->last = entry;
        if (live && !expand(self, entry, rules_have_terrain(&self->search.rules), true))
            return SEARCH_NO_MEMORY;
    }
    return SEARCH_RUNNING;
}

static SearchStatus advance(Search *search, uint64_t limit) {
    Dijkstra *self = (Dijkstra *)search;
    const uint64_t expanded = search->counts.expanded;
    const uint64_t until = limit < UINT64_MAX - expanded ? expanded + limit : UINT64_MAX;
    for (; self->waiting > 0; self->current++, self->sorted = false) {
        Bucket *bucket = &self->ring[self->current % RING];
        if (bucket->count == 0)
            continue;
        if (self->current << self->shift > COST_MOST)
            return SEARCH_TOO_COSTLY;
        if (self->sorted || search_is_watched(search) ||
            bucket->count > until - search->counts.expanded ||
            g_of(self, search->goal) >> self->shift == self->current) {
            const SearchStatus status = expand_in_order(self, bucket, until);
            if (status != SEARCH_RUNNING || bucket->count > 0)
                return status;
        } else if (rules_have_terrain(&search->rules) ? !expand_whole(self, bucket, true)
                                                      : !expand_whole(self, bucket, false)) {
            return SEARCH_NO_MEMORY;
        }
        search->counts.generated = self->generated_count;
    }
    return SEARCH_NO_PATH;
}

static SearchStatus start(Search *search) {
    Dijkstra *self = (Dijkstra *)search;
    for (; self->generated_count > 0; self->generated_count--)
        self->g_minus_infinity[self->generated[self->generated_count - 1]] = 0;
    for (size_t i = 0; i < RING; i++)
        self->ring[i].count = 0;
    self->current = 0;
    self->waiting = 0;
    self->sorted = false;
    return open_cell(self, search->start, 0, true) ? advance(search, 0) : SEARCH_NO_MEMORY;
}

static bool is_closed(const Dijkstra *self, Point s) {
    const Cost bucket = g_of(self, s) >> self->shift;
    return bucket < self->current ||
           (self->sorted && !is_earlier(self, self->last, entry_of(self, s)));
}

static Point parent_of(const Dijkstra *self, Point s) {
    const Rules *rules = &self->search.rules;
    BucketEntry best = entry_of(self, s);
    for (Moves moves = move_table_at(&self->table, self->search.setup.grid, s); moves != 0;
         moves &= moves - 1) {
        const Point from = point_step(s, first_move(moves));
        const Cost g =
            g_of(self, from) + rules_step_cost(rules, from, direction_opposite(first_move(moves)));
        if (g <= g_of(self, s) + tolerance_of(self) && is_earlier(self, entry_of(self, from), best))
            best = entry_of(self, from);
    }
    return point_of(best);
}

static bool path_by_parents(Search *search, Path *path) {
    Point s = search->goal;
    while (path_add(path, point_spot(s))) {
        if (point_equal(s, search->start)) {
            path_reverse(path);
            return true;
        }
        s = parent_of((const Dijkstra *)search, s);
    }
    return false;
}

static void inspect(const Search *search, Node *node) {
    const Dijkstra *self = (const Dijkstra *)search;
    if (g_of(self, node->at) == COST_INFINITE)
        return;
    node->state = is_closed(self, node->at) ? NODE_CLOSED : NODE_OPEN;
    node->g = node->f = cost_length(g_of(self, node->at));
    node->parent = parent_of(self, node->at);
    node->has_parent = !point_equal(node->parent, node->at);
}

static void each_open(const Search *search, NodeVisitor *visit, void *context) {
    const Dijkstra *self = (const Dijkstra *)search;
    for (const Bucket *bucket = self->ring; bucket < self->ring + RING; bucket++) {
        for (size_t i = 0; i < bucket->count; i++) {
            if (is_stale(self, bucket->entries[i]))
                continue;
            const Node node = search_node(search, point_of(bucket->entries[i]));
            visit(context, &node);
        }
    }
}

/* A bucket may be half as wide as the cheapest step, and the dearest is a diagonal. */
static bool fits_the_ring(const Map *map) {
    const PriceRange range = map_price_range(map);
    return range.greatest / range.least_step < RING / 4.0;
}

static bool prepare(Search *search) {
    Dijkstra *self = (Dijkstra *)search;
    const SearchSetup *setup = &search->setup;
    const double least = setup->map != NULL ? map_price_range(setup->map).least_step : 1;
    self->shift = highest_bit((uint64_t)cost_of_length(least) - 1);
    move_table_fill(&self->table, &search->rules);
    self->columns = setup->grid->width | 1;
    const size_t count = (size_t)self->columns * (size_t)(setup->grid->height + 2) + 2;
    self->block = memory_alloc(setup->meter, count, sizeof *self->block);
    self->generated = memory_alloc(setup->meter, count, sizeof *self->generated);
    if (self->block != NULL)
        self->g_minus_infinity = self->block + self->columns + 1;
    return self->block != NULL && self->generated != NULL;
}

static void release(Search *search) {
    Dijkstra *self = (Dijkstra *)search;
    memory_free(self->block);
    memory_free(self->generated);
    for (size_t i = 0; i < RING; i++)
        memory_free(self->ring[i].entries);
}

const SearchOps TUNED_DIJKSTRA_OPS = {.size = sizeof(Dijkstra),
                                      .prepare = prepare,
                                      .release = release,
                                      .start = start,
                                      .advance = advance,
                                      .inspect = inspect,
                                      .each_open = each_open,
                                      .path = path_by_parents,
                                      .suits = fits_the_ring};
