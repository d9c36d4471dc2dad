/* A rectangle of free and blocked cells, one bit each. */
#include "grid/grid.h"

#include "base/compiler.h"

#include <assert.h>
#include <string.h>

static size_t word_count(const Grid *grid) {
    return grid_index_limit(grid) / 64;
}

bool grid_init(Grid *grid, int32_t width, int32_t height, Meter *meter) {
    const uint32_t framed_width = (uint32_t)width + 2;
    const uint32_t row_words = (framed_width + 63) / 64;
    *grid = (Grid){.width = width, .height = height, .stride = 64 * row_words};
    grid->words = memory_alloc(meter, word_count(grid), sizeof *grid->words);
    if (grid->words == NULL)
        return false;
    grid_fill(grid, false);
    return true;
}

bool grid_copy(Grid *copy, const Grid *grid, Meter *meter) {
    if (!grid_init(copy, grid->width, grid->height, meter))
        return false;
    grid_assign(copy, grid);
    return true;
}

void grid_free(Grid *grid) {
    memory_free(grid->words);
    *grid = (Grid){0};
}

void grid_fill(Grid *grid, bool blocked) {
    memset(grid->words, 0xff, word_count(grid) * sizeof *grid->words);
    if (blocked)
        return;
    const uint32_t end = (uint32_t)grid->width + 1; /* the right frame's bit in its row */
    for (int32_t y = 0; y < grid->height; y++) {
        uint64_t *row = &grid->words[grid_index(grid, (Point){-1, y}) / 64];
        memset(row, 0, end / 64 * sizeof *row);
        row[end / 64] = UINT64_MAX << (end % 64);
        row[0] |= 1; /* the left frame */
    }
}

uint64_t grid_frame_word(const Grid *grid, size_t word) {
    const size_t row_words = grid->stride / 64;
    if (word <= row_words || word > row_words * (size_t)(grid->height + 1))
        return UINT64_MAX;
    /* These two count bits from the start of the row, where bit 0 is the left frame. */
    const size_t first = (word - 1) % row_words * 64;
    const size_t right_frame = (size_t)grid->width + 1;
    uint64_t frame = first == 0 ? 1 : 0;
    if (right_frame - first < 64)
        frame |= UINT64_MAX << (right_frame - first);
    return frame;
}

void grid_assign(Grid *grid, const Grid *source) {
    assert(grid->width == source->width && grid->height == source->height);
    memcpy(grid->words, source->words, word_count(grid) * sizeof *grid->words);
}

uint64_t grid_count_blocked(const Grid *grid) {
    uint64_t free_cells = 0;
    for (size_t i = 0; i < word_count(grid); i++)
        free_cells += (uint64_t)count_bits(~grid->words[i]);
    return (uint64_t)grid->width * (uint64_t)grid->height - free_cells;
}
