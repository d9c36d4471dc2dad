/* All that there is to say of a path from another program, and the ways to print it. */
#ifndef FOGPATH_JUDGE_PATH_VERDICT_H
#define FOGPATH_JUDGE_PATH_VERDICT_H

#include "base/record.h"
#include "judge/path_hint.h"
#include "search/spec.h"

/* What the paths on one map are measured against. */
typedef struct {
    Rules rules;
    double optimal;      /* INFINITY if there is no path */
    double grid_optimal; /* along grid edges; NAN until an any-angle verdict needs it */
} Standard;

typedef struct {
    const char *file; /* borrowed */
    Standard standard;
    size_t points;
    double length;
    bool on_grid; /* a legal any-angle path that keeps to grid edges */
    Faults faults;
    char hint[HINT_SIZE];
} Verdict;

/* The map must outlive the standard and its verdicts. */
bool standard_init(Standard *standard, const Map *map, const Spec *spec, Error *error);

bool verdict_of(Standard *standard, const char *file, const Path *written, Reading reading,
                Verdict *verdict, Error *error);

void verdict_print(FILE *out, const Verdict *verdict);

/* Adds the verdict's fields, with the first fault. */
void verdict_record(Record *record, const Verdict *verdict);

#endif
