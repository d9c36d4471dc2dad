/* A score out of 100, from a few things that a program either does or does not do.
 *
 * A line of the rubric is lost by a fault on any map. Counting maps instead would reward a wrong
 * program for every map that is too easy to show its fault. */
#ifndef FOGPATH_JUDGE_GRADE_RUBRIC_H
#define FOGPATH_JUDGE_GRADE_RUBRIC_H

#include "judge/grade/score.h"

typedef enum {
    RUBRIC_MOVES,
    RUBRIC_ANSWER,
    RUBRIC_SENSING,
    RUBRIC_SHORTEST,
    RUBRIC_ORDER,
    RUBRIC_TIES,
    RUBRIC_COUNT
} RubricLine;

/* A line has a name such as "ties", and a meaning that finishes the sentence "The program ...". */
const char *rubric_name(RubricLine line);
const char *rubric_meaning(RubricLine line);

typedef struct {
    double weights[RUBRIC_COUNT];
    unsigned applying; /* a bit for each line that means something for the algorithm */
} Rubric;

/* The usual weights, for programs that claim this SPEC on maps like this one. */
Rubric rubric_default(const Spec *claimed, const Map *map);

/* Changes the weights that a list such as "ties=0,sensing=40" names. */
bool rubric_parse(const char *text, Rubric *rubric, Error *error);

typedef enum {
    CREDIT_ABSENT, /* the line has no weight, or means nothing for this algorithm */
    CREDIT_EARNED,
    CREDIT_LOST,
    CREDIT_UNKNOWN /* the output does not show it; the other lines share its points */
} Credit;

typedef struct {
    Credit credits[RUBRIC_COUNT];
    Cause lost_to[RUBRIC_COUNT]; /* CAUSE_NONE if it went with all the others */
    double worth[RUBRIC_COUNT];  /* out of 100 */
    double score;                /* NAN if too little could be decided */
    const char *forfeit;         /* why every line is lost; or NULL */
    const char *review;          /* why a person should look at the program; or NULL */
} Marks;

/* The marks for a program's runs. `cut_short` says that maps with a path were left untried. */
Marks marks_award(const Rubric *rubric, const Score *score, bool cut_short);

/* The marks for a program that never ran: 0 through its own fault, and otherwise no score. */
Marks marks_without_runs(const Rubric *rubric, bool is_at_fault);

/* The points of one line; NAN unless it is earned or lost. */
double marks_points(const Marks *marks, RubricLine line);

#endif
