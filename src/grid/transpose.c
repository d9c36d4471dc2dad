/* A grid mirrored or turned, made from blocks of 64 by 64 bits. */
#include "grid/transpose.h"

enum { BLOCK = 64 };

/* Swaps the top-right and bottom-left quarters of the block, then those of each quarter, and so on
 * down to single bits. */
static void transpose_block(uint64_t rows[BLOCK]) {
    uint64_t left_halves = UINT32_MAX;
    for (int half = BLOCK / 2; half > 0; half /= 2) {
        for (int top = 0; top < BLOCK; top += 2 * half) {
            for (int y = top; y < top + half; y++) {
                const uint64_t differing = (rows[y] >> half ^ rows[y + half]) & left_halves;
                rows[y] ^= differing << half;
                rows[y + half] ^= differing;
            }
        }
        left_halves ^= left_halves << half / 2; /* as 11111111 becomes 00001111, then 00110011 */
    }
}

static void copy_block(Grid *transposed, const Grid *grid, Point corner) {
    uint64_t rows[BLOCK];
    for (int32_t i = 0; i < BLOCK; i++) {
        const Point cell = {corner.x, corner.y + i};
        rows[i] = cell.y <= grid->height ? grid->words[grid_index(grid, cell) / BLOCK] : UINT64_MAX;
    }
    transpose_block(rows);
    for (int32_t i = 0; i < BLOCK && corner.x + i <= grid->width; i++)
        transposed->words[grid_index(transposed, (Point){corner.y, corner.x + i}) / BLOCK] =
            rows[i];
}

bool grid_transpose(Grid *transposed, const Grid *grid, Meter *meter) {
    if (!grid_init(transposed, grid->height, grid->width, meter))
        return false;
    /* Words begin at the frame. */
    for (int32_t y = -1; y <= grid->height; y += BLOCK) {
        for (int32_t x = -1; x <= grid->width; x += BLOCK)
            copy_block(transposed, grid, (Point){x, y});
    }
    return true;
}

bool grid_turn(Grid *turned, const Grid *grid, Meter *meter) {
    if (!grid_transpose(turned, grid, meter))
        return false;
    for (int32_t top = 0, bottom = turned->height - 1; top < bottom; top++, bottom--) {
        uint64_t *upper = &turned->words[grid_index(turned, (Point){-1, top}) / BLOCK];
        uint64_t *lower = &turned->words[grid_index(turned, (Point){-1, bottom}) / BLOCK];
        for (uint32_t i = 0; i < turned->stride / BLOCK; i++) {
            const uint64_t word = upper[i];
            upper[i] = lower[i];
            lower[i] = word;
        }
    }
    return true;
}
