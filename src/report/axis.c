/* A plot's horizontal axis. */
#include "report/axis.h"

#include "base/numeral.h"
#include "render/svg.h"

#include <math.h>

enum { STEPS_WANTED = 4, LOG_SPREAD = 30, TICK_SIZE = 11, TITLE_SIZE = 12, TICK_LENGTH = 4 };

/* A narrower range, as a share of its top, is rounding error. */
static const double NARROWEST = 1e-6;

Axis axis_for(double min, double max, double left, double width) {
    if (min > 0 && max > LOG_SPREAD * min) {
        const double low = floor(log10(min));
        const double high = ceil(log10(max));
        return (Axis){left, width, true, low, high, ceil((high - low) / (STEPS_WANTED + 1))};
    }
    if (max - min <= NARROWEST * fmax(max, 1)) {
        min = fmax(0, min * 0.99);
        max = fmax(max * 1.01, min + 0.01);
    }
    const double step = svg_tick_step((max - min) / STEPS_WANTED);
    const double slack = 1e-9; /* so that 1 - 1e-16 does not add a step */
    return (Axis){
        left, width, false, step * floor(min / step + slack), step * ceil(max / step - slack),
        step};
}

static double pixel_of(const Axis *axis, double place) {
    const double share = (place - axis->low) / (axis->high - axis->low);
    return axis->left + axis->width * fmin(fmax(share, 0), 1);
}

double axis_pixel(const Axis *axis, double value) {
    return pixel_of(axis, axis->logarithmic ? log10(fmax(value, 0)) : value);
}

/* Large numbers are shortened, as in 200k, so that neighbours do not touch. */
static void draw_number(FILE *out, const Axis *axis, double place, double y) {
    const double value = axis->logarithmic ? pow(10, place) : place;
    const double grain = axis->logarithmic ? value : axis->step;
    const double size = axis->logarithmic ? value : axis->high;
    const double unit = value == 0 ? 1 : size >= 1e6 ? 1e6 : size >= 1e4 ? 1e3 : 1;
    const int decimals = value == 0 ? 0 : (int)fmax(0, ceil(-log10(grain / unit) - 1e-9));
    char text[2 * sizeof(Numeral)];
    snprintf(text, sizeof text, "%s%s", numeral(value / unit, decimals).text,
             unit == 1e6   ? "M"
             : unit == 1e3 ? "k"
                           : "");
    svg_text(out, pixel_of(axis, place), y, TICK_SIZE, SVG_CENTRED, text);
}

void axis_draw(FILE *out, const Axis *axis, double top, double bottom, const char *title) {
    const int steps = (int)floor((axis->high - axis->low) / axis->step + 0.01);
    for (int i = 0; i <= steps; i++) {
        const double place = axis->low + i * axis->step;
        const double x = pixel_of(axis, place);
        svg_line(out, x, top, x, bottom, " stroke='#e0e0e0'");
        svg_line(out, x, bottom, x, bottom + TICK_LENGTH, " stroke='" SVG_INK "'");
        draw_number(out, axis, place, bottom + TICK_LENGTH + TICK_SIZE);
    }
    svg_line(out, axis->left, bottom, axis->left + axis->width, bottom, " stroke='" SVG_INK "'");
    char text[128];
    snprintf(text, sizeof text, "%s%s", title, axis->logarithmic ? ", log scale" : "");
    svg_text(out, axis->left + axis->width / 2, bottom + 3 * TITLE_SIZE, TITLE_SIZE, SVG_CENTRED,
             text);
}
