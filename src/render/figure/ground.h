/* The layers of a figure that cover whole cells: fog, terrain, the search or its heat, walls. */
#ifndef FOGPATH_RENDER_FIGURE_GROUND_H
#define FOGPATH_RENDER_FIGURE_GROUND_H

#include "render/figure/areas.h"

typedef enum {
    AREA_FOG,
    AREA_HIGHWAY,
    AREA_OPEN,
    AREA_CLOSED,
    AREA_CLOSED_FROM_GOAL,
    AREA_HIDDEN_WALL,
    AREA_BEYOND, /* water to a journey on land, and land to one afloat */
    AREA_WALL
} AreaKind;

/* False when memory runs out. */
bool ground_draw(const Scene *scene);

/* How each looks in this scene. */
Area ground_area(const Scene *scene, AreaKind kind);
Rgb ground_heat_colour(const Scene *scene, int step);

/* What a node is filled with, by heat or else by state. False if it has no colour. */
bool ground_node_colour(const Scene *scene, Point node, Rgb *colour);

/* Whether the search is left for dots or boxes to show. */
bool ground_leaves_nodes(const Scene *scene);

#endif
