/* A program's grade, for scripts. */
#ifndef FOGPATH_JUDGE_GRADE_GRADE_RECORD_H
#define FOGPATH_JUDGE_GRADE_GRADE_RECORD_H

#include "judge/grade/grade.h"

/* Each writes a whole record, on one line. */
void grade_record(FILE *out, RecordStyle style, const Grade *grade);
void attempt_record(FILE *out, RecordStyle style, const Attempt *attempt);

/* Writes Gradescope's results.json, on one line. False when memory runs out. */
bool grade_write_gradescope(FILE *out, const Grade *grade);

#endif
