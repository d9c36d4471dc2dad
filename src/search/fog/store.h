/* What the tuned A* knows about each cell, in one of two forms behind one set of functions.
 *
 * The wide store spends 8 bytes a cell, and 4 more to learn, on being fast. Each search has a
 * higher stamp than the last, so one comparison tells whether a move improves a cell:
 *
 *     | stamp: 32 bits | g, negated: 28 bits | odd lift: 1 | closed: 1 | move from the parent: 2 |
 *
 * The packed store spends 4 bits a cell, and 1 more to learn. It keeps no g: an open cell's g is in
 * its key, and any other can be counted along the parents. It keeps no stamp either: the next
 * search erases the last one by walking its tree.
 *
 *     | state: 2 bits | move from the parent: 2 |
 *
 * Of each lift (see tuned_astar.c) it keeps only the lowest bit. */
#ifndef FOGPATH_SEARCH_FOG_STORE_H
#define FOGPATH_SEARCH_FOG_STORE_H

#include "search/fog/open_levels.h"
#include "search/search.h"

typedef struct {
    bool packed;
    size_t stride;
    Point root, target;

    uint64_t *cells;
    uint64_t stamp;  /* in the high half */
    uint32_t *lifts; /* NULL unless it learns */
    KeyList closed;  /* if it learns: the key of each expanded cell, in order */

    const Grid *walls;
    uint8_t *nibbles;
    uint8_t *lift_bits; /* NULL unless it learns */
    uint32_t root_lift;
} Store;

/* An open cell is on the level being expanded or the next, so the level's parity names it. */
typedef enum { PACKED_UNTOUCHED, PACKED_CLOSED, PACKED_OPEN_EVEN, PACKED_OPEN_ODD } PackedState;

enum {
    MOVE_MASK = 3,
    WIDE_CLOSED = 4,
    WIDE_ODD_LIFT = 8,
    WIDE_G_SHIFT = 4,
    PACKED_STATE_SHIFT = 2
};

/* `walls` must outlive the store. False when memory runs out; store_free is safe then. */
bool store_init(Store *store, const Grid *walls, bool packed, bool learns, Meter *meter);
void store_free(Store *store);

/* The grid has gained this wall. */
void store_add_wall(Store *store, Point cell);

/* Forgets the last search, but not what was learned, and opens the root. A packed store that
 * learns needs the root to be a cell that the last search touched. */
void store_begin(Store *store, Point root, Point target);

/* Sets h to f - g in every closed cell. */
void store_learn(Store *store, KeyOrder order, uint32_t f);

/* For a cell that this search has touched; the wide store knows every cell's h. */
uint32_t store_g(const Store *store, Point cell);
uint32_t store_h(const Store *store, Point cell);

void store_describe(const Store *store, Node *node);

/* One more than any index. */
static inline size_t store_size(const Store *store) {
    return store->stride * (size_t)(store->walls->height + 2);
}

/* The rest runs at every expansion, where `packed` is a constant. */

static ALWAYS_INLINE size_t store_index(const Store *store, FogPlace place) {
    return place / PLACE_ROW * store->stride + place % PLACE_ROW;
}

static ALWAYS_INLINE size_t store_step(const Store *store, size_t index, Direction move) {
    const Point step = point_step((Point){0, 0}, move);
    return index + (size_t)step.y * store->stride + (size_t)step.x;
}

static ALWAYS_INLINE uint32_t nibble_at(const Store *store, size_t index) {
    return (uint32_t)store->nibbles[index / 2] >> (index % 2 * 4) & 0xf;
}

static ALWAYS_INLINE void set_nibble(const Store *store, size_t index, PackedState state,
                                     uint32_t move) {
    const uint32_t change = nibble_at(store, index) ^ (state << PACKED_STATE_SHIFT | move);
    store->nibbles[index / 2] ^= (uint8_t)(change << (index % 2 * 4));
}

