/* Showing a canvas through curses: a window for each pane, and colour pairs taken as needed. */
#ifndef FOGPATH_TUI_TERMINAL_PAINTER_H
#define FOGPATH_TUI_TERMINAL_PAINTER_H

#include "tui/terminal/canvas.h"

typedef struct Painter Painter;

/* Starts the colours of a terminal that curses has opened. NULL when memory runs out. */
Painter *painter_create(void);
void painter_destroy(Painter *painter);

/* Returns how many colours the terminal can use at once. */
Depth painter_depth(const Painter *painter);

/* Brings the terminal up to date. Curses sends only what has changed. */
void painter_show(Painter *painter, const ScreenCanvas *canvas);

#endif
