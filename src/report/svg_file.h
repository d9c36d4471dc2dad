/* A report's pictures as SVG files. */
#ifndef FOGPATH_REPORT_SVG_FILE_H
#define FOGPATH_REPORT_SVG_FILE_H

#include "report/report.h"

/* Every plot, one under another. */
void svg_file_plots(FILE *out, const Report *report);

/* The example that explains a study, which must have one. */
bool svg_file_has_example(const Study *study);
void svg_file_example(FILE *out, const Study *study);

#endif
