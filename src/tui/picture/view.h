/* Which part of the map a pane shows, and how large.
 *
 * A picture is made of square pixels, one column wide and half a row high. It is exact, and gives
 * every cell the same whole number of pixels; or it is an overview, and gives every pixel the same
 * whole number of cells. A scale in between would open and close corridors, so there is none. */
#ifndef FOGPATH_TUI_PICTURE_VIEW_H
#define FOGPATH_TUI_PICTURE_VIEW_H

#include "render/heat.h"
#include "tui/terminal/canvas.h"

typedef struct {
    int32_t wide, high; /* the pixels of a cell; equal, unless it is one character as in a file */
    int32_t cells;      /* along the side of a pixel; above 1 in an overview */
} Scale;

/* In pixels a cell: from these on there is room for a symbol, for vertices apart from the cells,
 * and for g, h and f in a cell or at a vertex. */
enum {
    SYMBOL_SCALE = 2,
    LATTICE_SCALE = 4,
    VALUES_SCALE = 8,
    VERTEX_VALUES_SCALE = 10,
    LARGEST_SCALE = 24
};

/* The characters of a node's symbol and values together. */
enum { LABEL_WIDTH = 7, LABEL_HEIGHT = 3 };

typedef enum {
    ZOOM_FITTED, /* the largest exact scale that shows the whole map, or else one that scrolls */
    ZOOM_WHOLE,  /* the whole map, as an overview if need be */
    ZOOM_CHOSEN  /* the view's scale, whatever the room */
} Zoom;

typedef struct {
    const World *world;
    Point cells; /* the map's size */
    Zoom zoom;
    Scale scale;
    Point centre, cursor;
    HeatKind overlay;
    bool needs_symbols; /* for want of colours or characters, or for the marks of pseudocode */
    bool follow, has_cursor;
} MapView;

/* A view through part of the screen. */
typedef struct {
    Rect rect; /* the characters in use */
    Scale scale;
    Point size;   /* the pixels of the map's cells, all of them */
    Point corner; /* those that are scrolled off, left and above; negative for a margin */
    bool is_whole;
    bool has_symbols, has_values;

    /* A vertex is shown on the cell to its south-east, until there is room for a lattice: then it
     * has a column of its own, and a row that lies half in each of the cells above and below. */
    bool on_vertices, on_lattice;
} Viewport;

static inline Scale exact_scale(int32_t pixels) {
    return (Scale){pixels, pixels, 1};
}

static inline bool scale_is_overview(Scale scale) {
    return scale.cells > 1;
}

/* Returns the pixels that a cell covers, by which scales can be compared. */
static inline double scale_area(Scale scale) {
    return (double)(scale.wide * scale.high) / (scale.cells * scale.cells);
}

bool view_has_values(const MapView *view, Scale scale);

/* Returns the characters that the whole map needs. */
Point view_extent(const MapView *view, Scale scale);
bool view_fits(const MapView *view, Scale scale, Point room);

/* Returns the largest scale of at most a pixel a cell at which it fits. */
Scale view_overview_scale(const MapView *view, Point room);

/* Returns the scale that the view's zoom asks for in that room. */
Scale view_scale_in(const MapView *view, Point room);

/* A picture that is smaller than its room stands at the top, in the middle. */
Viewport view_through(const MapView *view, Rect room);

/* Centres on the nearest of some fixed places, so that the node is well inside the room. Jumping
 * now and then sends far less than scrolling at every move. */
void view_follow(MapView *view, Rect room, Point node);

/* Likewise, but only if the node is out of sight or near the edge. */
void view_reveal(MapView *view, Rect room, Point node);

Point view_clamp(const MapView *view, Point node);

/* Where a node is among the viewport's pixels, the pixel there, and its character. */
Spot viewport_place(const Viewport *port, Spot node);
Point viewport_pixel(const Viewport *port, Point node);
Point viewport_character(const Viewport *port, Point node);

/* Whether a node's character is in sight. */
bool viewport_shows(const Viewport *port, Point node);

/* The cells in a pixel, or the one that it is part of; and its node. They may be off the map. */
Rect viewport_cells(const Viewport *port, Point pixel);
Point viewport_node(const Viewport *port, Point pixel);

/* The pixels of a cell: at least one. */
Rect viewport_pixels(const Viewport *port, Point cell);

/* The nodes that show, if only in part. */
Rect viewport_nodes(const Viewport *port, const MapView *view);

#endif
