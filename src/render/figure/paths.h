/* A figure's paths and plans, and the marks that stand on them. */
#ifndef FOGPATH_RENDER_FIGURE_PATHS_H
#define FOGPATH_RENDER_FIGURE_PATHS_H

#include "render/figure/scene.h"

typedef enum { MARK_START, MARK_GOAL, MARK_AGENT, MARK_EXPANDED, MARK_OBSTACLE, MARKS } FigureMark;

/* False when memory runs out. */
bool paths_draw(const Scene *scene);

/* For the key: a level piece of a run's path or plan. */
void paths_draw_sample(const Scene *scene, size_t run, bool plan, Spot from, double length);

/* False if the scene has no such mark. */
bool mark_place(const Scene *scene, FigureMark mark, Point *at);
void mark_draw(const Scene *scene, FigureMark mark, Spot pixel, double radius);
double mark_radius(const Scene *scene);

#endif
