/* All that is known of one program once it has been tried. */
#ifndef FOGPATH_JUDGE_GRADE_GRADE_H
#define FOGPATH_JUDGE_GRADE_GRADE_H

#include "judge/grade/rubric.h"

typedef enum {
    HINDRANCE_NONE,
    HINDRANCE_ITS_OWN, /* it does not build, or does not start */
    HINDRANCE_OURS     /* such as a full disk */
} Hindrance;

typedef struct {
    const Exam *exam;
    Hindrance hindrance;            /* that kept it from being tried */
    Error reason;                   /* for the hindrance */
    char build_log[COMPLAINT_SIZE]; /* the end of what a failed build printed */
    Score score;
    size_t skipped;
    Marks marks;
    const Attempt *smallest; /* a failure, or else an undecided run; NULL if there is neither */
    size_t shrinking_runs;
    Phrase replay; /* the command; empty if nothing was saved */
} Grade;

Ruling grade_ruling(const Grade *grade);

/* The causes of its failures, the commonest first. Not to start is to crash. */
Causes grade_causes(const Grade *grade);

#endif
