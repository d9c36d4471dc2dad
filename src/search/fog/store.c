/* What the tuned A* knows about each cell: the parts that run once a search or less. */
#include "search/fog/store.h"

#include <math.h>

/* The word of a wall, on which no move improves. */
static const uint64_t WIDE_WALL = ~(uint64_t)WIDE_ODD_LIFT;
static const uint64_t ONE_STAMP = UINT64_C(1) << 32;

static size_t index_of(const Store *store, Point cell) {
    return store_index(store, place_of(cell));
}

/* Marks the frame and the known walls, a word at a time, since most cells are neither. */
static void copy_walls(Store *store) {
    const Grid *walls = store->walls;
    for (int32_t y = -1; y <= walls->height; y++) {
        for (int32_t left = -1; left <= walls->width; left += 64) {
            uint64_t word = grid_window(walls, grid_index(walls, (Point){left, y}));
            for (; word != 0 && left + lowest_bit(word) <= walls->width; word &= word - 1)
                store_add_wall(store, (Point){left + lowest_bit(word), y});
        }
    }
}

static bool init_wide(Store *store, bool learns, Meter *meter) {
    /* With an odd stride the cells of a column do not compete for the same cache lines. */
    store->stride = (size_t)(store->walls->width + 2) | 1;
    store->stamp = ONE_STAMP;
    store->cells = memory_alloc(meter, store_size(store), sizeof *store->cells);
    if (store->cells == NULL)
        return false;
    copy_walls(store);
    if (!learns)
        return true;
    store->lifts = memory_alloc(meter, store_size(store), sizeof *store->lifts);
    return store->lifts != NULL && key_list_reserve(&store->closed, 1, meter);
}

static bool init_packed(Store *store, bool learns, Meter *meter) {
    store->stride = store->walls->stride;
    store->nibbles = memory_alloc(meter, store_size(store) / 2, 1);
    if (learns)
        store->lift_bits = memory_alloc(meter, store_size(store) / 8, 1);
    return store->nibbles != NULL && (!learns || store->lift_bits != NULL);
}

bool store_init(Store *store, const Grid *walls, bool packed, bool learns, Meter *meter) {
    *store = (Store){.packed = packed, .walls = walls};
    return packed ? init_packed(store, learns, meter) : init_wide(store, learns, meter);
}

void store_free(Store *store) {
    memory_free(store->cells);
    memory_free(store->lifts);
    memory_free(store->closed.block);
    memory_free(store->nibbles);
    memory_free(store->lift_bits);
}

void store_add_wall(Store *store, Point cell) {
    if (!store->packed)
        store->cells[index_of(store, cell)] = WIDE_WALL;
}

static Point parent_of(const Store *store, Point cell) {
    const Direction move = store_move(store, store->packed, index_of(store, cell));
    return point_step(cell, direction_opposite(move));
}

static uint32_t manhattan(const Store *store, Point cell) {
    return (uint32_t)point_manhattan(cell, store->target);
}

/* Does f rise on the move between these neighbours? */
static bool packed_rises(const Store *store, Point from, Point to) {
    const bool away = manhattan(store, to) > manhattan(store, from);
    if (store->lift_bits == NULL)
        return away;
    return away ^ store_lift_is_odd(store, true, index_of(store, from)) ^
           store_lift_is_odd(store, true, index_of(store, to));
}

/* A walk over the packed search tree that needs no stack: parents lead up, and a child is a
 * neighbour whose move came from here. Each cell is left after all of its children. */
typedef struct {
    Point at;
    uint32_t rises; /* between the root and here */
    int next_move;
} TreeWalk;

/* Goes down until no child is left to visit. */
static ALWAYS_INLINE void descend(const Store *store, TreeWalk *walk, bool count_rises) {
    while (walk->next_move <= NORTH) {
        const Direction move = (Direction)walk->next_move++;
        const Point child = point_step(walk->at, move);
        const size_t index = index_of(store, child);
        if (store_touched(store, true, index) && store_move(store, true, index) == move &&
            !point_equal(child, store->root)) {
            if (count_rises && packed_rises(store, walk->at, child))
                walk->rises++;
            walk->at = child;
            walk->next_move = EAST;
        }
    }
}

/* Erases the tree, or flips the lift of each closed cell that is an odd number of levels below
 * the one given. */
