/* The submissions of a class, and what is kept of each one's grade. */
#ifndef FOGPATH_CLI_GRADE_COHORT_H
#define FOGPATH_CLI_GRADE_COHORT_H

#include "judge/grade/grade.h"

typedef struct {
    char *name;
    bool is_graded; /* and so has all that follows */
    Ruling ruling;
    Marks marks;
    Causes causes;
    size_t passed, tried;
    bool has_started;
    char *printed; /* its record for standard output; NULL if that is text */
    char *csv;     /* its row of grades.csv */
} Submission;

typedef struct {
    Submission *list;
    size_t count, capacity;
} Cohort;

/* Lists the files and folders in `folder` in order of name, without hidden ones and without the
 * folder `output`, which may be NULL. Free the cohort in either case. */
bool cohort_list(Cohort *cohort, const char *folder, const char *output, Error *error);
void cohort_free(Cohort *cohort);

/* What went wrong, in a few words; empty for a correct submission. */
Phrase submission_remark(const Submission *submission);

/* A cause, and how many submissions have it. */
typedef struct {
    Cause cause;
    size_t count;
} Mistake;

typedef struct {
    size_t correct, faulty, to_review, scored;
    double mean, median;           /* of the scores; NAN if there are none */
    Mistake mistakes[CAUSE_COUNT]; /* the commonest first */
    size_t mistake_count;
} CohortSummary;

CohortSummary cohort_summary(const Cohort *cohort);

/* The counts and the usual score, as sentences. */
Phrase cohort_headline(const Cohort *cohort, const CohortSummary *summary);

#endif
