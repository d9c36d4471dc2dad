/* Starting another program, in the warden's care. This is no sandbox. */
#ifndef FOGPATH_JUDGE_GRADE_LAUNCH_H
#define FOGPATH_JUDGE_GRADE_LAUNCH_H

#include "judge/grade/warden.h"

typedef struct {
    char *const *words; /* a NULL ends them */
    const char *folder; /* its working folder; NULL for ours */
    const char *input;  /* the file for its standard input, as an absolute path */
    double timeout;     /* in seconds */
    Warden *warden;
} Launch;

enum { PIPE_OUTPUT, PIPE_ERRORS, PIPE_COUNT };

typedef struct {
    pid_t pid;             /* also the number of its process group */
    int pipes[PIPE_COUNT]; /* for the caller to read and close */
    double began;          /* by clock_seconds */
} Launched;

typedef enum {
    LAUNCH_STARTED,
    LAUNCH_UNFIT, /* the program is missing, or is none that can be run */
    LAUNCH_FAILED /* the system has no room for another process */
} LaunchResult;

/* Unless it has started, the error says why not. From any thread. */
LaunchResult launch_program(const Launch *launch, Launched *launched, Error *error);

#endif
