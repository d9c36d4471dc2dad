/* Reading back what a figure shows. Strings stay valid until the test ends. */
#ifndef FOGPATH_TESTS_FIGURE_READER_H
#define FOGPATH_TESTS_FIGURE_READER_H

#include "grid/point.h"
#include "render/palette.h"

int count_of(const char *text, const char *part);

/* The group with this id, which must be there. */
const char *layer(const char *svg, const char *id);

/* Of a layer that fills cells. */
long cells_in(const char *svg, const char *id);
Rgb colour_of(const char *svg, const char *id);

/* Which cells those are, row by row: "x../.x./" has two of the six. */
const char *cell_rows(const char *svg, const char *id, Point size);

/* The middle of a mark, in cells from the top left of a figure so many cells wide. */
Spot mark_in(const char *svg, const char *mark, int columns);

/* The numbers in one corner of each cell of a square figure: "1 2/. 3", with dots for none. */
typedef enum { TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT } CellCorner;
const char *numbers_in(const char *svg, CellCorner corner, int side);

#endif
