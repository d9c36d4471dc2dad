/* A plot's axis. */
#include "report/plots/axis.h"

#include "base/numeral.h"
#include "render/svg.h"

#include <math.h>

enum { STEPS_WANTED = 4, LOG_SPREAD = 30, NUMBER_GAP = 5 };

/* A narrower range, as a share of its top, is rounding error. */
static const double NARROWEST = 1e-6;

PlotAxis axis_linear(double min, double max, double from, double to) {
    if (max - min <= NARROWEST * max) {
        min = fmax(0, min * 0.99);
        max = fmax(max * 1.01, min + 0.01);
    }
    const double step = svg_tick_step((max - min) / STEPS_WANTED);
    const double slack = 1e-9; /* so that 1 - 1e-16 does not add a step */
    return (PlotAxis){
        from, to, false, step * floor(min / step + slack), step * ceil(max / step - slack), step};
}

PlotAxis axis_for(double min, double max, double from, double to) {
    if (min <= 0 || max <= LOG_SPREAD * min)
        return axis_linear(min, max, from, to);
    const double low = floor(log10(min));
    const double high = ceil(log10(max));
    return (PlotAxis){from, to, true, low, high, ceil((high - low) / (STEPS_WANTED + 1))};
}

static double pixel_of(const PlotAxis *axis, double place) {
    const double share = (place - axis->low) / (axis->high - axis->low);
    return axis->from + (axis->to - axis->from) * fmin(fmax(share, 0), 1);
}

double axis_pixel(const PlotAxis *axis, double value) {
    return pixel_of(axis, axis->logarithmic ? log10(fmax(value, 0)) : value);
}

/* Large numbers are shortened, as in 200k, so that neighbours do not touch. All the numbers of a
 * linear axis take the unit that suits its top. */
static Numeral number_at(const PlotAxis *axis, double place) {
    const double value = axis->logarithmic ? pow(10, place) : place;
    if (value == 0)
        return numeral(value, 0);
    const double size = axis->logarithmic ? value : axis->high;
    const double least_in_thousands = axis->logarithmic ? 1e3 : 1e4;
    double unit = 1;
    const char *suffix = "";
    if (size >= 1e6) {
        unit = 1e6;
        suffix = "M";
    } else if (size >= least_in_thousands) {
        unit = 1e3;
        suffix = "k";
    }

    /* There must be enough decimals to tell a number from its neighbours. */
    const double grain = axis->logarithmic ? value : axis->step;
    const int decimals = (int)fmax(0, ceil(-log10(grain / unit) - 1e-9));
    Numeral number = {""};
    snprintf(number.text, sizeof number.text, "%.30s%s", numeral(value / unit, decimals).text,
             suffix);
    return number;
}

static int step_count(const PlotAxis *axis) {
    return (int)floor((axis->high - axis->low) / axis->step + 0.01);
}

void axis_draw_across(const Canvas *canvas, const PlotAxis *axis, double top, double bottom) {
    for (int i = 0; i <= step_count(axis); i++) {
        const double place = axis->low + i * axis->step;
        const double x = pixel_of(axis, place);
        canvas_segment(canvas, (Spot){x, top}, (Spot){x, bottom + 3}, (Pen){INK_GRID, 1, 0});
        canvas->text(canvas, (Spot){x, bottom + TEXT_SIZE + 1}, TEXT_FAINT, ALIGN_CENTRE,
                     number_at(axis, place).text);
    }
    canvas_segment(canvas, (Spot){axis->from, bottom}, (Spot){axis->to, bottom},
                   (Pen){INK_FAINT, 1, 0});
}

void axis_draw_up(const Canvas *canvas, const PlotAxis *axis, double left, double right) {
    for (int i = 0; i <= step_count(axis); i++) {
        const double place = axis->low + i * axis->step;
        const double y = pixel_of(axis, place);
        canvas_segment(canvas, (Spot){left, y}, (Spot){right, y}, (Pen){INK_GRID, 1, 0});
        canvas->text(canvas, (Spot){left - NUMBER_GAP, y}, TEXT_FAINT, ALIGN_RIGHT,
                     number_at(axis, place).text);
    }
}

void axis_draw_title(const Canvas *canvas, const PlotAxis *axis, const char *title) {
    canvas->text(canvas, (Spot){0, TEXT_SIZE}, TEXT_TITLE, ALIGN_LEFT, title);
    if (axis->logarithmic)
        canvas->text(canvas, (Spot){canvas->width, TEXT_SIZE}, TEXT_FAINT, ALIGN_RIGHT,
                     "log scale");
}
