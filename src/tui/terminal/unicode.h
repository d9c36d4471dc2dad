/* The characters beyond ASCII that the screen draws. */
#ifndef FOGPATH_TUI_TERMINAL_UNICODE_H
#define FOGPATH_TUI_TERMINAL_UNICODE_H

enum {
    BULLET = 0x2022,

    ARROW_WEST = 0x2190,
    ARROW_NORTH = 0x2191,
    ARROW_EAST = 0x2192,
    ARROW_SOUTH = 0x2193,
    ARROW_NORTH_WEST = 0x2196,
    ARROW_NORTH_EAST = 0x2197,
    ARROW_SOUTH_EAST = 0x2198,
    ARROW_SOUTH_WEST = 0x2199,

    THIN_ACROSS = 0x2500,
    THIN_DOWN = 0x2502,
    THIN_TOP_LEFT = 0x250c,
    THIN_TOP_RIGHT = 0x2510,
    THIN_BOTTOM_LEFT = 0x2514,
    THIN_BOTTOM_RIGHT = 0x2518,

    THICK_ACROSS = 0x2501,
    THICK_DOWN = 0x2503,
    THICK_TOP_LEFT = 0x250f,
    THICK_TOP_RIGHT = 0x2513,
    THICK_BOTTOM_LEFT = 0x2517,
    THICK_BOTTOM_RIGHT = 0x251b,

    LOWEST_BAR = 0x2581, /* an eighth of a character high; each of the next seven adds an eighth */
    BLANK_BRAILLE = 0x2800
};

#endif
