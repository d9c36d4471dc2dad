/* Pictures made of small panels, drawn alike in SVG and in LaTeX. */
#ifndef FOGPATH_REPORT_PAGE_CANVAS_H
#define FOGPATH_REPORT_PAGE_CANVAS_H

#include "base/phrase.h"
#include "grid/point.h"

#include <stdbool.h>
#include <stdio.h>

typedef uint32_t Ink; /* 0xRRGGBB */
enum { INK_TEXT = 0x1a1a1a, INK_FAINT = 0x595959, INK_GRID = 0xe2e2e2, INK_PAPER = 0xffffff };

/* For variants 0, 1, 2... */
Ink ink_of_series(size_t series);

/* From `from` at a share of 0 to `to` at 1. */
Ink ink_mix(Ink from, Ink to, double share);

typedef struct {
    Ink ink;
    double width;
    double dash; /* the length of a dash, or 0 for a solid line */
} Pen;

typedef enum { TEXT_TITLE, TEXT_LABEL, TEXT_FAINT } TextKind;
typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

enum { TEXT_SIZE = 11 };

typedef struct Canvas Canvas;

/* One panel. Lengths are pixels, from its top left corner. */
struct Canvas {
    FILE *out;
    double width, height;
    void (*box)(const Canvas *canvas, Spot corner, Spot size, Ink ink);
    void (*line)(const Canvas *canvas, const Spot *spots, size_t count, Pen pen);
    void (*dots)(const Canvas *canvas, const Spot *spots, size_t count, double radius, Ink ink);

    /* at.y is the middle of the line. */
    void (*text)(const Canvas *canvas, Spot at, TextKind kind, Align align, const char *text);
};

void canvas_segment(const Canvas *canvas, Spot from, Spot to, Pen pen);

/* A dot with a white rim, to stand out from what is under it. */
void canvas_marker(const Canvas *canvas, Spot at, double radius, Ink ink);

/* How many characters of ordinary text fit in a width. The viewer chooses the font. */
size_t canvas_letters(double width);

/* A page sets the panels side by side, as many as fit, so each is drawn to be read alone. */
typedef struct {
    const void *subject;
    size_t panel_count;
    double height, height_per_width; /* a panel's is the first, and the second times its width */
    void (*draw)(const void *subject, size_t panel, const Canvas *canvas);
    Phrase caption;
    Phrase file; /* its name, if it is also a file beside the page */
} Picture;

static inline double picture_height(const Picture *picture, double width) {
    return picture->height + picture->height_per_width * width;
}

#endif
