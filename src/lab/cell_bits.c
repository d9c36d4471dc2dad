/* The layouts of search/fog/store.h, item by item. A test holds their sums to the measured heap. */
#include "lab/cell_bits.h"

static const struct {
    BitsInfo info;
    unsigned wide, packed;
} USES[BITS_USES] = {
    [BITS_WALL] = {{"bits_wall", "wall"}, 1, 1},
    [BITS_KNOWN_WALL] = {{"bits_known_wall", "known wall"}, 1, 1},
    [BITS_PARENT] = {{"bits_parent", "tree pointer"}, 2, 2},
    [BITS_STATE] = {{"bits_state", "state flags"}, 2, 2},
    [BITS_G] = {{"bits_g", "g"}, 28, 0},
    [BITS_SEARCH] = {{"bits_search", "search counter"}, 32, 0},
    [BITS_LEARNED_H] = {{"bits_learned_h", "learned h"}, 32, 1},
};

const BitsInfo *bits_info(BitsUse use) {
    return &USES[use].info;
}

CellBits cell_bits(const Spec *spec) {
    CellBits bits = {0};
    /* The searches that keep nothing but the store are those that can pack it. */
    if (spec_is_plain(spec) || !spec_takes(spec, OPTION_LOW_MEMORY))
        return bits;
    for (BitsUse use = 0; use < BITS_USES; use++) {
        if (use != BITS_LEARNED_H || spec->algorithm->learns)
            bits.of[use] = spec->low_memory ? USES[use].packed : USES[use].wide;
        bits.total += bits.of[use];
    }
    return bits;
}
