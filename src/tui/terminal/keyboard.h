/* Keys and the mouse, read through curses. */
#ifndef FOGPATH_TUI_TERMINAL_KEYBOARD_H
#define FOGPATH_TUI_TERMINAL_KEYBOARD_H

#include "tui/terminal/input.h"

typedef struct Keyboard Keyboard;

/* Starts reading a terminal that curses has opened. NULL when memory runs out. */
Keyboard *keyboard_create(void);
void keyboard_destroy(Keyboard *keyboard);

/* Asks the terminal to report the mouse, or to stop. */
void keyboard_track_mouse(bool on);

/* Reads what has arrived, without waiting, until it has an input to give. Returns how many reports
 * of the cursor's position came before that. */
int keyboard_read(Keyboard *keyboard);

bool keyboard_has_input(const Keyboard *keyboard);

/* Removes the oldest input. There must be one. */
Input keyboard_take(Keyboard *keyboard);

#endif