static ALWAYS_INLINE void walk_tree(const Store *store, bool erase, uint32_t last_level) {
    TreeWalk walk = {.at = store->root};
    for (bool at_root = false; !at_root;) {
        descend(store, &walk, !erase);
        const TreeWalk here = walk;
        const size_t index = index_of(store, here.at);
        at_root = point_equal(here.at, store->root);
        if (!at_root) {
            walk.at = parent_of(store, here.at);
            if (!erase && packed_rises(store, walk.at, here.at))
                walk.rises--;
            walk.next_move = (int)store_move(store, true, index) + 1;
        }
        if (erase)
            set_nibble(store, index, PACKED_UNTOUCHED, 0);
        else if (packed_state(store, index) == PACKED_CLOSED)
            store->lift_bits[index / 8] ^=
                (uint8_t)(((last_level - here.rises) & 1) << (index % 8));
    }
}

static void begin_packed(Store *store, Point root) {
    if (!store_touched(store, true, index_of(store, store->root)))
        return; /* the first search */
    if (store->lift_bits != NULL)
        store->root_lift = (store_h(store, root) - manhattan(store, root)) / 2;
    walk_tree(store, true, 0);
}

static void begin_wide(Store *store) {
    store->closed.end = store->closed.first;
    store->stamp += ONE_STAMP;
    if (store->stamp < WIDE_WALL - ONE_STAMP)
        return;
    /* After four thousand million searches the stamps start over. */
    store->stamp = ONE_STAMP;
    for (size_t i = 0; i < store_size(store); i++)
        store->cells[i] =
            store->cells[i] == WIDE_WALL ? WIDE_WALL : store->cells[i] & WIDE_ODD_LIFT;
}

void store_begin(Store *store, Point root, Point target) {
    if (store->packed)
        begin_packed(store, root);
    else
        begin_wide(store);
    store->root = root;
    store->target = target;
    store_open(store, store->packed, true, (Arrival){.index = index_of(store, root)});
}

void store_learn(Store *store, KeyOrder order, uint32_t f) {
    if (store->packed) {
        const uint32_t last_level = (f - store_h(store, store->root)) / 2;
        if (last_level > 0)
            walk_tree(store, false, last_level);
        store->root_lift += last_level;
        return;
    }
    for (const FogKey *entry = store->closed.first; entry < store->closed.end; entry++) {
        const FogPlace place = key_place(order, *entry);
        const size_t index = store_index(store, place);
        const uint32_t lift = (f - key_g(order, *entry) - manhattan(store, place_point(place))) / 2;
        if (lift == store->lifts[index])
            break; /* cells close in order of f, so the rest have this f too */
        store->cells[index] ^= (uint64_t)((lift ^ store->lifts[index]) & 1) * WIDE_ODD_LIFT;
        store->lifts[index] = lift;
    }
}

uint32_t store_g(const Store *store, Point cell) {
    if (!store->packed)
        return ~(uint32_t)store->cells[index_of(store, cell)] >> WIDE_G_SHIFT;
    uint32_t g = 0;
    for (; !point_equal(cell, store->root); cell = parent_of(store, cell))
        g++;
    return g;
}

uint32_t store_h(const Store *store, Point cell) {
    if (store->lifts != NULL)
        return wide_learned_h(store, cell);
    if (store->lift_bits == NULL)
        return manhattan(store, cell);
    uint32_t h = manhattan(store, store->root) + 2 * store->root_lift;
    for (; !point_equal(cell, store->root); cell = parent_of(store, cell))
        h = packed_rises(store, parent_of(store, cell), cell) ? h + 1 : h - 1;
    return h;
}

void store_describe(const Store *store, Node *node) {
    const size_t index = index_of(store, node->at);
    const bool wall = !store->packed && store->cells[index] == WIDE_WALL;
    const bool touched = !wall && store_touched(store, store->packed, index);
    node->h = touched || store->lift_bits == NULL ? (double)store_h(store, node->at) : NAN;
    node->learned = node->h - manhattan(store, node->at);
    if (!touched)
        return;
    const bool closed = store->packed ? packed_state(store, index) == PACKED_CLOSED
                                      : (store->cells[index] & WIDE_CLOSED) != 0;
    node->state = closed ? NODE_CLOSED : NODE_OPEN;
    node->g = store_g(store, node->at);
    node->f = node->g + node->h;
    node->has_parent = !point_equal(node->at, store->root);
    if (node->has_parent)
        node->parent = parent_of(store, node->at);
}
