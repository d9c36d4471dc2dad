/* The quantities that a study compares. Some of them are counters, which a run keeps as it goes.
 *
 * Whatever prints, saves or reads a counter takes it from the table in measure.c. To add one, count
 * it in a uint64_t of Metrics, name it at the end of Measure, and give it a row there. */
#ifndef FOGPATH_LAB_MEASURE_H
#define FOGPATH_LAB_MEASURE_H

#include "base/numeral.h"
#include "sim/run.h"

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

/* Scripts rely on the place of each column. So every layout keeps the early counters where they
 * have always been, and puts any newer ones after all else. */
enum { EARLY_COUNTER_COUNT = 6 };
#define FIRST_NEWER_COUNTER ((Measure)(MEASURE_SECONDS + 1))

/* Lists the early counters in the order of a result's record. */
extern const Measure EARLY_COUNTERS[EARLY_COUNTER_COUNT];

typedef enum { SCOPE_ALL, SCOPE_AGENT, SCOPE_VERTICES } CounterScope;

typedef struct {
    size_t offset;         /* of its uint64_t in Metrics */
    CounterScope scope;    /* where it is worth a place in a line of text */
    const char *label;     /* beside its value */
    const char *heading;   /* over its column in a table of runs */
    int width;             /* of that column */
    const char *on_screen; /* its label in the stats pane; a shorter one may follow a bar */
} CounterInfo;

typedef struct {
    const char *name;  /* in CSV and JSON */
    const char *title; /* for readers, who see each value times `scale` */
    const char *brief; /* over a column */
    double scale;
    int decimals;        /* the most worth showing */
    CounterInfo counter; /* all zero unless the measure is a counter */
} MeasureInfo;

const MeasureInfo *measure_info(Measure measure);

/* Writes a value for readers, with the decimals that suit the largest value beside it. */
Numeral measure_numeral(Measure measure, double value, double largest);

bool measure_is_counter(Measure measure);

/* These take only a measure that is a counter. */
const CounterInfo *counter_info(Measure counter);
bool counter_applies(Measure counter, const World *world);
uint64_t counter_get(const Metrics *metrics, Measure counter);
void counter_set(Metrics *metrics, Measure counter, uint64_t value);

#endif
