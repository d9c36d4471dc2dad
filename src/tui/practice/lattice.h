/* A board as a picture, with the figures that a person would pencil in. */
#ifndef FOGPATH_TUI_PRACTICE_LATTICE_H
#define FOGPATH_TUI_PRACTICE_LATTICE_H

#include "tui/practice/desk.h"

/* Draws the board as large as the area allows, or else the part around the cursor, and makes its
 * nodes answer to clicks. Returns the columns and rows that it took. */
Point lattice_draw(PracticeDesk *desk, PaneArea area);

/* Draws one row that says what the colours and marks of that picture mean. */
void lattice_draw_legend(const PracticeDesk *desk, PaneArea area);

/* Returns the colour of a node in that picture. */
ColourRole lattice_node_role(const Quiz *quiz, Point at);

#endif
