/* A figure's arrows, from each node to its parent. */
#ifndef FOGPATH_RENDER_FIGURE_ARROWS_H
#define FOGPATH_RENDER_FIGURE_ARROWS_H

#include "render/figure/scene.h"

/* White casings keep arrows legible on walls. They go under the paths, and the arrows over. */
void arrows_draw_casings(const Scene *scene);
void arrows_draw(const Scene *scene);

/* For the key. */
void arrows_draw_one(const Scene *scene, Spot tail, Spot tip);

#endif
