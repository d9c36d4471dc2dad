/* The coordinates above a picture and to its left. */
#ifndef FOGPATH_TUI_PICTURE_RULERS_H
#define FOGPATH_TUI_PICTURE_RULERS_H

#include "tui/picture/raster.h"

/* Each draws in the area next to the picture: the row above it, or the columns to its left. The
 * coordinates of `pointed` are picked out in its colour. A number's first digit marks its column.
 */
void rulers_draw_x(const MapPicture *picture, PaneArea row, NodeMark pointed);
void rulers_draw_y(const MapPicture *picture, PaneArea columns, NodeMark pointed);

#endif
