/* Opening a trace that is to be judged on a map. */
#ifndef FOGPATH_JUDGE_TRACE_SOURCE_H
#define FOGPATH_JUDGE_TRACE_SOURCE_H

#include "formats/path/trace_file.h"
#include "grid/map.h"

/* A trace with room for a closing path on this map. NULL when memory runs out. */
TraceFile *trace_for_map(FILE *in, const char *name, const Map *map);

/* The same from a file, or "-". Close it in either case. */
typedef struct {
    FILE *in;
    TraceFile *trace;
} TraceSource;

bool trace_source_open(TraceSource *source, const char *name, const Map *map, Error *error);
void trace_source_close(TraceSource *source);

#endif
