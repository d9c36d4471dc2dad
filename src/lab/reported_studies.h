/* The results that other programs report, put together as studies. */
#ifndef FOGPATH_LAB_REPORTED_STUDIES_H
#define FOGPATH_LAB_REPORTED_STUDIES_H

#include "judge/results/reported.h"
#include "lab/saved_studies.h"

typedef struct ReportedStudy ReportedStudy;

/* `ReportedStudies studies = {.command = ...};` is ready. */
typedef struct {
    ReportedStudy *studies;
    size_t count, capacity;
    const char *command;
} ReportedStudies;

/* Adds a file's runs as a study. They join the last study instead if they complete it: with other
 * maps for its variants, or as a file that has only one variant. `file` must outlive the studies.
 */
bool reported_studies_add(ReportedStudies *all, const char *file, const Reported *reported,
                          Error *error);
void reported_studies_free(ReportedStudies *all);

const Study *reported_study(const ReportedStudies *all, size_t index);

/* Visits once each map that has all its results, and names what is missing or doubled. The notice
 * names the measures that some runs lack. */
void reported_replay(const ReportedStudies *all, size_t index, MapVisitor *visit, void *context,
                     const Complaints *complaints, Notice *notice);

#endif
