/* How a program is run on a map: its command, how the map reaches it, and what is kept of it. */
#ifndef FOGPATH_JUDGE_GRADE_EXAM_H
#define FOGPATH_JUDGE_GRADE_EXAM_H

#include "judge/grade/desks.h"
#include "judge/grade/invocation.h"
#include "judge/grade/program.h"
#include "judge/grade/shape.h"
#include "judge/trace/diagnosis.h"

/* What stays the same from one map to the next. */
typedef struct {
    Invocation invocation;
    double timeout;      /* in seconds */
    bool ignores_ending; /* a crash or a hang is no fault once the output has decided the run */
    MapShape shape;
    TraceClaim claim;
    const char *suffix; /* of the maps' files, such as ".txt" */

    const char *folder; /* that holds those files */
    Desks *desks;       /* NULL if the program runs in our own folder */
    unsigned threads;   /* how many runs, of any program, may share the room for output */
    Warden *warden;
    bool (*is_cancelled)(void); /* asked from any thread */
} Exam;

/* Runs the build at the first desk. False if the failure is ours and not the build's. */
bool exam_build(const Exam *exam, ProgramRun *run, Error *error);

/* Runs the program, and leaves in `output`, rewound, what is to be judged: all that it printed, or
 * the first lines if it seems endless. Runs at the same time need different numbers. False if the
 * failure is ours and not the program's. From any thread. */
bool exam_run(const Exam *exam, const Map *map, size_t number, FILE *output, ProgramRun *run,
              Error *error);

/* Cuts the output of a program that did not end down to its first lines, to save room. */
bool exam_keep_beginning(FILE *output, Error *error);

#endif
