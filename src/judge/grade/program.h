/* Running another program to its end, within limits of time and output. */
#ifndef FOGPATH_JUDGE_GRADE_PROGRAM_H
#define FOGPATH_JUDGE_GRADE_PROGRAM_H

#include "base/phrase.h"
#include "judge/grade/launch.h"

#include <stdint.h>
#include <stdio.h>

typedef struct {
    Launch launch;
    bool (*is_cancelled)(void); /* asked from any thread */
    uint64_t most_printed;      /* it is ended once it has printed more bytes than this */
    uint64_t most_kept;         /* bytes of its output; the rest are only counted */
    FILE *out;                  /* takes those; may be NULL if there are to be none */
} Errand;

typedef enum {
    ENDS_BY_EXIT,
    ENDS_BY_SIGNAL,
    ENDS_BY_TIMEOUT,
    ENDS_BY_FLOOD,
    ENDS_UNSTARTED /* the complaint says why */
} Ends;

enum { COMPLAINT_SIZE = 1024 };

typedef struct {
    Ends ends;
    int code; /* the exit status, or the signal */
    double seconds;
    uint64_t printed;               /* bytes on its standard output */
    bool was_held_up;               /* we were stopped meanwhile, so a timeout is not its fault */
    char complaint[COMPLAINT_SIZE]; /* the end of its standard error */
} ProgramRun;

/* However it ends, nothing is left of its process group. False if we were interrupted, or the
 * failure is ours and not the program's. From any thread. */
bool program_run(const Errand *errand, ProgramRun *run, Error *error);

/* How it ended, such as "it exited with status 3". */
Phrase program_ending(const ProgramRun *run);

/* Whether it had to be ended. */
static inline bool program_ran_on(const ProgramRun *run) {
    return run->ends == ENDS_BY_TIMEOUT || run->ends == ENDS_BY_FLOOD;
}

#endif
