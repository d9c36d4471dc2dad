/* Results in plain sentences. */
#ifndef FOGPATH_REPORT_CONCLUSIONS_H
#define FOGPATH_REPORT_CONCLUSIONS_H

#include "report/labels.h"
#include "report/report.h"

/* How a variant did against its baseline, time aside. Some map must have been measured. Only the
 * `first` of several sentences counts the maps. */
Phrase conclusion_on_pair(const Comparison *comparison, Pair pair, Naming naming, bool first);

/* The same for time, `alone` or to follow that sentence. It is "" unless the time differs or the
 * study asks about it. */
Phrase conclusion_on_time(const Comparison *comparison, Pair pair, Naming naming, bool alone);

/* Which maps the numbers rest on, and which were left out. */
Phrase conclusion_on_maps(const Comparison *comparison);

/* The study's focus, with cost in the place of length where they differ. */
Measure conclusion_focus(ReportSection section, size_t index);

/* "expansions", "moves". */
const char *conclusion_noun(Measure measure, const Spec *spec);

#endif
