/* Wide-character curses, wherever this system keeps it. For terminal.c and palette.c alone. */
#ifndef FOGPATH_TUI_TERMINAL_CURSES_HEADER_H
#define FOGPATH_TUI_TERMINAL_CURSES_HEADER_H

#include "config.h"

#define NCURSES_WIDECHAR 1
#ifdef HAVE_NCURSESW_CURSES_H
#include <ncursesw/curses.h>
#include <ncursesw/term.h>
#else
#include <curses.h>
#include <term.h>
#endif

#endif
