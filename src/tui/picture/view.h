/* Which part of the map a pane shows, and how large.
 *
 * A picture is made of square pixels, one column wide and half a row high. */
#ifndef FOGPATH_TUI_PICTURE_VIEW_H
#define FOGPATH_TUI_PICTURE_VIEW_H

#include "render/heat.h"
#include "tui/terminal/canvas.h"

/* Pixels a cell. From SYMBOL_SCALE on it is whole, and each cell has a character of its own. Only
 * the narrow scale, with one character a cell as in a map's file, is not square. */
typedef struct {
    double x, y;
} Scale;

enum { SYMBOL_SCALE = 2, LATTICE_SCALE = 4, VALUES_SCALE = 8, LARGEST_SCALE = 16 };

typedef struct {
    const World *world;
    Point cells; /* the map's size */
    Scale scale;
    Point centre, cursor;
    HeatKind overlay;
    bool likes_symbols; /* the terminal has too few colours or characters for good pixels */
    bool whole;         /* the scale follows the room, to show the whole map */
    bool follow, has_cursor;
} View;

/* A view through part of the screen. */
typedef struct {
    Rect rect; /* the characters in use */
    Scale scale;
    Point corner; /* the pixels that are scrolled off, left and above */
    bool is_whole;
    bool has_symbols, has_values;

    /* A vertex is shown on the cell to its south-east, until there is room for a lattice: then it
     * has a column of its own, and a row that lies half in each of the cells above and below. */
    bool on_vertices, on_lattice;
} Viewport;

static inline Scale square_scale(double pixels) {
    return (Scale){pixels, pixels};
}

/* The characters that the whole map needs. */
Point view_extent(const View *view, Scale scale);

/* The largest scale at which the whole map fits in so many characters. */
Scale view_fitting_scale(const View *view, Point room);

/* A picture that is smaller than its room stands at the top, in the middle. */
Viewport view_through(const View *view, Rect room);

/* Centres on the nearest of some fixed places, so that the node is well inside the room. Jumping
 * now and then sends far less than scrolling at every move. */
void view_follow(View *view, Rect room, Point node);

/* Likewise, but only if the node is out of sight or near the edge. */
void view_reveal(View *view, Rect room, Point node);

Point view_clamp(const View *view, Point node);

/* Where a node is among the viewport's pixels, the pixel there, and its character. */
Spot viewport_place(const Viewport *port, Spot node);
Point viewport_pixel(const Viewport *port, Point node);
Point viewport_character(const Viewport *port, Point node);

/* The cells in a pixel, or the one that it is part of; and its node. They may be off the map. */
Rect viewport_cells(const Viewport *port, Point pixel);
Point viewport_node(const Viewport *port, Point pixel);

/* The pixels of a cell: at least one. */
Rect viewport_pixels(const Viewport *port, Point cell);

/* The nodes that show, if only in part. */
Rect viewport_nodes(const Viewport *port, const View *view);

#endif
