/* What a search does besides opening and closing nodes: its scans and its cone. */
#ifndef FOGPATH_TUI_PICTURE_FEATURES_H
#define FOGPATH_TUI_PICTURE_FEATURES_H

#include "tui/picture/raster.h"

/* Paints the areas among the features of the player's insight. Its points are marks. */
void features_draw(const MapPicture *picture);

#endif
