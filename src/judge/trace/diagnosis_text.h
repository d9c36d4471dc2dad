/* A diagnosis, for people and for scripts. */
#ifndef FOGPATH_JUDGE_TRACE_DIAGNOSIS_TEXT_H
#define FOGPATH_JUDGE_TRACE_DIAGNOSIS_TEXT_H

#include "judge/trace/diagnosis.h"

/* Prints all of a diagnosis but its headline. With `wrap` it comes in indented lines for a
 * terminal, and with the picture. Otherwise each paragraph is one line. */
void diagnosis_explain(FILE *out, const Diagnosis *diagnosis, bool wrap);

/* Prints words such as "a faulty run of A*: wrong-order", without a newline. */
void diagnosis_headline(FILE *out, const Diagnosis *diagnosis);

/* Adds its fields. */
void diagnosis_record(Record *record, const Diagnosis *diagnosis);

/* Prints a paragraph, indented and broken into lines that fit a terminal. */
void print_paragraph(FILE *out, const char *text);

#endif
