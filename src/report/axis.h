/* A plot's horizontal axis: its range, its scale and its ticks. */
#ifndef FOGPATH_REPORT_AXIS_H
#define FOGPATH_REPORT_AXIS_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    double left, width; /* in pixels */
    bool logarithmic;
    double low, high, step; /* powers of ten, if it is logarithmic */
} Axis;

/* Round limits that take in the values from `min` to `max`, none of them below 0. */
Axis axis_for(double min, double max, double left, double width);

double axis_pixel(const Axis *axis, double value);

/* Grid lines from `top` to `bottom`, with the numbers and the title under them. */
void axis_draw(FILE *out, const Axis *axis, double top, double bottom, const char *title);

#endif
