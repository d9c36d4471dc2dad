/* What figures and plots share: the SVG document, its text, and the colours. */
#ifndef FOGPATH_RENDER_SVG_H
#define FOGPATH_RENDER_SVG_H

#include "render/palette.h"

#include <stddef.h>
#include <stdio.h>

#define SVG_INK "#1a1a1a"
#define SVG_FAINT_INK "#595959"

/* Attributes for svg_text. */
#define SVG_CENTRED " text-anchor='middle'"
#define SVG_RIGHT " text-anchor='end'"
#define SVG_BOLD " font-weight='bold'"
#define SVG_FAINT " fill='" SVG_FAINT_INK "'"

/* Lengths are pixels. `description` is not drawn: it records how the picture was made. */
void svg_begin(FILE *out, double width, double height, const char *title, const char *description);
void svg_end(FILE *out);

/* `y` is the middle of the line, and `size` the font's. */
void svg_text(FILE *out, double x, double y, double size, const char *attributes, const char *text);

/* A generous guess, since the viewer chooses the font. */
double svg_text_width(const char *text, double size);

void svg_line(FILE *out, double x1, double y1, double x2, double y2, const char *attributes);
void svg_box(FILE *out, double x, double y, double width, double height, const char *attributes);

/* Structs, so that they can be returned: "#rrggbb", and the attribute that fills with it. */
typedef struct {
    char text[24];
} SvgPaint;
SvgPaint svg_rgb(Rgb colour);
SvgPaint svg_fill(Rgb colour);

/* For series 0, 1, 2...: Okabe and Ito's colours, which colour-blind readers can tell apart. */
const char *svg_colour(size_t series);

/* The smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
double svg_tick_step(double least);

#endif
