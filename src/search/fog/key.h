/* An entry of the tuned A*'s open list, packed so that the larger number is expanded first.
 *
 *     | level: 8 bits | g: 28 bits | place: 28 bits |
 *
 * The level counts the rises of f. Only two levels are ever open, so 8 bits that wrap are plenty.
 * It is stored negated, and so is g when smaller g goes first. */
#ifndef FOGPATH_SEARCH_FOG_KEY_H
#define FOGPATH_SEARCH_FOG_KEY_H

#include "base/compiler.h"
#include "grid/point.h"
#include "search/tie_order.h"

typedef uint64_t FogKey;

/* y and x side by side, each plus 1 to make room for the frame: it grows in row-major order. */
typedef uint32_t FogPlace;

enum { PLACE_ROW = 1 << RANK_HALF, KEY_G_SHIFT = RANK_BITS, KEY_LEVEL_SHIFT = 2 * RANK_BITS };
#define KEY_ONE_G (UINT64_C(1) << KEY_G_SHIFT)
#define KEY_ONE_LEVEL (UINT64_C(1) << KEY_LEVEL_SHIFT)

typedef struct {
    bool smaller_g, shuffled;
    uint64_t seed;
} KeyOrder;

static inline FogPlace place_of(Point cell) {
    return (uint32_t)(cell.y + 1) * PLACE_ROW + (uint32_t)(cell.x + 1);
}

static inline Point place_point(FogPlace place) {
    return (Point){(int32_t)(place % PLACE_ROW) - 1, (int32_t)(place / PLACE_ROW) - 1};
}

static ALWAYS_INLINE FogPlace key_place(KeyOrder order, FogKey key) {
    const uint32_t rank = key & RANK_MASK;
    return order.shuffled ? unshuffled_rank(rank, order.seed) : rank;
}

static ALWAYS_INLINE uint32_t key_g(KeyOrder order, FogKey key) {
    return (uint32_t)((order.smaller_g ? ~key : key) >> KEY_G_SHIFT) & RANK_MASK;
}

static inline bool key_level_is_odd(FogKey key) {
    return key >> KEY_LEVEL_SHIFT & 1;
}

/* The difference, unlike `a > b`, is right even where the level has wrapped. */
static inline bool key_before(FogKey a, FogKey b) {
    return (int64_t)(a - b) > 0;
}

static inline FogKey root_key(KeyOrder order, FogPlace place) {
    const FogKey g_field = order.smaller_g ? (FogKey)RANK_MASK << KEY_G_SHIFT : 0;
    return g_field | (order.shuffled ? shuffled_rank(place, order.seed) : place);
}

/* The key, on the same level, of the cell one move away. */
static ALWAYS_INLINE FogKey successor_key(KeyOrder order, FogKey key, Direction move) {
    const Point step = point_step((Point){0, 0}, move);
    const int32_t change = step.y * PLACE_ROW + step.x;
    const FogKey deeper = order.smaller_g ? key - KEY_ONE_G : key + KEY_ONE_G;
    if (!order.shuffled)
        return deeper + (FogKey)(int64_t)change;
    const FogPlace place = key_place(order, key) + (FogPlace)change;
    return (deeper & ~(FogKey)RANK_MASK) | shuffled_rank(place, order.seed);
}

#endif
