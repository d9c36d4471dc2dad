/* Another program's results in JSON. */
#ifndef FOGPATH_JUDGE_RESULTS_REPORTED_JSON_H
#define FOGPATH_JUDGE_RESULTS_REPORTED_JSON_H

#include "judge/results/reported.h"

/* Adds the runs in one value, or in several that follow each other. `name` is for errors. */
bool reported_read_json(const char *name, Span text, Reported *reported, Error *error);

#endif
