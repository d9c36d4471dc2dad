/* Where everything goes, from the shapes of the map and the window. */
#ifndef FOGPATH_TUI_LAYOUT_H
#define FOGPATH_TUI_LAYOUT_H

#include "tui/picture/view.h"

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

typedef enum { OPEN_LIST_IF_ROOM, OPEN_LIST_SHOWN, OPEN_LIST_HIDDEN } OpenListWish;

/* What the user has asked of the layout, and the window that it has to fill. */
typedef struct {
    Point screen;
    Pane focus;
    bool maximised;
    OpenListWish open_list;
    int32_t story_rows; /* that the sentences took when they were last measured */
} Arrangement;

/* What there is to lay out. */
typedef struct {
    bool racing;
    Claim claims[PANE_COUNT]; /* the most important first */
    size_t claim_count;
} Contents;

/* A hidden pane is empty. All but the story and the legend begin with a title. */
typedef struct {
    Rect panes[PANE_COUNT];
    Rect rooms[PANE_COUNT]; /* of a picture: its pane without the title and the rulers */
    Scale scale;            /* of the large pictures */
} Layout;

Layout layout_of(const Arrangement *arrangement, const Contents *contents, const View *view);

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
