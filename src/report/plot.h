/* A comparison as an SVG plot of the spread of its main measures. */
#ifndef FOGPATH_REPORT_PLOT_H
#define FOGPATH_REPORT_PLOT_H

#include "lab/comparison.h"

void plot_write(FILE *out, const Comparison *comparison);

#endif
