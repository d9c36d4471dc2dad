/* Sharing the room that the large pictures leave. */
#include "tui/packing.h"

#include <assert.h>

enum { TEXT_COLUMNS = 38, AMPLE_COLUMNS = 50, GAP = 2, MOST_IN_ONE_ROOM = MOST_COLUMNS / 2 };

Rect take_top(Rect *rect, int32_t rows) {
    const Rect top = {rect->x, rect->y, rect->width, clamp(rows, 0, rect->height)};
    rect->y += top.height;
    rect->height -= top.height;
    return top;
}

Rect take_bottom(Rect *rect, int32_t rows) {
    Rect bottom = *rect;
    *rect = take_top(&bottom, rect->height - rows);
    return bottom;
}

Rect take_left(Rect *rect, int32_t columns, int32_t gap) {
    const Rect left = {rect->x, rect->y, clamp(columns, 0, rect->width), rect->height};
    const int32_t taken = least(left.width + gap, rect->width);
    rect->x += taken;
    rect->width -= taken;
    return left;
}

void packing_add_room(Packing *packing, Rect room) {
    /* A second column is worth being cramped for, but a third is not. */
    const int32_t fewest = room.width >= 2 * TEXT_COLUMNS + GAP ? 2 : 1;
    int32_t count = clamp((room.width + GAP) / (AMPLE_COLUMNS + GAP), fewest, MOST_IN_ONE_ROOM);
    for (; count > 0 && packing->column_count < MOST_COLUMNS; count--) {
        packing->free_rows[packing->column_count] = room.height;
        packing->columns[packing->column_count++] =
            take_left(&room, (room.width + GAP) / count - GAP, GAP);
    }
}

/* The first column that has no pane yet counts as the emptiest, however short it is. */
static bool is_emptier(const Packing *packing, size_t column, size_t earlier) {
    const int32_t *free_rows = packing->free_rows;
    if (free_rows[earlier] == packing->columns[earlier].height)
        return false;
    return free_rows[column] == packing->columns[column].height ||
           free_rows[column] > free_rows[earlier];
}

bool packing_claim(Packing *packing, Claim claim) {
    const int32_t *free_rows = packing->free_rows;
    size_t best = SIZE_MAX;
    for (size_t i = 0; i < packing->column_count; i++) {
        const bool holds_it =
            packing->columns[i].width >= claim.least_columns && free_rows[i] >= claim.least_rows;
        if (holds_it && (best == SIZE_MAX || is_emptier(packing, i, best)))
            best = i;
    }
    if (best == SIZE_MAX)
        return false;
    assert(packing->granted[claim.pane].least_rows == 0);
    packing->granted[claim.pane] = claim;
    packing->homes[claim.pane] = best;
    packing->free_rows[best] -= claim.least_rows;
    return true;
}

/* Gives one more row to each pane that can use it. Returns false if none could. */
static bool deal_rows(Packing *packing) {
    bool dealt = false;
    for (Pane pane = 0; pane < PANE_COUNT; pane++) {
        Claim *claim = &packing->granted[pane];
        int32_t *free_rows = &packing->free_rows[packing->homes[pane]];
        if (*free_rows > 0 && claim->least_rows < claim->most_rows) {
            claim->least_rows++;
            (*free_rows)--;
            dealt = true;
        }
    }
    return dealt;
}

void packing_settle(Packing *packing, Rect panes[PANE_COUNT]) {
    while (deal_rows(packing))
        continue;
    for (Pane pane = 0; pane < PANE_COUNT; pane++) {
        if (packing->granted[pane].least_rows > 0)
            panes[pane] = take_top(&packing->columns[packing->homes[pane]],
                                   packing->granted[pane].least_rows);
    }
}
