/* The key under a figure. */
#ifndef FOGPATH_RENDER_FIGURE_KEY_H
#define FOGPATH_RENDER_FIGURE_KEY_H

#include "render/figure/scene.h"

/* From `top` down. If the scene has no `out` it only measures. Returns its far corner. */
Spot key_draw(const Scene *scene, double top);

#endif
