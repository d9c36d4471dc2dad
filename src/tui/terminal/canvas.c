/* A screenful of characters in memory. */
#include "tui/terminal/canvas.h"

#include "base/escape.h"

#include <assert.h>
#include <stdarg.h>
#include <string.h>
#include <wchar.h>

enum { TEXT_SIZE = 4096 };

Appearance glyph_appearance(Glyph glyph, const Look looks[ROLE_COUNT], Depth depth) {
    const Look look = looks[glyph.role];
    if (glyph.character != LOWER_HALF || glyph.role == glyph.upper)
        return (Appearance){glyph.character, look};
    const uint8_t upper = looks[glyph.upper].paper;
    if (upper == look.paper)
        return (Appearance){' ', look};
    /* Without colours, reverse video turns the lower half block into an upper one. */
    return (Appearance){LOWER_HALF, {.ink = depth == NO_COLOURS ? 0 : look.paper, .paper = upper}};
}

bool canvas_resize(ScreenCanvas *canvas, int32_t width, int32_t height) {
    Glyph *glyphs = calloc((size_t)width * (size_t)height + 1, sizeof *glyphs);
    if (glyphs == NULL)
        return false;
    free(canvas->glyphs);
    canvas->width = width;
    canvas->height = height;
    canvas->glyphs = glyphs;
    canvas->window_count = 0;
    return true;
}

void canvas_free(ScreenCanvas *canvas) {
    free(canvas->glyphs);
    *canvas = (ScreenCanvas){0};
}

void canvas_clear(ScreenCanvas *canvas) {
    area_fill(area_of(canvas, (Rect){0, 0, canvas->width, canvas->height}),
              glyph_of(' ', ROLE_PLAIN));
    canvas->window_count = 0;
}

void canvas_copy(ScreenCanvas *copy, const ScreenCanvas *canvas) {
    const bool same_size = copy->width == canvas->width && copy->height == canvas->height;
    if (!same_size && !canvas_resize(copy, canvas->width, canvas->height))
        return;
    memcpy(copy->glyphs, canvas->glyphs,
           (size_t)canvas->width * (size_t)canvas->height * sizeof *canvas->glyphs);
    memcpy(copy->windows, canvas->windows, sizeof canvas->windows);
    copy->window_count = canvas->window_count;
}

PaneArea canvas_window(ScreenCanvas *canvas, Rect rect) {
    const PaneArea area = area_of(canvas, rect);
    assert(canvas->window_count < MOST_WINDOWS);
    if (area.rect.width > 0 && area.rect.height > 0)
        canvas->windows[canvas->window_count++] = area.rect;
    area_fill(area, glyph_of(' ', ROLE_PLAIN));
    return area;
}

PaneArea area_of(ScreenCanvas *canvas, Rect rect) {
    return area_part((PaneArea){canvas, {0, 0, canvas->width, canvas->height}}, rect);
}

PaneArea area_part(PaneArea area, Rect part) {
    const int32_t x = clamp(part.x, 0, area.rect.width);
    const int32_t y = clamp(part.y, 0, area.rect.height);
    const Rect rect = {area.rect.x + x, area.rect.y + y, clamp(part.width, 0, area.rect.width - x),
                       clamp(part.height, 0, area.rect.height - y)};
    return (PaneArea){area.canvas, rect};
}

static Glyph *glyph_at(PaneArea area, int32_t x, int32_t y) {
    const Point at = {area.rect.x + x, area.rect.y + y};
    return rect_has(area.rect, at) ? &area.canvas->glyphs[at.y * area.canvas->width + at.x] : NULL;
}

void area_put(PaneArea area, int32_t x, int32_t y, Glyph glyph) {
    Glyph *slot = glyph_at(area, x, y);
    if (slot != NULL)
        *slot = glyph;
}

Glyph area_get(PaneArea area, int32_t x, int32_t y) {
    const Glyph *slot = glyph_at(area, x, y);
    return slot != NULL ? *slot : glyph_of(' ', ROLE_PLAIN);
}

void area_fill(PaneArea area, Glyph glyph) {
    for (int32_t y = 0; y < area.rect.height; y++) {
        for (int32_t x = 0; x < area.rect.width; x++)
            area_put(area, x, y, glyph);
    }
}

static int32_t put_text(PaneArea area, int32_t x, int32_t y, ColourRole role, const char *text) {
    while (*text != '\0') {
        const int32_t character = utf8_next(&text);
        const int columns = character < 0x80 ? 1 : wcwidth((wchar_t)character);
        const bool fits = columns == 1 || (columns == 2 && x + 1 < area.rect.width);
        area_put(area, x++, y, glyph_of(fits ? character : '?', role));
        if (fits && columns == 2)
            area_put(area, x++, y, glyph_of(0, role));
    }
    return x;
}

int32_t area_print(PaneArea area, int32_t x, int32_t y, ColourRole role, const char *format, ...) {
    char text[TEXT_SIZE];
    char safe[TEXT_SIZE];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    escape_terminal(safe, sizeof safe, text, area.canvas->ascii);
    return put_text(area, x, y, role, safe);
}

int32_t text_columns(const ScreenCanvas *canvas, const char *text) {
    ScreenCanvas none = {.ascii = canvas->ascii};
    return area_print((PaneArea){&none, {0, 0, INT16_MAX, 0}}, 0, 0, ROLE_PLAIN, "%s", text);
}

int32_t area_wrap(PaneArea area, ColourRole role, const char *text) {
    char safe[TEXT_SIZE];
    escape_terminal(safe, sizeof safe, text, area.canvas->ascii);
    int32_t rows = 0;
    const char *rest = safe;
    while (*rest != '\0') {
        const size_t length = wrap_length(rest, area.rect.width);
        area_print(area, 0, rows++, role, "%.*s", (int)length, rest);
        rest += length;
        if (*rest == ' ')
            rest++;
    }
    return rows;
}

int32_t area_title(PaneArea area, ColourRole role, const char *title) {
    area_fill(area_part(area, (Rect){0, 0, area.rect.width, 1}),
              glyph_of(either(area.canvas, THIN_ACROSS, '-'), ROLE_FAINT));
    return area_print(area, 0, 0, role, "%s ", title);
}
