/* The graphs that searches run on, as a figure's layers. */
#ifndef FOGPATH_RENDER_FIGURE_GRAPH_H
#define FOGPATH_RENDER_FIGURE_GRAPH_H

#include "render/figure/scene.h"

/* For the key: a level edge. */
void graph_draw_sample(const Scene *scene, Spot from, double length);

/* The steps that the first run's rules allow between neighbours. */
void graph_draw_steps(const Scene *scene);

/* The start, the goal and every corner of a wall, joined wherever they see each other. */
void graph_draw_visibility(const Scene *scene);

#endif
