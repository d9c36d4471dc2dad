/* Consecutive numbers for some of a grid's cells or vertices. */
#include "search/numbering.h"

bool numbering_init(Numbering *numbering, const Grid *grid, Membership *members, Meter *meter) {
    NumberGroup *groups = memory_alloc(meter, grid_index_limit(grid) / 32, sizeof *groups);
    *numbering = (Numbering){.grid = grid, .groups = groups};
    if (groups == NULL)
        return false;
    const uint32_t end = grid_index(grid, (Point){-1, grid->height + 1});
    for (uint32_t index = grid_index(grid, (Point){-1, 0}); index < end; index += 64) {
        /* Empty groups are not written, so open ground takes no memory. */
        uint64_t word = members(grid, index);
        for (NumberGroup *group = &groups[index / 32]; word != 0; word >>= 32, group++) {
            *group = (NumberGroup){(uint32_t)word, numbering->count};
            numbering->count += count_few_bits(group->members);
        }
    }
    return true;
}

void numbering_free(Numbering *numbering) {
    memory_free(numbering->groups);
}
