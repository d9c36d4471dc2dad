/* Endpoints for a map that has none. */
#include "formats/endpoints/far_apart.h"

#include "base/compiler.h"
#include "formats/endpoints/wavefront.h"

bool next_free_cell(const Grid *walls, Point *cell) {
    for (; cell->y < walls->height; *cell = (Point){0, cell->y + 1}) {
        for (; cell->x < walls->width; cell->x += 64) {
            const uint64_t free_cells = ~grid_window(walls, grid_index(walls, *cell));
            if (free_cells != 0 && cell->x + lowest_bit(free_cells) < walls->width) {
                cell->x += lowest_bit(free_cells);
                return true;
            }
        }
    }
    return false;
}

/* Leaves the wave spread over the largest open region; of equal ones, over the first in reading
 * order. It stops looking when too few cells are left to make a larger one. */
static bool spread_over_largest_region(Wavefront *wave) {
    const Grid *walls = wave->walls;
    size_t left = grid_cell_count(walls) - (size_t)grid_count_blocked(walls);
    size_t largest = 0;
    Point origin = {0, 0};
    for (Point cell = {0, 0}; left > largest && wavefront_next_open(wave, &cell);) {
        if (!wavefront_spread(wave, cell))
            return false;
        const size_t cells =
            wave->work <= COUNTED_PIECES ? wave->met : left - wavefront_count_open(wave);
        left -= cells;
        if (cells > largest) {
            largest = cells;
            origin = cell;
        }
    }
    if (point_equal(origin, wave->origin))
        return true;
    wavefront_reset(wave);
    return wavefront_spread(wave, origin);
}

bool far_apart_cells(const Grid *walls, bool first_given, Point *first, Point *second) {
    Wavefront wave;
    bool ok = wavefront_init(&wave, walls);
    if (ok && !first_given) {
        ok = spread_over_largest_region(&wave) && wavefront_last_cell(&wave, first);
        wavefront_reset(&wave);
    }
    ok = ok && wavefront_spread(&wave, *first) && wavefront_last_cell(&wave, second);
    wavefront_free(&wave);
    return ok;
}
