/* Sharing the room that the large pictures leave among the panes that claim some. */
#ifndef FOGPATH_TUI_PACKING_H
#define FOGPATH_TUI_PACKING_H

#include "tui/layout.h"

enum { MOST_COLUMNS = 8 };

/* `Packing packing = {0};` is ready. */
typedef struct {
    Rect columns[MOST_COLUMNS];
    int32_t free_rows[MOST_COLUMNS];
    size_t column_count;
    Claim granted[PANE_COUNT]; /* by pane; `least_rows` is 0 for one that has no place */
    size_t homes[PANE_COUNT];  /* the column of each */
} Packing;

/* Divides some room into as many columns as are wide enough for text. */
void packing_add_room(Packing *packing, Rect room);

/* Gives a pane its least rows in the emptiest column that can hold it, or returns false. */
bool packing_claim(Packing *packing, Claim claim);

/* Shares out the rows that are left, and sets the place of each pane that has one. */
void packing_settle(Packing *packing, Rect panes[PANE_COUNT]);

/* Each of these cuts a piece off a rectangle, and returns it. A gap goes to neither. */
Rect take_top(Rect *rect, int32_t rows);
Rect take_bottom(Rect *rect, int32_t rows);
Rect take_left(Rect *rect, int32_t columns, int32_t gap);

#endif
