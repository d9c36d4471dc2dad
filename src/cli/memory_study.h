/* Setting up and running `fogpath experiment memory`. */
#ifndef FOGPATH_CLI_MEMORY_STUDY_H
#define FOGPATH_CLI_MEMORY_STUDY_H

#include "cli/study_runner.h"
#include "cli/study_variants.h"

typedef struct {
    Study study;
    bool named[MOST_VARIANTS]; /* with -a, and so to be run on large worlds however slow it is */
} MemoryStudy;

bool memory_study_plan(const StudyRunner *runner, LongOptions *options, MemoryStudy *memory,
                       Error *error);
void memory_study_run(StudyRunner *runner, const MemoryStudy *memory);

#endif
