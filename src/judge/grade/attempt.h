/* One run of another program on one map, and the verdict on it. */
#ifndef FOGPATH_JUDGE_GRADE_ATTEMPT_H
#define FOGPATH_JUDGE_GRADE_ATTEMPT_H

#include "judge/grade/exam.h"

typedef struct {
    Map map;
    bool solvable; /* the map has a path */
    FILE *output;  /* NULL after a pass, when it is of no more use */
    ProgramRun run;
    Cause mishap;          /* what is held against the way in which it ended, or CAUSE_NONE */
    Diagnosis diagnosis;   /* of the output alone */
    bool output_is_faulty; /* apart from how the program ended */
    Ruling ruling;         /* on both */
    Causes causes;         /* of both; an undecided run has none, or CAUSE_UNREADABLE */
} Attempt;

/* Takes the map over. Attempts that run at the same time need different numbers. NULL on failure,
 * which is ours and not the program's. From any thread. */
Attempt *attempt_make(const Exam *exam, Map *map, size_t number, Error *error);
void attempt_free(Attempt *attempt);

/* Of a program that crashed or did not end, such as "it was ended after 10 s"; otherwise empty. */
Phrase attempt_mishap(const Attempt *attempt);

/* Whether one would be easier to check by hand. */
bool map_is_simpler(const Map *a, const Map *b);

#endif
