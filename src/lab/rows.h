/* Saved rows: one result a line, with what it takes to put a study together again.
 *
 * Each row says which study it belongs to and how large that is, so the files are plain CSV that
 * may be joined, sorted or edited, and whatever goes missing can be named. Every later release
 * must read them: add columns before the last, and change ROWS_LAYOUT only if one changes meaning.
 */
#ifndef FOGPATH_LAB_ROWS_H
#define FOGPATH_LAB_ROWS_H

#include "lab/study.h"

/* The last field of each row, so a row that was cut short does not have it. */
#define ROWS_LAYOUT "rows-1"

enum { MOST_SHARDS = 1000000 };

/* Part `number` of `count` has the maps number, number + count, number + 2 * count... */
typedef struct {
    size_t number, count;
} Shard;

static inline size_t shard_size(Shard shard, size_t map_count) {
    return (map_count + shard.count - shard.number) / shard.count;
}

typedef struct {
    Result result;
    const Study *study; /* NULL in a row that `run` or `scen` printed */
    size_t map_number;  /* from 1 */
    Shard shard;
    size_t variant; /* its place in the study; only for writing */
} Row;

void row_write(FILE *out, RecordStyle style, const Row *row);

/* The row and all that it points to last only for the call. */
typedef bool RowVisitor(void *context, const Row *row, Error *error);

/* Reads CSV in memory, by the names of its columns. The rows before a fault are still visited. */
bool rows_parse(const char *name, const char *bytes, size_t size, RowVisitor *visit, void *context,
                Error *error);

#endif
