/* A program's grade, for people and for scripts. */
#ifndef FOGPATH_JUDGE_GRADE_GRADE_TEXT_H
#define FOGPATH_JUDGE_GRADE_GRADE_TEXT_H

#include "judge/grade/score.h"

typedef struct {
    const Exam *exam;
    const Score *score;
    size_t skipped;
    const Attempt *smallest; /* a failure, or else an undecided run; NULL if all passed */
    size_t shrinking_runs;
    Phrase replay; /* the command; empty if nothing was saved */
} Grade;

/* The counts and causes, which are known before the shrinking; then the rest. */
void grade_print_score(FILE *out, const Grade *grade);
void grade_print_smallest(FILE *out, const Grade *grade);

/* Each adds its fields. */
void grade_record(Record *record, const Grade *grade);
void attempt_record(Record *record, const Attempt *attempt);

#endif
