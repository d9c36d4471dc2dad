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

/* Runs the program on a map, which the attempt takes over, and judges it. Any thread may call this,
 * but attempts that run at the same time need different numbers. Returns NULL on a failure that is
 * ours and not the program's. */
Attempt *attempt_make(const Exam *exam, Map *map, size_t number, Error *error);
void attempt_free(Attempt *attempt);

/* Says how a program crashed or why it was ended. It is empty for any other program. */
Phrase attempt_mishap(const Attempt *attempt);

/* Whether the first map would be easier to check by hand: it is smaller, or else has fewer walls,
 * or else has its endpoints closer together. */
bool map_is_simpler(const Map *a, const Map *b);

#endif
