/* A plot's axis: its range, its scale and its ticks. */
#ifndef FOGPATH_REPORT_PLOTS_AXIS_H
#define FOGPATH_REPORT_PLOTS_AXIS_H

#include "report/page/canvas.h"

typedef struct {
    double from, to; /* the pixels of the low end and of the high */
    bool logarithmic;
    double low, high, step; /* powers of ten, if it is logarithmic */
} PlotAxis;

/* Round limits that take in the values from `min` to `max`, none of them below 0. */
PlotAxis axis_linear(double min, double max, double from, double to);

/* The same, on a logarithmic scale if the values span a wide range. */
PlotAxis axis_for(double min, double max, double from, double to);

double axis_pixel(const PlotAxis *axis, double value);

/* Grid lines across the plot, and the numbers under it or at its left. */
void axis_draw_across(const Canvas *canvas, const PlotAxis *axis, double top, double bottom);
void axis_draw_up(const Canvas *canvas, const PlotAxis *axis, double left, double right);

/* A panel's first line: the title, and whether the axis is logarithmic. */
void axis_draw_title(const Canvas *canvas, const PlotAxis *axis, const char *title);

#endif
