/* A rectangle of free and blocked cells, one bit each.
 *
 * A frame of blocked cells surrounds it, so code that steps from a cell to its neighbours needs no
 * bounds test and cannot wrap from one row to the next. */
#ifndef FOGPATH_GRID_GRID_H
#define FOGPATH_GRID_GRID_H

#include "base/memory.h"
#include "grid/point.h"

enum { GRID_MAX_SIDE = 8192 };

typedef struct {
    int32_t width, height;
    uint32_t stride; /* bits from one row to the next: a multiple of 64, the spare ones blocked */
    uint64_t *words; /* 1 is blocked; bit i is bit i % 64 of word i / 64 */
} Grid;

/* Each of these two makes a grid, and returns false when memory runs out. The first leaves every
 * cell free. */
bool grid_init(Grid *grid, int32_t width, int32_t height, Meter *meter);
bool grid_copy(Grid *copy, const Grid *grid, Meter *meter);
void grid_free(Grid *grid);

void grid_fill(Grid *grid, bool blocked);
/* Makes `grid` equal to another of its size. */
void grid_assign(Grid *grid, const Grid *source);
uint64_t grid_count_blocked(const Grid *grid);

/* The bits of a word that lie outside the rectangle. */
uint64_t grid_frame_word(const Grid *grid, size_t word);

/* Where a cell's bit is, for x from -1 to width and y from -1 to height. A blocked word lies
 * before and after all those, so a 64-bit window may reach past either end. */
static inline uint32_t grid_index(const Grid *grid, Point cell) {
    return 64 + (uint32_t)(cell.y + 1) * grid->stride + (uint32_t)(cell.x + 1);
}

/* One more than any index. */
static inline uint32_t grid_index_limit(const Grid *grid) {
    return 64 + (uint32_t)(grid->height + 2) * grid->stride + 64;
}

static inline bool grid_bit(const Grid *grid, uint32_t index) {
    return grid->words[index / 64] >> (index % 64) & 1;
}

/* Returns the 64 cells from `index` rightward, the first in the lowest bit. The second word is
 * shifted in two steps, because a shift by all 64 bits is undefined in C. */
static inline uint64_t grid_window(const Grid *grid, uint32_t index) {
    const uint64_t *word = &grid->words[index / 64];
    return word[0] >> (index % 64) | word[1] << 1 << (63 - index % 64);
}

/* Returns a cell's place in an array with an item a cell, row by row and without a frame. */
static inline size_t grid_cell_number(const Grid *grid, Point cell) {
    return (size_t)cell.y * (size_t)grid->width + (size_t)cell.x;
}

static inline size_t grid_cell_count(const Grid *grid) {
    return (size_t)grid->width * (size_t)grid->height;
}

static inline bool grid_has_cell(const Grid *grid, Point cell) {
    return cell.x >= 0 && cell.y >= 0 && cell.x < grid->width && cell.y < grid->height;
}

static inline bool grid_has_vertex(const Grid *grid, Point vertex) {
    return vertex.x >= 0 && vertex.y >= 0 && vertex.x <= grid->width && vertex.y <= grid->height;
}

/* Whether a cell is blocked. It may be any point: everything outside the grid is. */
static inline bool grid_blocked(const Grid *grid, Point cell) {
    return !grid_has_cell(grid, cell) || grid_bit(grid, grid_index(grid, cell));
}

/* Blocks or frees a cell, which must be inside the grid. */
static inline void grid_set(Grid *grid, Point cell, bool blocked) {
    const uint32_t index = grid_index(grid, cell);
    uint64_t *word = &grid->words[index / 64];
    *word = (*word & ~(UINT64_C(1) << (index % 64))) | (uint64_t)blocked << (index % 64);
}

#endif
