/* The quantities that a study compares. */
#ifndef FOGPATH_LAB_MEASURE_H
#define FOGPATH_LAB_MEASURE_H

#include "base/numeral.h"
#include "lab/result.h"

typedef enum {
    MEASURE_EXPANDED,
    MEASURE_EXPANDED_PER_SEARCH,
    MEASURE_GENERATED,
    MEASURE_GENERATED_PER_SEARCH,
    MEASURE_SEARCHES,
    MEASURE_REEXPANDED,
    MEASURE_SIGHT_CHECKS,
    MEASURE_TURNS,
    MEASURE_LENGTH,
    MEASURE_COST,
    MEASURE_OPTIMAL,
    MEASURE_RATIO,
    MEASURE_SECONDS,
    MEASURE_COUNT
} Measure;

typedef struct {
    const char *name;  /* in CSV and JSON */
    const char *title; /* for readers, who see each value times `scale` */
    const char *brief; /* over a column */
    double scale;
    int decimals; /* the most worth showing */
} MeasureInfo;

const MeasureInfo *measure_info(Measure measure);

/* For readers, with the decimals that suit the largest value beside it. */
Numeral measure_numeral(Measure measure, double value, double largest);

/* Of a run that reached its goal. NAN if the result does not say. */
double measure_of(Measure measure, const Result *result);

#endif
