/* Endpoints for a map that has none. */
#include "formats/endpoints/far_apart.h"

#include "base/compiler.h"
#include "grid/flood.h"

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

static bool largest_region(Flood *flood, Region *largest) {
    for (Point cell = {0, 0}; next_free_cell(&flood->reached, &cell);) {
        Region region;
        if (!flood_from(flood, FLOOD_STRAIGHT, cell, NULL, &region))
            return false;
        *largest = region.cells > largest->cells ? region : *largest;
    }
    return true;
}

bool farthest_cell(const Grid *walls, const Point *from, Point *farthest) {
    Flood flood;
    Region region = {.cells = 0};
    const bool ok = flood_init(&flood, walls) &&
                    (from != NULL ? flood_from(&flood, FLOOD_STRAIGHT, *from, NULL, &region)
                                  : largest_region(&flood, &region));
    *farthest = region.farthest;
    flood_free(&flood);
    return ok;
}
