/* A set of cells, kept at every power of two. */
#include "tui/play/pyramid.h"

enum { MOST_PROBES = 4 };

void pyramid_init(Pyramid *pyramid, int32_t width, int32_t height) {
    *pyramid = (Pyramid){0};
    for (int level = 0; level < PYRAMID_LEVELS; level++) {
        if (!grid_init(&pyramid->levels[level], (width >> level) + 1, (height >> level) + 1,
                       NULL)) {
            pyramid_free(pyramid);
            return;
        }
    }
}

void pyramid_free(Pyramid *pyramid) {
    for (int level = 0; level < PYRAMID_LEVELS; level++)
        grid_free(&pyramid->levels[level]);
    *pyramid = (Pyramid){0};
}

void pyramid_add(Pyramid *pyramid, Point cell) {
    for (int level = 0; level < PYRAMID_LEVELS; level++) {
        if (grid_blocked(&pyramid->levels[level], cell))
            return; /* the levels above have it too */
        grid_set(&pyramid->levels[level], cell, true);
        cell = (Point){cell.x / 2, cell.y / 2};
    }
}

bool pyramid_has_any(const Pyramid *pyramid, Point first, Point end) {
    int level = 0;
    while (level + 1 < PYRAMID_LEVELS && (end.x - first.x) >> level > MOST_PROBES)
        level++;
    const Grid *grid = &pyramid->levels[level];
    const int32_t side = 1 << level;
    for (int32_t y = (first.y + side - 1) / side; y * side < end.y; y++) {
        for (int32_t x = (first.x + side - 1) / side; x * side < end.x; x++) {
            if (grid_has_cell(grid, (Point){x, y}) && grid_blocked(grid, (Point){x, y}))
                return true;
        }
    }
    return false;
}
