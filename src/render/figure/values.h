/* A figure's nodes one by one: as dots, or with g, h and f. */
#ifndef FOGPATH_RENDER_FIGURE_VALUES_H
#define FOGPATH_RENDER_FIGURE_VALUES_H

#include "render/figure/scene.h"

/* In pixels: the side of a cell that has room for values, in it or at its corners. */
double values_cell_size(const Scene *scene);

/* Where a search that learns h has ended, finds the h that it used. */
bool values_recall(Scene *scene, Error *error);

void values_draw_dots(const Scene *scene);
void values_draw(const Scene *scene);

/* A vertex's box, from its pixel: left and top are below 0. False if it has none. */
typedef struct {
    double left, top, right, bottom;
} Box;
bool values_box(const Scene *scene, Point vertex, Box *box);

/* For the key: a cell with each value's name in its place. */
void values_draw_names(const Scene *scene, Spot middle);

#endif
