/* The outcome of one run, and its row in JSON or CSV. */
#ifndef FOGPATH_LAB_RESULT_H
#define FOGPATH_LAB_RESULT_H

#include "base/record.h"
#include "lab/measure.h"

typedef struct {
    const char *map; /* borrowed */
    int32_t width, height;
    uint64_t walls, known_walls;
    Spec spec;
    Point start, goal; /* numbered like the file */
    Metrics metrics;
    bool reached, has_optimal;
    double optimal; /* the least cost; INFINITY if there is no path */

    /* Another program's own figures, borrowed, with one for each Measure and NAN for those that it
     * lacks. Then only `map` and `reached` mean anything besides. NULL in our own runs. */
    const double *reported;
} Result;

/* The run must have ended. Counting the walls is a pass over the map, so the caller does that. */
Result result_of(const Run *run, uint64_t walls);

/* Cost over optimum: 1 when both are 0, and NAN if the goal was not reached. */
double result_ratio(const Result *result);

/* Whether terrain made its cost differ from its length. */
bool result_is_priced(const Result *result);

/* Returns one measure of a run that reached its goal, or NAN if the result does not have it. */
double measure_of(Measure measure, const Result *result);

/* Adds the result's fields, except the newer counters. The caller may then add its own. */
void result_record(Record *record, const Result *result);

/* Adds the newer counters. Call it after the other fields, so that no released column moves. */
void result_record_newer(Record *record, const Result *result);

#endif
