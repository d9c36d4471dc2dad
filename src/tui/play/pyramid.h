/* A set of cells that can say at once whether any of a large block is in it. */
#ifndef FOGPATH_TUI_PLAY_PYRAMID_H
#define FOGPATH_TUI_PLAY_PYRAMID_H

#include "grid/grid.h"

enum { PYRAMID_LEVELS = 12 };

/* A bit of level k stands for a square of 2^k cells a side, and is 1 if the set has any. */
typedef struct {
    Grid levels[PYRAMID_LEVELS];
} Pyramid;

/* Empty. If memory is short, it stays so. */
void pyramid_init(Pyramid *pyramid, int32_t width, int32_t height);
void pyramid_free(Pyramid *pyramid);

void pyramid_add(Pyramid *pyramid, Point cell);

/* Whether the set has any cell from `first` to just before `end`. In a large block the answer is
 * for a block that is off by up to a quarter; blocks that tile the grid still share out every
 * cell between them. */
bool pyramid_has_any(const Pyramid *pyramid, Point first, Point end);

#endif
