/* The last step of a picture: characters for its pixels, and its symbols, values and marks. */
#ifndef FOGPATH_TUI_PICTURE_SYMBOLS_H
#define FOGPATH_TUI_PICTURE_SYMBOLS_H

#include "tui/picture/raster.h"

/* Returns the arrow that points from one place toward another. */
int32_t symbols_arrow(const ScreenCanvas *canvas, Point from, Point to);

void symbols_write(const MapPicture *picture, ScreenCanvas *canvas);

#endif
