/* What the studies of one command came to, kept for the pages that are written at the end. */
#ifndef FOGPATH_REPORT_REPORT_H
#define FOGPATH_REPORT_REPORT_H

#include "lab/comparison.h"
#include "lab/footprint.h"

/* `Report report = {0};` is empty and ready. */
typedef struct {
    Comparison **comparisons;
    size_t count, capacity;
    bool has_memory;
    MemoryResults memory;
} Report;

/* Takes the comparison over, even if it fails. */
bool report_add(Report *report, Comparison *comparison, Error *error);
void report_free(Report *report);

/* What is shown as one: a study, or all the values of a sweep. Never empty. */
typedef struct {
    const Comparison *const *at;
    size_t count;
} ReportSection;

/* Returns the section that begins with this comparison. */
ReportSection report_section(const Report *report, size_t first);

static inline const Study *section_study(ReportSection section) {
    return &section.at[0]->study;
}

double section_largest_mean(ReportSection section, Measure measure);

/* Whether a measure is known, and says something in these worlds that no other does. */
bool section_shows(ReportSection section, Measure measure);

#endif
