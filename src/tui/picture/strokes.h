/* The thin things of a picture, which win over areas: frontier, plan, parents and marked cells. */
#ifndef FOGPATH_TUI_PICTURE_STROKES_H
#define FOGPATH_TUI_PICTURE_STROKES_H

#include "tui/picture/code_marks.h"

enum { MOST_MARKS = MOST_CODE_MARKS };

/* Whether the right choice at a fault is the very cell that hides the wall in question. */
bool strokes_wall_is_rival(const ReplayFault *fault, const MapView *view);

/* Gives the marks of a picture, in rising order of importance, and returns how many there are. */
size_t strokes_marks(const MapPicture *picture, NodeMark marks[MOST_MARKS]);

/* Whether a node has g, h and f written in place. */
bool strokes_has_label(const MapPicture *picture, Point node);

void strokes_draw(const MapPicture *picture);

#endif