static ALWAYS_INLINE PackedState packed_state(const Store *store, size_t index) {
    return (PackedState)(nibble_at(store, index) >> PACKED_STATE_SHIFT);
}

static ALWAYS_INLINE PackedState packed_open(bool odd_level) {
    return odd_level ? PACKED_OPEN_ODD : PACKED_OPEN_EVEN;
}

static ALWAYS_INLINE uint64_t wide_value(const Store *store, uint32_t g) {
    return store->stamp + (uint32_t)(~g << WIDE_G_SHIFT);
}

static ALWAYS_INLINE uint32_t wide_learned_h(const Store *store, Point cell) {
    return (uint32_t)point_manhattan(cell, store->target) +
           2 * store->lifts[store_index(store, place_of(cell))];
}

/* Has this search generated the cell? Not for walls. */
static ALWAYS_INLINE bool store_touched(const Store *store, bool packed, size_t index) {
    return packed ? nibble_at(store, index) != 0 : store->cells[index] >= store->stamp;
}

static ALWAYS_INLINE Direction store_move(const Store *store, bool packed, size_t index) {
    return (Direction)((packed ? nibble_at(store, index) : store->cells[index]) & MOVE_MASK);
}

/* Where this differs between neighbours, h falls as Manhattan distance rises, and the reverse. */
static ALWAYS_INLINE bool store_lift_is_odd(const Store *store, bool packed, size_t index) {
    if (packed)
        return store->lift_bits[index / 8] >> index % 8 & 1;
    return (store->cells[index] & WIDE_ODD_LIFT) != 0;
}

/* True of most cells: with no odd lift here or next door, h changes as Manhattan distance does. */
static ALWAYS_INLINE bool wide_lifts_are_even(const Store *store, size_t index) {
    const uint64_t *cell = &store->cells[index];
    return ((cell[0] | cell[-1] | cell[1] | *(cell - store->stride) | cell[store->stride]) &
            WIDE_ODD_LIFT) == 0;
}

/* Is the cell open, with the values in this key? */
static ALWAYS_INLINE bool store_holds(const Store *store, bool packed, KeyOrder order, FogKey key) {
    const size_t index = store_index(store, key_place(order, key));
    if (packed)
        return packed_state(store, index) == packed_open(key_level_is_odd(key));
    return (store->cells[index] & ~(uint64_t)(WIDE_ODD_LIFT | MOVE_MASK)) ==
           wide_value(store, key_g(order, key));
}

/* A way into a cell, from the one being expanded. */
typedef struct {
    size_t index;
    uint32_t g;
    Direction move;
    bool odd_level; /* of the cell being expanded */
    bool rises;     /* to the next level */
} Arrival;

/* Is the cell free, and this way shorter than any found so far? */
static ALWAYS_INLINE bool store_improves(const Store *store, bool packed, Arrival way) {
    if (!packed)
        return store->cells[way.index] < wide_value(store, way.g);
    const PackedState state = packed_state(store, way.index);
    if (state != PACKED_UNTOUCHED)
        return !way.rises && state == packed_open(!way.odd_level);
    return !grid_bit(store->walls, grid_index(store->walls, (Point){-1, -1}) + (uint32_t)way.index);
}

static ALWAYS_INLINE void store_open(const Store *store, bool packed, bool learns, Arrival way) {
    if (packed)
        set_nibble(store, way.index, packed_open(way.odd_level != way.rises), way.move);
    else
        store->cells[way.index] = wide_value(store, way.g) + way.move +
                                  (learns ? store->cells[way.index] & WIDE_ODD_LIFT : 0);
}

static ALWAYS_INLINE void store_close(Store *store, bool packed, bool learns, size_t index,
                                      FogKey key) {
    if (packed)
        set_nibble(store, index, PACKED_CLOSED, store_move(store, true, index));
    else
        store->cells[index] |= WIDE_CLOSED;
    if (!packed && learns)
        *store->closed.end++ = key;
}

#endif
