/* One run of another program on one map, and the verdict on it. */
#ifndef FOGPATH_JUDGE_GRADE_ATTEMPT_H
#define FOGPATH_JUDGE_GRADE_ATTEMPT_H

#include "judge/grade/program.h"
#include "judge/grade/shape.h"
#include "judge/trace/diagnosis.h"

/* What stays the same from one map to the next. */
typedef struct {
    Program program;
    Shape shape;
    Claim claim;
    const char *suffix; /* of the maps' files, such as ".txt" */
    char *folder;       /* that holds them */
} Exam;

/* Makes the folder, and removes it with whatever the program left there. */
bool exam_open(Exam *exam, Error *error);
void exam_close(Exam *exam);

typedef struct {
    Map map;
    FILE *output;
    ProgramRun run;
    Diagnosis diagnosis;
    bool output_is_faulty; /* apart from how the program ended */
    Causes causes;         /* of both; empty if it passed */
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
