/* A program's grade, for people. */
#ifndef FOGPATH_JUDGE_GRADE_GRADE_TEXT_H
#define FOGPATH_JUDGE_GRADE_GRADE_TEXT_H

#include "judge/grade/grade.h"

/* The counts, causes and score, which are known before the shrinking; then the rest. */
void grade_print_score(FILE *out, const Grade *grade);
void grade_print_smallest(FILE *out, const Grade *grade);

/* The whole of it for a student to read, with each line of the rubric. */
void grade_print_feedback(FILE *out, const Grade *grade);

/* The last lines that a program or a build has printed, under a title. Nothing, if there are none.
 */
void grade_print_complaint(FILE *out, const char *title, const char *complaint);

/* Why a line of the rubric was not earned; empty if it was. */
Phrase grade_remark(const Grade *grade, RubricLine line);

#endif
