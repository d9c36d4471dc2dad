/* Running a study's variants on one map. */
#ifndef FOGPATH_LAB_TRIAL_H
#define FOGPATH_LAB_TRIAL_H

#include "lab/study.h"

/* Asked now and then during long work. Once it says true, the work fails. */
typedef bool StopTest(void);

/* Takes a run to its end, or only until its peak passes `most_bytes`, and gives the
 * processor time that it took. */
bool trial_finish(Run *run, size_t most_bytes, StopTest *stop, double *seconds, Error *error);

/* A result for each variant, with its optimum. They borrow the map's name. The notice is for
 * an endpoint that some variant had to move. */
bool trial_run(const Study *study, const Map *map, size_t map_number, StopTest *stop,
               Result *results, Notice *notice, Error *error);

#endif
