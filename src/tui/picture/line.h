/* A straight line between two places among the vertices, whole and hiding no wall. */
#ifndef FOGPATH_TUI_PICTURE_LINE_H
#define FOGPATH_TUI_PICTURE_LINE_H

#include "tui/picture/raster.h"

void line_draw(const MapPicture *picture, Spot from, Spot to, ColourRole role);

#endif
