/* What every canvas draws in the same way. */
#include "report/page/canvas.h"

#include "render/svg.h"

#include <math.h>
#include <stdlib.h>

Ink ink_of_series(size_t series) {
    return (Ink)strtoul(svg_colour(series) + 1, NULL, 16);
}

Ink ink_mix(Ink from, Ink to, double share) {
    Ink mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) { /* blue, green and red have a byte each */
        const uint8_t a = (uint8_t)(from >> shift), b = (uint8_t)(to >> shift);
        mixed |= (Ink)lround(a * (1 - share) + b * share) << shift;
    }
    return mixed;
}

void canvas_segment(const Canvas *canvas, Spot from, Spot to, Pen pen) {
    canvas->line(canvas, (Spot[]){from, to}, 2, pen);
}

void canvas_marker(const Canvas *canvas, Spot at, double radius, Ink ink) {
    canvas->dots(canvas, &at, 1, radius + 1, INK_PAPER);
    canvas->dots(canvas, &at, 1, radius, ink);
}

size_t canvas_letters(double width) {
    return (size_t)(2 * width / TEXT_SIZE);
}
