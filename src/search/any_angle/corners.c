/* The vertices at which a shortest path may turn, found a word at a time. */
#include "search/any_angle/corners.h"

#include "grid/moves.h"

/* The walls at a corner lie on one diagonal, and the other is free. */
uint64_t corner_bits(const Grid *grid, uint32_t index) {
    const uint32_t above = index - grid->stride;
    const uint64_t falling = grid_window(grid, above - 1) | grid_window(grid, index);
    const uint64_t rising = grid_window(grid, above) | grid_window(grid, index - 1);
    return falling ^ rising;
}

/* There must be room. */
static void add_row(CornerList *corners, const Grid *grid, int32_t y, bool no_squeeze) {
    for (int32_t x = -1; x <= grid->width; x += 64) {
        uint64_t word = corner_bits(grid, grid_index(grid, (Point){x, y}));
        for (; word != 0; word &= word - 1) {
            const Point corner = {x + lowest_bit(word), y};
            if (!no_squeeze || !is_pinch(grid, corner))
                corners->points[corners->count++] = corner;
        }
    }
}

bool corners_init(CornerList *corners, const Grid *grid, bool no_squeeze, Meter *meter) {
    *corners =
        (CornerList){.row_starts = memory_alloc(meter, (size_t)grid->height + 2, sizeof(size_t))};
    if (corners->row_starts == NULL)
        return false;
    size_t capacity = 0;
    for (int32_t y = 0; y <= grid->height; y++) {
        const size_t room = corners->count + (size_t)grid->width + 2;
        Point *points = memory_grow(meter, corners->points, &capacity, room, sizeof *points);
        if (points == NULL)
            return false;
        corners->points = points;
        add_row(corners, grid, y, no_squeeze);
        corners->row_starts[y + 1] = corners->count;
        points[corners->count] = (Point){-1, -1};
    }
    return true;
}

void corners_free(CornerList *corners) {
    memory_free(corners->points);
    memory_free(corners->row_starts);
}

const Point *corners_from(const CornerList *corners, Point place) {
    size_t low = corners->row_starts[place.y], high = corners->row_starts[place.y + 1];
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (corners->points[middle].x < place.x)
            low = middle + 1;
        else
            high = middle;
    }
    return &corners->points[low];
}
