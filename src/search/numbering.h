/* Consecutive numbers for some of a grid's cells or vertices, in row-major order.
 *
 * A search that visits only corners can keep its nodes in an array of that many. Spread over an
 * array for the whole map, each would cost a page of memory and a miss in the cache. */
#ifndef FOGPATH_SEARCH_NUMBERING_H
#define FOGPATH_SEARCH_NUMBERING_H

#include "base/compiler.h"
#include "grid/grid.h"

typedef struct {
    uint32_t members; /* a bit for each of 32 places */
    uint32_t before;  /* the number of the first of them */
} NumberGroup;

typedef struct {
    const Grid *grid;
    NumberGroup *groups;
    uint32_t count;
} Numbering;

/* Which of the 64 places from a grid index on are to have numbers. */
typedef uint64_t Membership(const Grid *grid, uint32_t index);

/* False when memory runs out; numbering_free is safe after that. */
bool numbering_init(Numbering *numbering, const Grid *grid, Membership *members, Meter *meter);
void numbering_free(Numbering *numbering);

/* A search may start and end anywhere, so three more numbers follow: for its start, for its goal,
 * and one that all other places share. */
static inline size_t numbering_limit(const Numbering *numbering) {
    return (size_t)numbering->count + 3;
}

/* Counts the 1s by adding them up in pairs, fours and bytes. count_bits is a call into a library,
 * unless the compiler may assume a recent processor. */
static inline uint32_t count_few_bits(uint32_t bits) {
    bits -= bits >> 1 & 0x55555555;
    bits = (bits & 0x33333333) + (bits >> 2 & 0x33333333);
    return ((bits + (bits >> 4)) & 0x0f0f0f0f) * 0x01010101 >> 24;
}

/* Returns the number of a member. For any other place it is some number below the limit. */
static ALWAYS_INLINE uint32_t number_near(const Numbering *numbering, Point place) {
    const uint32_t index = grid_index(numbering->grid, place);
    const NumberGroup group = numbering->groups[index / 32];
    return group.before + count_few_bits(group.members & ((UINT32_C(1) << index % 32) - 1));
}

static ALWAYS_INLINE uint32_t number_of(const Numbering *numbering, Point place, Point start,
                                        Point goal) {
    const uint32_t index = grid_index(numbering->grid, place);
    const bool is_member = (numbering->groups[index / 32].members >> index % 32 & 1) != 0;
    if (UNLIKELY(!is_member)) {
        if (point_equal(place, start))
            return numbering->count;
        return numbering->count + (point_equal(place, goal) ? 1 : 2);
    }
    return number_near(numbering, place);
}

#endif
