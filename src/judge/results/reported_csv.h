/* Another program's results in CSV. */
#ifndef FOGPATH_JUDGE_RESULTS_REPORTED_CSV_H
#define FOGPATH_JUDGE_RESULTS_REPORTED_CSV_H

#include "judge/results/reported.h"

/* Whether some line names a column of maps and one of figures, and is not the header of our own
 * rows, which say much more. */
bool reported_csv_has_header(Span text);

/* Adds the runs under that header. `name` is for errors. */
bool reported_read_csv(const char *name, Span text, Reported *reported, Error *error);

#endif
