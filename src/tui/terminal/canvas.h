/* A screenful of characters in memory. Panes draw here, and know nothing of terminals. */
#ifndef FOGPATH_TUI_TERMINAL_CANVAS_H
#define FOGPATH_TUI_TERMINAL_CANVAS_H

#include "base/compiler.h"
#include "grid/point.h"
#include "tui/terminal/theme.h"
#include "tui/terminal/unicode.h"

/* With this character and two roles a glyph is two square pixels: `role` below, and `upper` above.
 * The upper half block is never used, because xterm leaves slivers around it. */
enum { LOWER_HALF = 0x2584 };

/* A character of 0 is the right half of a wide one. */
typedef struct {
    int32_t character;
    ColourRole role, upper;
} Glyph;

/* A character and its colours, as a terminal is to show them. */
typedef struct {
    int32_t character;
    Look look;
} Appearance;

typedef struct {
    int32_t x, y, width, height;
} Rect;

enum { MOST_WINDOWS = 32 };

typedef struct {
    int32_t width, height;
    bool ascii;
    Depth depth;
    Theme theme;
    Glyph *glyphs;
    Rect windows[MOST_WINDOWS]; /* from back to front; only what is in one of them is shown */
    size_t window_count;
} ScreenCanvas;

/* Part of a canvas. Drawing is relative to its corner, and whatever falls outside it is dropped,
 * so no pane needs a special case for a tiny window. */
typedef struct {
    ScreenCanvas *canvas;
    Rect rect;
} PaneArea;

static inline int32_t least(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static inline int32_t most(int32_t a, int32_t b) {
    return a > b ? a : b;
}

/* `low` wins if the bounds cross. */
static inline int32_t clamp(int32_t value, int32_t low, int32_t high) {
    return most(low, least(value, high));
}

static inline int32_t digits_of(int32_t number) {
    int32_t digits = 1;
    for (; number >= 10; number /= 10)
        digits++;
    return digits;
}

/* Whether a byte of UTF-8 is one of the later bytes of a character. */
static inline bool continues_character(char byte) {
    return (byte & 0xc0) == 0x80;
}

static inline bool rect_has(Rect rect, Point at) {
    return at.x >= rect.x && at.y >= rect.y && at.x < rect.x + rect.width &&
           at.y < rect.y + rect.height;
}

static inline bool rect_equal(Rect a, Rect b) {
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

static inline Glyph glyph_of(int32_t character, ColourRole role) {
    return (Glyph){character, role, role};
}

/* `looks` has the look of each role at that depth. */
Appearance glyph_appearance(Glyph glyph, const Look looks[ROLE_COUNT], Depth depth);

/* False when memory runs out, and then the canvas keeps its old size. */
bool canvas_resize(ScreenCanvas *canvas, int32_t width, int32_t height);
void canvas_free(ScreenCanvas *canvas);

/* Makes the canvas blank, with no windows. */
void canvas_clear(ScreenCanvas *canvas);

/* Makes `copy` show the same. It stays as it is when memory runs out. */
void canvas_copy(ScreenCanvas *copy, const ScreenCanvas *canvas);

/* Opens a blank window for a pane or a dialog, in front of the others. */
PaneArea canvas_window(ScreenCanvas *canvas, Rect rect);

PaneArea area_of(ScreenCanvas *canvas, Rect rect);
PaneArea area_part(PaneArea area, Rect part);

void area_fill(PaneArea area, Glyph glyph);
void area_put(PaneArea area, int32_t x, int32_t y, Glyph glyph);
Glyph area_get(PaneArea area, int32_t x, int32_t y); /* a blank, outside */

/* The columns that area_print would take. */
int32_t text_columns(const ScreenCanvas *canvas, const char *text);

/* Any bytes are safe to print. Returns the column after the text. */
int32_t area_print(PaneArea area, int32_t x, int32_t y, ColourRole role, const char *format, ...)
    PRINTF_LIKE(5, 6);

/* Breaks the text into rows, at spaces where it can, and returns how many it needs. */
int32_t area_wrap(PaneArea area, ColourRole role, const char *text);

/* A rule across the top row, with a title in it. Returns the column after the title. */
int32_t area_title(PaneArea area, ColourRole role, const char *title);

/* All but the first rows. */
static inline PaneArea area_below(PaneArea area, int32_t rows) {
    return area_part(area, (Rect){0, rows, area.rect.width, area.rect.height - rows});
}

/* As wide, but with no rows: drawing there only measures. */
static inline PaneArea area_nowhere(PaneArea area) {
    return area_below(area, area.rect.height);
}

/* Returns whichever of the two characters the canvas can show. */
static inline int32_t either(const ScreenCanvas *canvas, int32_t unicode, char ascii) {
    return canvas->ascii ? ascii : unicode;
}

#endif
