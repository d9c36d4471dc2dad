/* Keeping count of a study's saved rows, shard by shard, to name what is missing or doubled. */
#ifndef FOGPATH_LAB_SHARD_CHECK_H
#define FOGPATH_LAB_SHARD_CHECK_H

#include "lab/rows.h"

/* Takes a line about each thing that is wrong. */
typedef struct {
    void (*tell)(void *context, const char *text);
    void *context;
} Complaints;

void complain(const Complaints *complaints, const char *format, ...) PRINTF_LIKE(2, 3);

/* What was found of one shard. The names are borrowed. */
typedef struct {
    size_t whole_maps;
    const char *file; /* one that has rows of it; NULL if none does */
    size_t doubled_rows;
    const char *doubled_in[2]; /* the files of the first doubled row */
} ShardCount;

void check_shards(const Study *study, const ShardCount *shards, size_t shard_count,
                  const Complaints *complaints);

#endif
