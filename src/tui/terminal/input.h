/* Keys and gestures of the mouse, as the actions know them. */
#ifndef FOGPATH_TUI_TERMINAL_INPUT_H
#define FOGPATH_TUI_TERMINAL_INPUT_H

#include "grid/point.h"

/* A key is a byte, or one of these. */
enum {
    INPUT_NONE = 0,
    INPUT_TAB = '\t',
    INPUT_ENTER = '\r',
    INPUT_ESCAPE = 27,
    INPUT_BACKSPACE = 127,
    INPUT_UP = 256,
    INPUT_DOWN,
    INPUT_RIGHT,
    INPUT_LEFT,
    INPUT_HOME,
    INPUT_END,
    INPUT_PAGE_UP,
    INPUT_PAGE_DOWN,
    INPUT_CLICK,
    INPUT_DRAG,
    INPUT_WHEEL_UP,
    INPUT_WHEEL_DOWN
};

#define CONTROL(letter) ((letter) - 'A' + 1)

typedef struct {
    int key;
    Point at; /* the mouse's column and row, from 0 */
} Input;

enum { KEY_NAME_SIZE = 16 };
void input_name(int key, char name[KEY_NAME_SIZE]);

#endif
