/* The curses headers, wherever this system keeps them. Only terminal/ includes this. */
#ifndef FOGPATH_TUI_TERMINAL_LIBRARY_H
#define FOGPATH_TUI_TERMINAL_LIBRARY_H

#include "config.h"

#define NCURSES_WIDECHAR 1

#ifdef HAVE_NCURSESW_CURSES_H
#include <ncursesw/curses.h>
#include <ncursesw/term.h>
#else
#include <curses.h>
#include <term.h>
#endif

#include <stdint.h>

/* Returns a string from the terminal's terminfo entry, or NULL if it has none of that name. */
static inline const char *capability(const char *name) {
    const char *value = tigetstr(name);
    return (intptr_t)value != -1 ? value : NULL;
}

#endif
