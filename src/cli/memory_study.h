/* Setting up and running `fogpath experiment memory`. */
#ifndef FOGPATH_CLI_MEMORY_STUDY_H
#define FOGPATH_CLI_MEMORY_STUDY_H

#include "cli/study_runner.h"

#define MEMORY_NAME "memory"
#define MEMORY_TITLE "Bytes a cell, and the largest world in 4 MiB"

typedef struct {
    Study study;
    ProbeKind last[MOST_VARIANTS]; /* how far each variant is taken */
} MemoryStudy;

bool memory_study_plan(const StudyRunner *runner, MemoryStudy *memory, Error *error);
void memory_study_run(StudyRunner *runner, const MemoryStudy *memory);

#endif
