/* The tuned A*'s expansions: of one cell, and of a straight line of them across open ground. */
#ifndef FOGPATH_SEARCH_FOG_TUNED_EXPAND_H
#define FOGPATH_SEARCH_FOG_TUNED_EXPAND_H

#include "search/fog/store.h"

/* The choices that an expansion depends on. Given as constants, they compile away. */
typedef struct {
    OpenKind kind;
    bool packed, learns;
    KeyOrder order;
} Mode;

/* The working state of a burst of expansions: a copy, so that it can live in registers. */
typedef struct {
    Store store;
    OpenLevels open;
    uint64_t generated;
} Work;

static ALWAYS_INLINE void try_move(Work *work, Mode mode, FogKey key, size_t from, Direction move,
                                   bool rises_unless_lifted) {
    const Store *store = &work->store;
    Arrival way = {.index = store_step(store, from, move),
                   .g = key_g(mode.order, key) + 1,
                   .move = move,
                   .odd_level = key_level_is_odd(key),
                   .rises = rises_unless_lifted};
    if (mode.learns)
        way.rises ^= store_lift_is_odd(store, mode.packed, way.index);
    if (!store_improves(store, mode.packed, way))
        return;
    const FogKey next = successor_key(mode.order, key, move);
    if (way.rises) {
        work->generated++; /* no open cell is beyond the next level, so this one is new */
        store_open(store, mode.packed, mode.learns, way);
        levels_push_later(&work->open, mode.kind, next);
    } else {
        work->generated += !store_touched(store, mode.packed, way.index);
        store_open(store, mode.packed, mode.learns, way);
        levels_push_now(&work->open, mode.kind, next, !mode.order.shuffled);
    }
}

/* Successors are tried in the order that their list wants them: best last on the stack, and best
 * first in the queue. */
static ALWAYS_INLINE void try_successors(Work *work, Mode mode, FogKey key) {
    const FogPlace place = key_place(mode.order, key);
    const size_t from = store_index(&work->store, place);
    const Point at = place_point(place);
    const Point target = work->store.target;
    /* f rises on a move away from the target, unless just one of the two lifts is odd. */
    const bool odd = mode.learns && store_lift_is_odd(&work->store, mode.packed, from);
    if (mode.kind == OPEN_QUEUE) {
        try_move(work, mode, key, from, SOUTH, (at.y >= target.y) != odd);
        try_move(work, mode, key, from, EAST, (at.x >= target.x) != odd);
        try_move(work, mode, key, from, WEST, (at.x <= target.x) != odd);
        try_move(work, mode, key, from, NORTH, (at.y <= target.y) != odd);
    } else {
        try_move(work, mode, key, from, NORTH, (at.y <= target.y) != odd);
        try_move(work, mode, key, from, WEST, (at.x <= target.x) != odd);
        try_move(work, mode, key, from, EAST, (at.x >= target.x) != odd);
        try_move(work, mode, key, from, SOUTH, (at.y >= target.y) != odd);
    }
}

/* try_move for a dash, which has the new cells' word at hand. */
static ALWAYS_INLINE void try_side(Work *work, FogKey key, size_t from, uint64_t value,
                                   Direction side, bool rises) {
    uint64_t *cell = &work->store.cells[store_step(&work->store, from, side)];
    if (*cell >= value)
        return;
    const FogKey next = successor_key((KeyOrder){0}, key, side);
    work->generated += rises || *cell < work->store.stamp;
    *cell = value + side;
    if (rises)
        levels_push_later(&work->open, OPEN_STACK, next);
    else
        levels_push_now(&work->open, OPEN_STACK, next, true);
}

/* Expands cell after cell straight ahead, short of the target's row or column, for as long as the
 * next is untouched. That one would be pushed last and so popped first, and need be neither. Which
 * side rises cannot change on the way, and the cell behind is closed. Returns how many it did. */
static ALWAYS_INLINE uint64_t dash_along(Work *work, bool learns, Point at, Direction ahead,
                                         uint64_t limit) {
    Store *store = &work->store;
    size_t from = store_index(store, place_of(at));
    if (store_move(store, false, from) != ahead)
        return 0;
    const int32_t dx = store->target.x - at.x, dy = store->target.y - at.y;
    const bool upright = ahead == SOUTH || ahead == NORTH;
    const uint64_t before_target = (uint64_t)abs(upright ? dy : dx) - 1;
    const uint64_t most = before_target < limit ? before_target : limit;

    FogKey key = levels_pop(&work->open, OPEN_STACK);
    uint64_t value = wide_value(store, key_g((KeyOrder){0}, key));
    uint64_t steps = 0;
    for (; steps < most; steps++) {
        const size_t next = store_step(store, from, ahead);
        if (store_touched(store, false, next) || (learns && !wide_lifts_are_even(store, from)))
            break;
        store->cells[from] = value + WIDE_CLOSED + ahead;
        if (learns)
            *store->closed.end++ = key;
        value -= 1 << WIDE_G_SHIFT;
        try_side(work, key, from, value, upright ? WEST : NORTH, upright ? dx >= 0 : dy >= 0);
        try_side(work, key, from, value, upright ? EAST : SOUTH, !upright || dx <= 0);
        key = successor_key((KeyOrder){0}, key, ahead);
        from = next;
    }
    if (steps > 0)
        store->cells[from] = value + ahead;
    levels_push_now(&work->open, OPEN_STACK, key, true);
    work->generated += steps;
    return steps;
}

/* Beyond the known walls a search runs straight: of the moves toward the target, it takes the one
 * to the later place. For a wide store and the stack, in row-major order, and not from the root. */
static ALWAYS_INLINE uint64_t dash(Work *work, bool learns, uint64_t limit) {
    const Point at = place_point(key_place((KeyOrder){0}, levels_peek(&work->open, OPEN_STACK)));
    const Point target = work->store.target;
    if (at.y < target.y)
        return dash_along(work, learns, at, SOUTH, limit);
    if (at.x < target.x)
        return dash_along(work, learns, at, EAST, limit);
    if (at.x > target.x)
        return dash_along(work, learns, at, WEST, limit);
    return dash_along(work, learns, at, NORTH, limit);
}

#endif
