/* Finding an experiment's explanation, and the remarks that its results bear out. */
#ifndef FOGPATH_REPORT_EXPLAIN_EXPLANATION_H
#define FOGPATH_REPORT_EXPLAIN_EXPLANATION_H

#include "report/explain/handouts.h"

/* In the order of the course. NULL past the end, or for a name that is not there. */
const Handout *handout_at(size_t index);
const ExperimentText *explanation_find(const char *experiment);

/* Those remarks of its experiment that hold, as a paragraph; perhaps "". */
Phrase explanation_remarks(const Comparison *comparison);

#endif
