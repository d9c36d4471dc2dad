/* How each role looks on this terminal. */
#ifndef FOGPATH_TUI_TERMINAL_PALETTE_H
#define FOGPATH_TUI_TERMINAL_PALETTE_H

#include "tui/terminal/canvas.h"
#include "tui/terminal/curses_header.h"

typedef struct {
    attr_t attributes[ROLE_COUNT];
    short pairs[ROLE_COUNT];
} Palette;

/* After curses has started. Honours NO_COLOR. */
Palette palette_create(void);

#endif
