/* Inside a figure: what is drawn, and where. */
#ifndef FOGPATH_RENDER_FIGURE_SCENE_H
#define FOGPATH_RENDER_FIGURE_SCENE_H

#include "render/figure/options.h"
#include "render/svg.h"

#include <math.h>

enum { MOST_BANDS = 9 };

/* Ground of these prices has this shade. */
typedef struct {
    double least, greatest;
    Rgb colour;
} Band;

typedef struct {
    FILE *out;
    const Map *map;
    const Run *const *runs;
    size_t run_count;
    const Run *run;        /* the first, or NULL */
    const World *world;    /* its world, or that of the map's own endpoints */
    FigureOptions options; /* with only the layers that can be drawn, and the size filled in */

    bool on_corners; /* the world's nodes stand between the cells, so there is one more each way */
    double cell;     /* pixels a side */
    Spot origin;     /* the pixel of the first corner drawn */

    /* What was found among the cells drawn, for the layers and their key to agree on. */
    double coolest, hottest; /* not in order if the heat map is empty */
    Band bands[MOST_BANDS];
    size_t band_count;
    bool has_highways;
    bool has_two_sides; /* the search is bidirectional */
    double *used_h;     /* by scene_node_number, if the last search has changed h; otherwise NULL */
} Scene;

static inline Rgb paper(Colour colour) {
    return palette_colour(colour, ON_PAPER);
}

static inline Rgb mixed(Rgb from, Rgb to, double share) {
    return (Rgb){(uint8_t)lround(from.red + (to.red - from.red) * share),
                 (uint8_t)lround(from.green + (to.green - from.green) * share),
                 (uint8_t)lround(from.blue + (to.blue - from.blue) * share)};
}

/* From the map's corners to pixels. */
static inline Spot scene_pixel(const Scene *scene, Spot at) {
    return (Spot){scene->origin.x + (at.x - scene->options.corner.x) * scene->cell,
                  scene->origin.y + (at.y - scene->options.corner.y) * scene->cell};
}

static inline Spot scene_node_pixel(const Scene *scene, Point node) {
    return scene_pixel(scene, world_node_place(scene->world, point_spot(node)));
}

/* The columns and rows of the nodes drawn. */
static inline Point scene_nodes(const Scene *scene) {
    const Point cells = scene->options.size;
    return scene->on_corners ? (Point){cells.x + 1, cells.y + 1} : cells;
}

/* Those nodes are numbered row by row, from 0. */
static inline size_t scene_node_count(const Scene *scene) {
    return (size_t)scene_nodes(scene).x * (size_t)scene_nodes(scene).y;
}

static inline Point scene_node(const Scene *scene, size_t number) {
    const size_t columns = (size_t)scene_nodes(scene).x;
    return (Point){scene->options.corner.x + (int32_t)(number % columns),
                   scene->options.corner.y + (int32_t)(number / columns)};
}

/* False for a node that is not drawn. */
static inline bool scene_node_number(const Scene *scene, Point node, size_t *number) {
    const Point nodes = scene_nodes(scene);
    const Point at = {node.x - scene->options.corner.x, node.y - scene->options.corner.y};
    *number = (size_t)at.y * (size_t)nodes.x + (size_t)at.x;
    return at.x >= 0 && at.y >= 0 && at.x < nodes.x && at.y < nodes.y;
}

static inline bool scene_has_heat(const Scene *scene) {
    return scene->options.heat.kind != HEAT_NONE;
}

#endif
