/* The outcome of one run, and its row in JSON or CSV. */
#ifndef FOGPATH_LAB_RESULT_H
#define FOGPATH_LAB_RESULT_H

#include "base/record.h"
#include "sim/run.h"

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

/* Of a run that has ended. Counting the walls is a pass over the map, so the caller brings it. */
Result result_of(const Run *run, uint64_t walls);

/* Cost over optimum: 1 when both are 0, and NAN if the goal was not reached. */
double result_ratio(const Result *result);

/* Whether terrain made its cost differ from its length. */
bool result_is_priced(const Result *result);

/* Adds the result's fields; the caller may add more before record_end. */
void result_record(Record *record, const Result *result);

#endif
