/* A search that plays a trace, right or wrong, over the open list that its lines imply. */
#ifndef FOGPATH_JUDGE_TRACE_PLAYBACK_H
#define FOGPATH_JUDGE_TRACE_PLAYBACK_H

#include "formats/path/trace_file.h"
#include "judge/trace/policy.h"

/* The algorithm comes first, so that a search can find the rest from its spec. */
typedef struct {
    Algorithm algorithm;
    Policy policy;
    TraceFile *trace;
    uint64_t events; /* how many to play */
    Path path;       /* the closing one, or empty */
    bool path_is_legal;
    bool walks_path; /* in the fog: nothing but that path shows where the agent went */
} Recording;

/* The name and the trace must outlive it. Its owner fills in the rest. */
void recording_init(Recording *recording, const char *name, const Policy *policy, TraceFile *trace);

#endif
