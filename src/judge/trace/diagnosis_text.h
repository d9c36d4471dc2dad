/* A diagnosis, for people and for scripts. */
#ifndef FOGPATH_JUDGE_TRACE_DIAGNOSIS_TEXT_H
#define FOGPATH_JUDGE_TRACE_DIAGNOSIS_TEXT_H

#include "judge/trace/diagnosis.h"

/* All but the causes' names. With `wrap`, in indented lines for a terminal and with the picture;
 * without, in one line for each paragraph. */
void diagnosis_explain(FILE *out, const Diagnosis *diagnosis, bool wrap);

/* "faulty run of A*: wrong-order", without a newline. */
void diagnosis_headline(FILE *out, const Diagnosis *diagnosis);

/* Adds its fields. */
void diagnosis_record(Record *record, const Diagnosis *diagnosis);

/* A paragraph, indented and broken into lines that fit a terminal. */
void print_paragraph(FILE *out, const char *text);

#endif
