/* What a line of pseudocode is about: its s, n and p, the ways that it compares, and the cells and
 * the wall that decide a line of sight. All this is for a player that shows a line. */
#ifndef FOGPATH_TUI_PICTURE_CODE_MARKS_H
#define FOGPATH_TUI_PICTURE_CODE_MARKS_H

#include "tui/picture/raster.h"

/* These borrow the colours of things that are never in the picture at the same time. A way has the
 * colour of the node that it comes from. */
#define ROLE_OF_S ROLE_EXPANDING
#define ROLE_OF_N ROLE_RIVAL
#define ROLE_OF_P ROLE_CHAIN
#define ROLE_OF_PATH_1 ROLE_INTERVAL
#define ROLE_OF_PATH_2 ROLE_CHAIN
#define ROLE_OF_TESTED ROLE_CONE

/* Besides the agent, the goal, s, n and p, there may be a wall on every side. */
enum { MOST_CODE_MARKS = 5 + DIRECTION_COUNT };

/* Gives all the marks of the picture, the agent and the goal among them, and returns how many. */
size_t code_marks(const MapPicture *picture, NodeMark marks[MOST_CODE_MARKS]);

/* Returns the symbol of any mark. While a line is shown, s, n and p have their names; but the agent
 * and the goal keep their symbols, and take only the colour. */
Glyph code_marks_glyph(const MapPicture *picture, const ScreenCanvas *canvas, NodeMark mark);

void code_marks_draw_ways(const MapPicture *picture);

/* Whether a node is n, whose values are worth showing even before it is generated. */
bool code_marks_is_n(const MapPicture *picture, Point node);

#endif
