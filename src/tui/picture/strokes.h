/* The thin things of a picture, which win over areas: frontier, plan, parents and marked cells. */
#ifndef FOGPATH_TUI_PICTURE_STROKES_H
#define FOGPATH_TUI_PICTURE_STROKES_H

#include "tui/picture/raster.h"

/* A node that always shows, under its own symbol. */
typedef struct {
    Point node;
    Role role;
} Mark;

enum { MOST_MARKS = 4 };

/* In rising order of importance. Returns how many there are. */
size_t strokes_marks(const Picture *picture, Mark marks[MOST_MARKS]);

void strokes_draw(const Picture *picture);

#endif
