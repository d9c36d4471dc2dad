/* The names of the keys. */
#include "tui/terminal/input.h"

#include "base/compiler.h"

#include <stdio.h>

void input_name(int key, char name[KEY_NAME_SIZE]) {
    static const char *const names[] = {[INPUT_TAB] = "Tab",
                                        [INPUT_ENTER] = "Enter",
                                        [INPUT_ESCAPE] = "Esc",
                                        [' '] = "Space",
                                        [INPUT_BACKSPACE] = "Backspace",
                                        [INPUT_UP] = "Up",
                                        [INPUT_DOWN] = "Down",
                                        [INPUT_RIGHT] = "Right",
                                        [INPUT_LEFT] = "Left",
                                        [INPUT_HOME] = "Home",
                                        [INPUT_END] = "End",
                                        [INPUT_PAGE_UP] = "PgUp",
                                        [INPUT_PAGE_DOWN] = "PgDn"};
    if (key < (int)COUNT_OF(names) && names[key] != NULL)
        snprintf(name, KEY_NAME_SIZE, "%s", names[key]);
    else if (key < ' ')
        snprintf(name, KEY_NAME_SIZE, "Ctrl-%c", key - 1 + 'A');
    else
        snprintf(name, KEY_NAME_SIZE, "%c", key);
}
