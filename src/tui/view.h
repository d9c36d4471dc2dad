/* Which part of the map a pane shows, and how large. */
#ifndef FOGPATH_TUI_VIEW_H
#define FOGPATH_TUI_VIEW_H

#include "render/heat.h"
#include "tui/terminal/canvas.h"

/* From close to far. Beyond ZOOM_NORMAL a character stands for several cells. */
enum { ZOOM_VALUES, ZOOM_LARGE, ZOOM_WIDE, ZOOM_NORMAL, ZOOM_HALF_BLOCKS, ZOOM_BRAILLE };

typedef struct {
    Point cells;   /* the map's size */
    bool vertices; /* nodes are corners, so there is one more of them each way */
    int zoom;
    Point centre;
    bool follow;
    bool fitted; /* the zoom follows the room, to show the whole map */
    HeatKind overlay;
    bool has_cursor;
    Point cursor;
} View;

/* `characters` columns and rows show `cells` cells; one of the two is always 1x1. */
typedef struct {
    Point characters, cells;
} Scale;

/* A view through a pane of some size. */
typedef struct {
    Scale scale;
    Point corner; /* the characters that are scrolled off, left and above */
    Point size;   /* the characters in use */
} Viewport;

Scale zoom_scale(int zoom);

/* The characters that the whole map needs. */
Point view_extent(const View *view, int zoom);

/* The closest zoom, from `closest` outward, at which the whole map fits. */
int view_fitting_zoom(const View *view, int closest, Point room);

Viewport view_through(const View *view, Point room);

/* Scrolls, if the node is off the pane or near its edge. */
void view_reveal(View *view, Point room, Point node);

Point view_clamp(const View *view, Point node);

/* Between the map and a pane's columns and rows. */
Point viewport_project(const Viewport *port, Spot spot);
Point viewport_cell(const Viewport *port, Point at);

#endif
