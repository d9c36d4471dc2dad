/* Another program's trace, read once and gone through any number of times. */
#include "formats/path/trace_file.h"

#include "base/memory.h"
#include "base/scratch.h"
#include "formats/path/interludes.h"

#include <assert.h>
#include <errno.h>
#include <string.h>

enum { BLOCK_EVENTS = 16384, BUFFER_SIZE = 65536 };

/* A program that prints this many bytes in a row with no event, beyond room for a path, is taken
 * for one that never ends. */
enum { MOST_CHATTER = 64 << 20 };

/* The events are read in blocks. All blocks but the newest are full and lie in the spool, in order.
 * `ending` holds the latest of the text since the last event. */
struct TraceFile {
    TraceFacts facts;
    FILE *in;
    bool started, ended;
    bool wide;         /* UTF-16 or UTF-32, of which only the ASCII matters */
    bool in_long_line; /* of which the buffer held only a part */
    char buffer[BUFFER_SIZE];
    Span unread;

    TraceEvent newest[BLOCK_EVENTS];
    size_t newest_count, blocks;
    FILE *spool; /* every block but the newest */

    char *ending;
    size_t ending_size, ending_capacity, ending_limit, line_before_ending;
    size_t size_since_event;

    PrintedPoint first_place; /* of the first event */
    Interludes interludes;
};

TraceFile *trace_open(FILE *in, const char *name, size_t ending_size) {
    TraceFile *trace = memory_alloc(NULL, 1, sizeof *trace);
    if (trace == NULL)
        return NULL;
    trace->facts.name = name;
    trace->in = in;
    trace->unread = (Span){trace->buffer, trace->buffer};
    trace->ending_limit = 2 * (ending_size + BUFFER_SIZE);
    return trace;
}

void trace_close(TraceFile *trace) {
    if (trace == NULL)
        return;
    if (trace->spool != NULL)
        fclose(trace->spool);
    memory_free(trace->ending);
    interludes_free(&trace->interludes);
    memory_free(trace);
}

static bool fail(TraceFile *trace, const char *what) {
    if (!trace->facts.failed)
        error_set_at(&trace->facts.error, trace->facts.name, 0, "%s: %s", what, strerror(errno));
    trace->facts.failed = true;
    return false;
}

/* Turns UTF-16 or UTF-32 into ASCII in place, by dropping all bytes that are not ASCII characters.
 * Returns the new size. */
static size_t narrow(char *bytes, size_t size) {
    size_t kept = 0;
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] != '\0' && (uint8_t)bytes[i] < 0x80)
            bytes[kept++] = bytes[i];
    }
    return kept;
}

static void refill(TraceFile *trace) {
    const size_t kept = span_size(trace->unread);
    char *fresh = trace->buffer + kept;
    memmove(trace->buffer, trace->unread.at, kept);
    size_t size = fread(fresh, 1, BUFFER_SIZE - kept, trace->in);
    trace->ended = size < BUFFER_SIZE - kept;
    if (ferror(trace->in))
        fail(trace, "cannot read");
    if (!trace->started)
        trace->wide = size >= 4 && memchr(fresh, '\0', 4) != NULL;
    trace->started = true;
    if (trace->wide)
        size = narrow(fresh, size);
    trace->unread = (Span){trace->buffer, fresh + size};
}

/* Returns the place just past the first LF, CRLF or CR, or NULL if the buffer does not show one. */
static const char *line_end(Span text) {
    for (const char *at = text.at; at < text.end; at++) {
        if (*at == '\n')
            return at + 1;
        if (*at == '\r' && at + 1 < text.end && at[1] != '\n')
            return at + 1;
    }
    return NULL;
}

/* Takes a line with its end, or a bufferful of one that is longer. */
static bool next_piece(TraceFile *trace, Span *piece, bool *ends_line) {
    const char *end = line_end(trace->unread);
    while (end == NULL && !trace->ended && span_size(trace->unread) < BUFFER_SIZE) {
        refill(trace);
        end = line_end(trace->unread);
    }
    *ends_line = end != NULL;
    *piece = (Span){trace->unread.at, end != NULL ? end : trace->unread.end};
    trace->unread.at = piece->end;
    return !span_empty(*piece) && !trace->facts.failed;
}

/* Adds to the text since the last event. A path comes last, so when that text grows too long, its
 * older half gives way. */
static void extend_ending(TraceFile *trace, Span piece) {
    if (trace->ending_size + span_size(piece) > trace->ending_limit) {
        Lines kept = trace_ending(trace);
        lines_skip_to(&kept, kept.rest.at + trace->ending_size / 2);
        trace->ending_size = span_size(kept.rest);
        trace->line_before_ending = kept.number;
        memmove(trace->ending, kept.rest.at, trace->ending_size);
    }
    const size_t size = trace->ending_size + span_size(piece);
    char *ending = memory_grow(NULL, trace->ending, &trace->ending_capacity, size, 1);
    if (ending == NULL) {
        fail(trace, "cannot keep its last lines");
        return;
    }
    memcpy(ending + trace->ending_size, piece.at, span_size(piece));
    trace->ending = ending;
    trace->ending_size = size;
}

