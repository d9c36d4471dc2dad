/* Making a failure small enough to check by hand. */
#ifndef FOGPATH_JUDGE_GRADE_SHRINK_H
#define FOGPATH_JUDGE_GRADE_SHRINK_H

#include "judge/grade/attempt.h"

typedef struct {
    Attempt *smallest;    /* a failure; replaced by each simpler one with the same first cause */
    double usual_seconds; /* the longest that the program has needed for a map; 0 if not known */
    void (*progress)(const Map *smallest, size_t runs); /* may be NULL */
    size_t runs;
} Shrinking;

/* Shrinks the failure until nothing helps, or for some hundreds of runs or two minutes. */
bool shrink(const Exam *exam, Shrinking *shrinking, Error *error);

#endif
