/* Opening a trace that is to be judged on a map. */
#include "judge/trace/source.h"

#include <errno.h>
#include <string.h>

enum { PATH_BYTES_A_CELL = 64, SPARE_PATH_BYTES = 1 << 20 };

TraceFile *trace_for_map(FILE *in, const char *name, const Map *map) {
    const size_t cells = (size_t)map->walls.width * (size_t)map->walls.height;
    return trace_open(in, name, PATH_BYTES_A_CELL * cells + SPARE_PATH_BYTES);
}

bool trace_source_open(TraceSource *source, const char *name, const Map *map, Error *error) {
    *source = (TraceSource){.in = strcmp(name, "-") == 0 ? stdin : fopen(name, "rb")};
    if (source->in == NULL)
        return FAIL_AT(error, name, 0, "%s", strerror(errno));
    source->trace = trace_for_map(source->in, name, map);
    return source->trace != NULL || FAIL_AT(error, name, 0, "out of memory");
}

void trace_source_close(TraceSource *source) {
    trace_close(source->trace);
    if (source->in != NULL && source->in != stdin)
        fclose(source->in);
    *source = (TraceSource){0};
}
