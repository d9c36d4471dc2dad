/* Where everything goes, from the shapes of the map and the window. */
#ifndef FOGPATH_TUI_LAYOUT_H
#define FOGPATH_TUI_LAYOUT_H

#include "tui/picture/view.h"

/* The first three can have the focus, and PANE_STATS then stands for all the text. In a race, the
 * first two each show one racer's knowledge. */
typedef enum {
    PANE_MAP,
    PANE_KNOWLEDGE,
    PANE_STATS,
    PANE_LOG,
    PANE_OPEN_LIST,
    PANE_CLOSE_UP,
    PANE_STORY,
    PANE_LEGEND,
    PANE_COUNT
} Pane;

typedef enum { OPEN_LIST_IF_ROOM, OPEN_LIST_SHOWN, OPEN_LIST_HIDDEN } OpenListWish;

typedef struct {
    Point screen;
    Pane focus;
    bool maximised, racing;
    int32_t stats_rows, log_rows; /* that each can make good use of, with its title */
    OpenListWish open_list;
} Arrangement;

/* Up to the close-up, each pane's first row is its title. A hidden pane is empty. */
typedef struct {
    Rect panes[PANE_COUNT];
    Scale whole; /* at which the whole map fits */
} Layout;

Layout layout_of(const Arrangement *arrangement, const View *view);

static inline bool pane_is_shown(Rect pane) {
    return pane.width > 0 && pane.height > 0;
}

static inline Rect pane_inside(Rect pane) {
    return (Rect){pane.x, pane.y + 1, pane.width, most(pane.height - 1, 0)};
}

#endif
