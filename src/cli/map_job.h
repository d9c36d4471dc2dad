/* One map's work on a thread, kept until its turn to be told. */
#ifndef FOGPATH_CLI_MAP_JOB_H
#define FOGPATH_CLI_MAP_JOB_H

#include "cli/jobs.h"
#include "lab/study.h"

typedef struct {
    bool ok;
    Map map;
    Notice notice, moved; /* about the file, and about an endpoint that a run had to move */
    Error error;
    Result results[MOST_VARIANTS];
    Path path;
} MapJob;

/* Says its notices, on a line that the progress bar has left. */
void map_job_tell(const MapJob *job, Jobs *jobs);
void map_job_free(MapJob *job);

#endif
