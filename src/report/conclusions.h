/* A comparison in plain sentences. */
#ifndef FOGPATH_REPORT_CONCLUSIONS_H
#define FOGPATH_REPORT_CONCLUSIONS_H

#include "base/phrase.h"
#include "lab/comparison.h"

/* How a later variant did against the first. Some map must have been measured. */
Phrase conclusion_on_variant(const Comparison *comparison, size_t variant);

/* Which maps the numbers rest on, and which were left out. */
Phrase conclusion_on_maps(const Comparison *comparison);

#endif
