/* The pages of the practice screen. */
#ifndef FOGPATH_TUI_PRACTICE_PAGES_H
#define FOGPATH_TUI_PRACTICE_PAGES_H

#include "tui/practice/desk.h"

/* Draws the desk's page, and notes in the desk what can be clicked. */
void pages_draw(PracticeDesk *desk, ScreenCanvas *canvas);

#endif