/* Keeps the text before an event if that could begin another run: it has the g of a root, or is
 * where the first run began. The first such texts matter most, so it is the later that give way. */
static void keep_interlude(TraceFile *trace, const TraceEvent *event) {
    if (trace->blocks == 1 && trace->newest_count == 0) {
        trace->first_place = event->at;
        return;
    }
    if (trace->ending_size == 0 || trace->interludes.size > trace->ending_limit)
        return;
    const bool is_at_first_place =
        event->at.x == trace->first_place.x && event->at.y == trace->first_place.y;
    if ((event->g == 0 || is_at_first_place) &&
        !interludes_add(&trace->interludes, event->line, trace_ending(trace)))
        fail(trace, "cannot keep the lines between its runs");
}

static void read_block(TraceFile *trace) {
    TraceFacts *facts = &trace->facts;
    Span piece;
    trace->newest_count = 0;
    trace->blocks++;
    bool ends;
    while (trace->newest_count < BLOCK_EVENTS && !facts->is_cut_short &&
           next_piece(trace, &piece, &ends)) {
        TraceEvent *event = &trace->newest[trace->newest_count];
        const LineKind kind =
            trace->in_long_line ? LINE_OTHER : trace_line_read(piece, event, &facts->precision);
        if (!trace->in_long_line)
            facts->lines++;
        trace->in_long_line = !ends;
        if (kind == LINE_DAMAGED) {
            if (facts->skipped == 0)
                facts->first_skipped = facts->lines;
            facts->skipped++;
        }
        if (kind == LINE_EVENT) {
            event->line = facts->lines < UINT32_MAX ? (uint32_t)facts->lines : UINT32_MAX;
            keep_interlude(trace, event);
            trace->newest_count++;
            trace->ending_size = trace->size_since_event = 0;
            trace->line_before_ending = facts->lines;
        } else {
            extend_ending(trace, piece);
            trace->size_since_event += span_size(piece);
            facts->is_cut_short = trace->size_since_event > MOST_CHATTER + trace->ending_limit;
        }
    }
}

static bool seek_block(TraceFile *trace, size_t number) {
    return fseeko(trace->spool, (off_t)number * (off_t)sizeof trace->newest, SEEK_SET) == 0;
}

static bool set_block_aside(TraceFile *trace) {
    if (trace->spool == NULL)
        trace->spool = scratch_file();
    if (trace->spool == NULL || !seek_block(trace, trace->blocks - 1) ||
        fwrite(trace->newest, sizeof trace->newest, 1, trace->spool) != 1)
        return fail(trace, "cannot keep a copy in a temporary file");
    return true;
}

/* Gives the cursor its next block, which is read now if no cursor has come so far. False at the end
 * of the trace, and after a failure. */
static bool take_block(TraceCursor *cursor) {
    TraceFile *trace = cursor->trace;
    assert(cursor->blocks_taken <= trace->blocks);
    if (trace->facts.failed)
        return false;
    if (cursor->blocks_taken == trace->blocks) {
        if (trace->blocks > 0 && (trace->newest_count < BLOCK_EVENTS || !set_block_aside(trace)))
            return false;
        read_block(trace);
    }
    const bool is_newest = cursor->blocks_taken + 1 == trace->blocks;
    const size_t count = is_newest ? trace->newest_count : BLOCK_EVENTS;
    /* No block is larger than the first. */
    if (cursor->block == NULL)
        cursor->block = memory_alloc(NULL, count + 1, sizeof(TraceEvent));
    if (cursor->block == NULL)
        return fail(trace, "cannot read");
    if (is_newest)
        memcpy(cursor->block, trace->newest, count * sizeof(TraceEvent));
    else if (!seek_block(trace, cursor->blocks_taken) ||
             fread(cursor->block, sizeof trace->newest, 1, trace->spool) != 1)
        return fail(trace, "cannot read its temporary copy");
    cursor->blocks_taken++;
    cursor->next = 0;
    cursor->count = count;
    return count > 0;
}

const TraceEvent *trace_peek(TraceCursor *cursor) {
    if (cursor->next >= cursor->count && !take_block(cursor))
        return NULL;
    return &cursor->block[cursor->next];
}

const TraceEvent *trace_next(TraceCursor *cursor) {
    const TraceEvent *event = trace_peek(cursor);
    if (event != NULL)
        cursor->next++;
    return event;
}

void trace_cursor_free(TraceCursor *cursor) {
    memory_free(cursor->block);
    *cursor = (TraceCursor){.trace = cursor->trace};
}

const TraceFacts *trace_facts(const TraceFile *trace) {
    return &trace->facts;
}

Lines trace_ending(const TraceFile *trace) {
    const char *text = trace->ending != NULL ? trace->ending : "";
    return (Lines){{text, text + trace->ending_size}, trace->line_before_ending};
}

Lines trace_text_before(const TraceFile *trace, size_t event_line) {
    return interludes_find(&trace->interludes, event_line);
}
