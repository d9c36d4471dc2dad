/* One stream of studies in one format. */
#include "report/study_stream.h"

#include "report/footprint_table.h"
#include "report/study_page.h"
#include "report/summary_records.h"
#include "report/svg_file.h"
#include "report/tables.h"
#include "report/web_page.h"

#include <string.h>

/* Returns the stream as a page. Its style is NULL for CSV and JSON, which are not pages, and for
 * SVG and HTML, which are written only at the end. */
static Page page_of(const StudyStream *stream) {
    const PageStyle *const styles[STREAM_HTML + 1] = {
        [STREAM_TEXT] = &TEXT_STYLE,
        [STREAM_MARKDOWN] = &MARKDOWN_STYLE,
        [STREAM_LATEX] = stream->fragment ? &LATEX_FRAGMENT_STYLE : &LATEX_STYLE};
    return (Page){stream->out, styles[stream->format], stream->beside_files};
}

static bool has_records(const StudyStream *stream) {
    return stream->format == STREAM_CSV || stream->format == STREAM_JSON;
}

static RecordStyle record_style(const StudyStream *stream) {
    return stream->format == STREAM_JSON ? RECORD_JSON : RECORD_CSV;
}

bool study_stream_needs_means(const StudyStream *stream) {
    return !stream->per_map || !has_records(stream);
}

/* The studies of one experiment stand between one question and one explanation. */
static void introduce(const StudyStream *stream, const Page *page, const Study *study) {
    const Study *last = stream->started ? &stream->last : NULL;
    const bool same_question = last != NULL && study->experiment[0] != '\0' &&
                               strcmp(last->experiment, study->experiment) == 0;
    if (last == NULL && page->style->begin != NULL)
        page->style->begin(stream->out);
    if (last != NULL && !same_question)
        study_page_explain(page, last);
    if (!same_question)
        study_page_ask(page, study);
    if (last == NULL || strcmp(last->command.text, study->command.text) != 0)
        study_page_command(page, study);
    study_page_introduce(page, study);
}

/* Makes this the stream's present study. A CSV needs a new header if the study has other columns
 * than the last, as a sweep does. */
static void turn_to(StudyStream *stream, const Study *study) {
    const Page page = page_of(stream);
    if (page.style != NULL)
        introduce(stream, &page, study);
    const bool has_other_columns =
        stream->last.setting.swept != study->setting.swept ||
        (stream->per_map && stream->last.is_reported != study->is_reported);
    stream->needs_header = stream->format == STREAM_CSV && (!stream->started || has_other_columns);
    stream->started = true;
    stream->last = *study;
}

void study_stream_begin(StudyStream *stream, const Study *study) {
    const Page page = page_of(stream);
    turn_to(stream, study);
    if (stream->per_map && page.style != NULL)
        stream->maps = tables_begin_maps(&page, study);
    if (stream->per_map && stream->needs_header)
        row_write(stream->out, RECORD_CSV_HEADER,
                  &(Row){.result = {.spec = study->variants[0]}, .study = study});
}

void study_stream_add_map(StudyStream *stream, const Study *study, size_t map_number,
                          const Result *results) {
    if (!stream->per_map)
        return;
    const Page page = page_of(stream);
    if (page.style != NULL)
        tables_add_map(&page, &stream->maps, study, results);
    for (size_t i = 0; has_records(stream) && i < study->variant_count; i++)
        row_write(stream->out, record_style(stream),
                  &(Row){results[i], study, map_number, stream->shard, i});
    fflush(stream->out); /* even a job that is killed outright leaves its finished rows */
}

void study_stream_conclude(StudyStream *stream, ReportSection section) {
    const Page page = page_of(stream);
    if (page.style != NULL) {
        if (stream->per_map)
            tables_end_maps(&page);
        study_page_results(&page, section);
    } else if (has_records(stream) && !stream->per_map) {
        if (stream->needs_header)
            summary_write(stream->out, RECORD_CSV_HEADER, section.at[0]);
        for (size_t i = 0; i < section.count; i++)
            summary_write(stream->out, record_style(stream), section.at[i]);
    }
}

void study_stream_add_memory(StudyStream *stream, const MemoryResults *memory) {
    const Page page = page_of(stream);
    turn_to(stream, &memory->study);
    if (page.style != NULL)
        study_page_memory(&page, memory);
    else if (has_records(stream))
        footprint_records(stream->out, record_style(stream), memory);
}

void study_stream_end(const StudyStream *stream, const Report *report) {
    const Page page = page_of(stream);
    if (stream->started && page.style != NULL) {
        study_page_explain(&page, &stream->last);
        fputs(page.style->end, stream->out);
    }
    if (report->count == 0 && !report->has_memory)
        return;
    if (stream->format == STREAM_SVG)
        svg_file_plots(stream->out, report);
    if (stream->format == STREAM_HTML)
        web_page_write(stream->out, report, stream->beside_files);
}
