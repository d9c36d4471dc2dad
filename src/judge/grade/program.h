/* Running another program on a map, within limits. This is no sandbox. */
#ifndef FOGPATH_JUDGE_GRADE_PROGRAM_H
#define FOGPATH_JUDGE_GRADE_PROGRAM_H

#include "base/error.h"

#include <stdint.h>
#include <stdio.h>

typedef struct {
    const char *const *words; /* in which {} stands for the map's file */
    size_t word_count;
    double timeout;             /* in seconds */
    bool (*is_cancelled)(void); /* asked from any thread */
} Program;

typedef enum { ENDS_BY_EXIT, ENDS_BY_SIGNAL, ENDS_BY_TIMEOUT, ENDS_BY_FLOOD, ENDS_BY_CANCEL } Ends;

enum { COMPLAINT_SIZE = 1024 };

typedef struct {
    Ends ends;
    int code; /* the exit status, or the signal */
    double seconds;
    uint64_t whole_lines_size;      /* of its output, up to the last newline */
    char complaint[COMPLAINT_SIZE]; /* the end of its standard error */
} ProgramRun;

/* Copies up to `most_bytes` of its output to `out`. However it ends, nothing is left of its process
 * group. False if it could not be started, or its output not be kept. From any thread. */
bool program_run(const Program *program, const char *map_file, uint64_t most_bytes, FILE *out,
                 ProgramRun *run, Error *error);

#endif
