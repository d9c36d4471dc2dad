/* A comparison in JSON or CSV: for each measure, a record of each variant and further pair. */
#ifndef FOGPATH_REPORT_SUMMARY_RECORDS_H
#define FOGPATH_REPORT_SUMMARY_RECORDS_H

#include "lab/comparison.h"

/* RECORD_CSV_HEADER writes the one line of names. */
void summary_write(FILE *out, RecordStyle style, const Comparison *comparison);

#endif
