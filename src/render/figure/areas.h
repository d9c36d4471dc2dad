/* Filling a figure's cells with colours, in a file that grows no faster than the picture. */
#ifndef FOGPATH_RENDER_FIGURE_AREAS_H
#define FOGPATH_RENDER_FIGURE_AREAS_H

#include "render/figure/scene.h"

typedef struct {
    const char *id;
    Rgb colour;
    bool sheer;  /* it is this colour on white, and a tint on any other ground */
    double side; /* of the square in each cell: 1 fills it, and less lets the ground show */
} Area;

/* Which of a layer's areas a place is in, counting from 1; 0 for none. */
typedef int AreaOf(const Scene *scene, Point at);

typedef struct {
    AreaOf *area_of;
    const Area *areas;
    int count;
    bool of_nodes; /* it is asked about nodes, and not about cells */

    /* On a large map several cells make one pixel. The last area among them wins, so that thin
     * things stay; or else a lone area is as faint as its share of them. */
    bool averaged;
} AreaLayer;

/* False when memory runs out. */
bool areas_draw(const Scene *scene, const AreaLayer *layer);

#endif
