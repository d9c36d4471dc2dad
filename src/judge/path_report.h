/* A path's verdict, for people and for scripts. */
#ifndef FOGPATH_JUDGE_PATH_REPORT_H
#define FOGPATH_JUDGE_PATH_REPORT_H

#include "judge/path_verdict.h"

void verdict_print(FILE *out, const Verdict *verdict);

/* Adds the verdict's fields, with the first fault. */
void verdict_record(Record *record, const Verdict *verdict);

#endif
