/* A picture of a run on its map, as pixels with roles. The work is in proportion to the pixels.
 *
 * This is the first of three steps: it lays the ground and the states of the nodes. strokes.h then
 * draws the thin things, and symbols.h turns the pixels into characters. */
#ifndef FOGPATH_TUI_PICTURE_RASTER_H
#define FOGPATH_TUI_PICTURE_RASTER_H

#include "judge/replay.h"
#include "tui/picture/view.h"
#include "tui/play/player.h"

typedef struct {
    double least, greatest; /* crossed while there is no value */
} HeatRange;

enum { ALL_WALL = 4 };

typedef struct {
    ColourRole role;
    int32_t walls;  /* how many quarters of it are a wall that the picture shows */
    bool is_unseen; /* it is all one wall, which the agent has not seen */
} Pixel;

/* A node that always shows, in the colour of a role. */
typedef struct {
    Point node;
    ColourRole role;
} NodeMark;

typedef struct {
    const Player *player; /* surveyed */
    const MapView *view;
    Viewport port;
    bool shows_truth;  /* the walls that the agent has not seen */
    bool shows_search; /* the fog, the nodes and the plan */
    Rect frame;        /* in an overview, the cells that the large picture shows; else empty */
    const ReplayFault *fault; /* to be marked, or NULL */
    HeatRange heat;
    Pixel *pixels;
} MapPicture;

/* Widens the range to the heat map's values in view. It needs no pixels. */
void raster_measure_heat(const MapPicture *picture, HeatRange *range);

/* Makes `pixels`, for free(). False when memory runs out. */
bool raster_lay(MapPicture *picture);

/* ROLE_PLAIN for a node that has nothing to show but its ground. */
ColourRole raster_state(const MapPicture *picture, Point node);

/* Returns the heat map's value at a node, which is not finite where it has none. */
double raster_heat(const MapPicture *picture, Point node);

/* Where a known wall has pixels of its own, nothing but a wall is drawn over it. */
void raster_paint(const MapPicture *picture, Point at, ColourRole role);
void raster_paint_cell(const MapPicture *picture, Point cell, ColourRole role);

/* NULL outside the viewport. */
static inline Pixel *raster_pixel(const MapPicture *picture, Point at) {
    const Rect rect = picture->port.rect;
    const bool inside = rect_has((Rect){0, 0, rect.width, 2 * rect.height}, at);
    return inside ? &picture->pixels[at.y * rect.width + at.x] : NULL;
}

#endif
