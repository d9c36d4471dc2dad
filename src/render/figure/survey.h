/* What a figure's layers and its key must agree on, found among the cells drawn. */
#ifndef FOGPATH_RENDER_FIGURE_SURVEY_H
#define FOGPATH_RENDER_FIGURE_SURVEY_H

#include "render/figure/scene.h"

/* Fills in the scene's range of heat, its bands of prices and its search's sides. */
void survey_scene(Scene *scene);

#endif
