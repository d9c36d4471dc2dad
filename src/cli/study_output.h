/* Where studies go: to standard output or a file in one format, or into a folder in all. */
#ifndef FOGPATH_CLI_STUDY_OUTPUT_H
#define FOGPATH_CLI_STUDY_OUTPUT_H

#include "base/outfile.h"
#include "cli/args.h"
#include "report/study_stream.h"

// clang-format off
#define OUTPUT_FLAGS                                                         \
    {"format", 0, STREAM_CHOICES, "what to print (text)"},                      \
    {"fragment", 0, NULL, "write LaTeX to \\input, not a whole document"},       \
    {"per-map", 0, NULL, "give a row for each run"},                            \
    {"output", 'o', "DIR", "write every format there; or one, to X.tex etc."},  \
    {"force", 'f', NULL, "replace files that exist"}
// clang-format on

enum { MOST_STREAMS = STREAM_HTML + 1 }; /* each format but the last, and the rows */

typedef struct {
    const char *folder; /* NULL if there is one stream for all studies */
    const char *path;   /* of that stream; NULL for standard output */
    OutFile file;       /* open from the first study on, if there is a path */
    bool force;
    bool sharded;      /* only the rows are written */
    StudyStream model; /* that stream, or the pattern for the folder's streams */
    size_t files_written;
    Report report;

    /* These belong to the study in hand. */
    const Study *study;
    Samples samples;

    /* These belong to its section, which in a sweep stays open from one study to the next. */
    size_t section_start; /* in the report */
    StudyStream streams[MOST_STREAMS];
    OutFile files[MOST_STREAMS];
    size_t stream_count;
} StudyOutput;

/* Reads OUTPUT_FLAGS, and --shard if the command has it. */
bool output_read(const Args *args, StudyOutput *output, Error *error);

/* Refuses, before any work is done, a study whose files exist. */
bool output_check(const StudyOutput *output, const Study *study, Error *error);

/* Call these for each study. If output_begin succeeds, output_end must follow. */
bool output_begin(StudyOutput *output, const Study *study, Error *error);
void output_add(StudyOutput *output, size_t map_number, const Result *results);
bool output_end(StudyOutput *output, Error *error);

/* The memory experiment has no rows, and columns of its own in CSV. */
bool output_takes_memory(const StudyOutput *output, bool among_others);
bool output_add_memory(StudyOutput *output, const MemoryResults *memory, Error *error);

/* Call this after the last study. A folder then gains index.html. */
bool output_close(StudyOutput *output, Error *error);

#endif
