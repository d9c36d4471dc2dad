/* The tables beside the picture: the nodes that a question is about, and the open list. */
#ifndef FOGPATH_TUI_PRACTICE_NOTES_H
#define FOGPATH_TUI_PRACTICE_NOTES_H

#include "tui/practice/desk.h"

/* These hold the open list of any problem that fogpath makes. */
enum { NOTES_WIDTH = 28, NOTES_ROWS = 12 };

void notes_draw(PracticeDesk *desk, PaneArea area);

#endif
