/* Another program's results in CSV. */
#ifndef FOGPATH_JUDGE_RESULTS_REPORTED_CSV_H
#define FOGPATH_JUDGE_RESULTS_REPORTED_CSV_H

#include "judge/results/reported.h"

/* Our own saved rows have a header too, but they say much more and are read elsewhere. */
typedef enum { HEADER_ABSENT, HEADER_OURS, HEADER_REPORTED } ResultsHeader;

/* Looks for a line that names a column of maps and one of figures. */
ResultsHeader reported_csv_header(Span text);

/* Adds the runs under that header. `name` is for errors. */
bool reported_read_csv(const char *name, Span text, Reported *reported, Error *error);

#endif
