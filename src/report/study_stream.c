/* One stream of studies in one format. */
#include "report/study_stream.h"

#include "report/footprint_table.h"
#include "report/plot.h"
#include "report/summary_records.h"
#include "report/tables.h"

/* Its style is NULL unless the format is one for readers. */
static Page page_of(const StudyStream *stream) {
    static const PageStyle *const styles[STREAM_FORMATS] = {[STREAM_TEXT] = &TEXT_STYLE,
                                                            [STREAM_MARKDOWN] = &MARKDOWN_STYLE,
                                                            [STREAM_LATEX] = &LATEX_STYLE};
    return (Page){stream->out, styles[stream->format]};
}

static RecordStyle record_style(const StudyStream *stream) {
    return stream->format == STREAM_JSON ? RECORD_JSON : RECORD_CSV;
}

/* True the first time. */
static bool start(StudyStream *stream) {
    const bool first = !stream->started;
    stream->started = true;
    return first;
}

static void introduce(StudyStream *stream, const Page *page, const Study *study) {
    if (start(stream))
        fputs(page->style->opening, stream->out);
    tables_introduce(page, study);
}

void study_stream_begin_study(StudyStream *stream, const Study *study) {
    const Page page = page_of(stream);
    if (page.style != NULL) {
        introduce(stream, &page, study);
        if (stream->per_map)
            stream->maps = tables_begin_maps(&page, study);
    } else if (stream->per_map && stream->format == STREAM_CSV && start(stream)) {
        row_write(stream->out, RECORD_CSV_HEADER,
                  &(Row){.result = {.spec = study->variants[0]}, .study = study});
    }
}

void study_stream_add_map(StudyStream *stream, const Study *study, size_t map_number,
                          const Result *results) {
    if (!stream->per_map)
        return;
    const Page page = page_of(stream);
    if (page.style != NULL)
        tables_add_map(&page, &stream->maps, study, results);
    for (size_t i = 0; page.style == NULL && i < study->variant_count; i++)
        row_write(stream->out, record_style(stream),
                  &(Row){results[i], study, map_number, stream->shard});
    fflush(stream->out); /* even a job that is killed outright leaves its finished rows */
}

void study_stream_conclude(StudyStream *stream, const Comparison *comparison) {
    const Page page = page_of(stream);
    if (page.style != NULL) {
        if (stream->per_map)
            tables_end_maps(&page);
        tables_conclude(&page, comparison);
    } else if (stream->format == STREAM_SVG) {
        plot_write(stream->out, comparison);
    } else if (!stream->per_map) {
        if (stream->format == STREAM_CSV && start(stream))
            summary_write(stream->out, RECORD_CSV_HEADER, comparison);
        summary_write(stream->out, record_style(stream), comparison);
    }
}

void study_stream_add_footprints(StudyStream *stream, const Study *study,
                                 const Footprint *footprints) {
    const Page page = page_of(stream);
    if (page.style == NULL) {
        footprint_records(stream->out, record_style(stream), study, footprints);
        return;
    }
    introduce(stream, &page, study);
    footprint_page(&page, study, footprints);
}

void study_stream_end(const StudyStream *stream) {
    const Page page = page_of(stream);
    if (page.style != NULL && stream->started)
        fputs(page.style->closing, stream->out);
}
