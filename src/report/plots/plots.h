/* The report's pictures. Each borrows its subject, and has a file to itself here. */
#ifndef FOGPATH_REPORT_PLOTS_PLOTS_H
#define FOGPATH_REPORT_PLOTS_PLOTS_H

#include "report/page/canvas.h"
#include "report/report.h"

/* spread.c: box plots of a study's main measures. */
Picture plot_spread(const Comparison *comparison);

/* lines.c: each measure of a sweep against the value. */
Picture plot_lines(const ReportSection *sweep);

/* bits.c: what the bits of a cell are spent on. */
Picture plot_bits(const MemoryResults *memory);

static inline Picture plot_section(const ReportSection *section) {
    return study_is_swept(section_study(*section)) ? plot_lines(section)
                                                   : plot_spread(section->at[0]);
}

#endif
