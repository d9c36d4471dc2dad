/* The panes, and sharing among them the room that the large pictures leave. */
#ifndef FOGPATH_TUI_PACKING_H
#define FOGPATH_TUI_PACKING_H

#include "tui/terminal/canvas.h"

/* The first three can have the focus, and PANE_STATS then stands for all the text. In a race, the
 * first two each show one racer's knowledge. Panes that share a column stand in this order. */
typedef enum {
    PANE_MAP,
    PANE_KNOWLEDGE,
    PANE_STATS,
    PANE_OVERVIEW,
    PANE_RIVAL_OVERVIEW,
    PANE_STORY,
    PANE_CLOSE_UP,
    PANE_CODE,
    PANE_NEIGHBOURS,
    PANE_OPEN_LIST,
    PANE_LOG,
    PANE_LEGEND,
    PANE_COUNT
} Pane;

/* The room that a pane asks for, in what the large pictures leave. Its title counts. */
typedef struct {
    Pane pane;
    int32_t least_columns;
    int32_t least_rows, most_rows; /* with fewer it is left out; it has no use for more */
} Claim;

enum { MOST_COLUMNS = 8 };

/* `Packing packing = {0};` is ready. A column's free rows and the rows granted in it always add up
 * to its height, until it is settled. A pane is granted one place at most. */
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
