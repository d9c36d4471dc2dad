/* One stream of studies in one format. */
#ifndef FOGPATH_REPORT_STUDY_STREAM_H
#define FOGPATH_REPORT_STUDY_STREAM_H

#include "lab/rows.h"
#include "report/page/page.h"
#include "report/report.h"

typedef enum {
    STREAM_TEXT,
    STREAM_MARKDOWN,
    STREAM_LATEX,
    STREAM_CSV,
    STREAM_JSON,
    STREAM_SVG,
    STREAM_HTML
} StreamFormat;
#define STREAM_CHOICES "text|markdown|latex|csv|json|svg|html"

typedef struct {
    FILE *out;
    StreamFormat format;
    bool per_map;  /* a page gains a row for each run; CSV and JSON have those rows instead */
    bool fragment; /* LaTeX is to be put into another document */
    bool beside_files;
    Shard shard;

    bool started;
    Study last; /* the one begun last */
    bool needs_header;
    Table maps;
} StudyStream;

/* For each section: begin it with its first study, add its maps, and conclude it. */
void study_stream_begin(StudyStream *stream, const Study *study);
void study_stream_add_map(StudyStream *stream, const Study *study, size_t map_number,
                          const Result *results);
void study_stream_conclude(StudyStream *stream, ReportSection section);

/* Or the memory experiment, all at once. */
void study_stream_add_memory(StudyStream *stream, const MemoryResults *memory);

/* The report holds what the stream was given. SVG and HTML are written only now. */
void study_stream_end(const StudyStream *stream, const Report *report);

/* False if it writes rows alone, and so is never concluded. */
bool study_stream_needs_means(const StudyStream *stream);

#endif
