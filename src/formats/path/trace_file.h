/* Another program's trace, read once and gone through any number of times.
 *
 * It is read only as far as somebody asks, so a program that never ends can still be judged. One
 * block of events stays in memory, and the earlier ones wait in a temporary file. */
#ifndef FOGPATH_FORMATS_PATH_TRACE_FILE_H
#define FOGPATH_FORMATS_PATH_TRACE_FILE_H

#include "base/error.h"
#include "formats/path/trace_line.h"

#include <stdio.h>

typedef struct TraceFile TraceFile;

/* The stream and the name must outlive the trace. Of the text after the last event, about
 * `ending_size` bytes are kept. NULL when memory runs out. */
TraceFile *trace_open(FILE *in, const char *name, size_t ending_size);
void trace_close(TraceFile *trace);

/* `TraceCursor cursor = {trace};` stands before the first event. */
typedef struct {
    TraceFile *trace;
    TraceEvent *block;
    size_t blocks_taken, next, count;
} TraceCursor;

/* NULL at the end, and after a failure. The event lasts until the cursor moves again. */
const TraceEvent *trace_peek(TraceCursor *cursor);
const TraceEvent *trace_next(TraceCursor *cursor);
void trace_cursor_free(TraceCursor *cursor);

/* An event that is soon to come, if it is at hand; otherwise NULL. */
static inline const TraceEvent *trace_glance(const TraceCursor *cursor, size_t ahead) {
    return cursor->next + ahead < cursor->count ? &cursor->block[cursor->next + ahead] : NULL;
}

/* What has been learned of the lines read so far. */
typedef struct {
    const char *name;
    TracePrecision precision;
    size_t lines;
    size_t skipped;       /* lines that looked like events, but could not be read */
    size_t first_skipped; /* or 0 */
    bool is_cut_short;    /* so much text came with no event in it that the rest was left unread */
    bool failed;
    Error error;
} TraceFacts;

const TraceFacts *trace_facts(const TraceFile *trace);

/* The lines after the last event, once a cursor has come to the end. */
Lines trace_ending(const TraceFile *trace);

/* The lines just before an event that begins another run. Empty if they were not kept. */
Lines trace_text_before(const TraceFile *trace, size_t event_line);

#endif
