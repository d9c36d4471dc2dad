/* One stream of studies in one format. */
#ifndef FOGPATH_REPORT_STUDY_STREAM_H
#define FOGPATH_REPORT_STUDY_STREAM_H

#include "lab/comparison.h"
#include "lab/footprint.h"
#include "lab/rows.h"
#include "report/page.h"

typedef enum {
    STREAM_TEXT,
    STREAM_MARKDOWN,
    STREAM_LATEX,
    STREAM_CSV,
    STREAM_JSON,
    STREAM_SVG,
    STREAM_FORMATS
} StreamFormat;
#define STREAM_CHOICES "text|markdown|latex|csv|json|svg"

typedef struct {
    FILE *out;
    StreamFormat format;
    bool per_map; /* a page gains a row for each run; CSV and JSON have those rows instead */
    Shard shard;

    bool started; /* what comes before the first study is out */
    Table maps;
} StudyStream;

/* For each study: begin it, add its maps, and conclude it. */
void study_stream_begin_study(StudyStream *stream, const Study *study);
void study_stream_add_map(StudyStream *stream, const Study *study, size_t map_number,
                          const Result *results);
void study_stream_conclude(StudyStream *stream, const Comparison *comparison);

/* Or the memory experiment, all at once. */
void study_stream_add_footprints(StudyStream *stream, const Study *study,
                                 const Footprint *footprints);

void study_stream_end(const StudyStream *stream);

#endif
