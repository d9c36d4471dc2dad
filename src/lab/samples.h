/* A study's measurements, map by map.
 *
 * Ranks and quartiles need every value, so the values wait in a temporary file: a batch's memory
 * does not grow as it goes. They wait in blocks of columns, so that one can be read alone. */
#ifndef FOGPATH_LAB_SAMPLES_H
#define FOGPATH_LAB_SAMPLES_H

#include "lab/study.h"

/* Only maps on which every variant reached the goal are measured, so that all pairs are whole. */
typedef struct {
    size_t measured;
    size_t priced;      /* of those, with terrain that made some cost differ from its length */
    size_t unreachable; /* for some variant, or for all */
    size_t disputed;    /* of those, reached by another variant */
    char examples[STUDY_TEXT_SIZE]; /* the names of the first few unreachable ones */
} MapCounts;

typedef struct {
    FILE *file;
    size_t variant_count;
    double *block; /* the latest maps' values, a column for each variant and measure */
    MapCounts tally;
} Samples;

bool samples_open(Samples *samples, size_t variant_count, Error *error);
void samples_close(Samples *samples);

/* Adds one map's results, one for each variant. A failure to store them shows in samples_read. */
void samples_add(Samples *samples, const Result *results);

/* Fills `values` with one for each map measured. Call it only after the last add. */
bool samples_read(Samples *samples, size_t variant, Measure measure, double *values, Error *error);

#endif
