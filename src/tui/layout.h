/* Where everything goes, from the shapes of the map and the window. */
#ifndef FOGPATH_TUI_LAYOUT_H
#define FOGPATH_TUI_LAYOUT_H

#include "tui/packing.h"
#include "tui/picture/view.h"

typedef enum { OPEN_LIST_IF_ROOM, OPEN_LIST_SHOWN, OPEN_LIST_HIDDEN } OpenListWish;

/* What the user has asked of the layout, and the window that it has to fill. */
typedef struct {
    Point screen;
    Pane focus;
    bool maximised;
    OpenListWish open_list;
    bool wants_code;
    int32_t story_rows; /* that the sentences took when they were last measured */
} Arrangement;

/* The rows of text that are kept under the pseudocode, and in a small window under the pictures. */
enum { TEXT_BY_CODE = 5 };

/* What there is to lay out. */
typedef struct {
    bool racing;
    bool has_fault;           /* a trace is replayed, and the story will have a fault to explain */
    bool has_remarks;         /* the algorithm adds to the sentence about each expansion */
    int32_t code_lines;       /* of the pseudocode; 0 if it is not to be shown */
    Claim claims[PANE_COUNT]; /* the most important first */
    size_t claim_count;
} Contents;

/* A hidden pane is empty. All but the story and the legend begin with a title. */
typedef struct {
    Rect panes[PANE_COUNT];
    Rect rooms[PANE_COUNT]; /* of a picture: its pane without the title and the rulers */
    Scale scale;            /* of the large pictures */
} Layout;

Layout layout_of(const Arrangement *arrangement, const Contents *contents, const MapView *view);

static inline bool pane_is_shown(Rect pane) {
    return pane.width > 0 && pane.height > 0;
}

static inline bool pane_is_overview(Pane pane) {
    return pane == PANE_OVERVIEW || pane == PANE_RIVAL_OVERVIEW;
}

static inline bool pane_is_picture(Pane pane) {
    return pane < PANE_STATS || pane == PANE_CLOSE_UP || pane_is_overview(pane);
}

#endif
