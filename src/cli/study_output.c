/* Where studies go: to standard output or a file in one format, or into a folder in all.
 *
 * The output is a series of sections. A section is one study, or all the studies of a sweep. While
 * one is open, stream_count says how many streams it has: one, or in a folder one for each file. */
#include "cli/study_output.h"

#include "base/parse.h"
#include "cli/messages.h"
#include "report/study_page.h"
#include "report/svg_file.h"
#include "report/web_page.h"

#include <assert.h>
#include <string.h>
#include <strings.h>

enum { PATH_SIZE = 4096 };

static const char *const ENDINGS[] = {".txt", ".md", ".tex", ".csv", ".json", PLOT_ENDING, ".html"};

/* In a folder, a study has a file of each kind, and the kinds are numbered as the formats are. But
 * all studies share one web page, so that number stands for the file of rows instead. */
enum { ROWS_STREAM = STREAM_HTML };
static const char ROWS_ENDING[] = "-rows.csv";

static bool read_shard(const Args *args, StudyOutput *output, Error *error) {
    const char *text = args_text(args, "shard");
    int32_t number = 1;
    int32_t count = 1;
    if (text != NULL && (!parse_pair(text, '/', &number, &count) || number < 1 || number > count ||
                         count > MOST_SHARDS))
        return FAIL(error, "--shard takes K/N with K from 1 to N, such as 3/8, not '%s'", text);
    output->sharded = text != NULL;
    output->model.shard = (Shard){(size_t)number, (size_t)count};
    return true;
}

/* A name with a format's ending is a file in that format; any other is a folder. */
static void read_output(const char *name, StudyOutput *output, int *format) {
    if (name == NULL || strcmp(name, "-") == 0)
        return;
    const char *ending = strrchr(name, '.');
    for (int kind = 0; ending != NULL && kind <= STREAM_HTML; kind++) {
        if (strcasecmp(ending, ENDINGS[kind]) == 0) {
            output->path = name;
            *format = kind;
            return;
        }
    }
    output->folder = name;
}

bool output_read(const Args *args, StudyOutput *output, Error *error) {
    *output = (StudyOutput){.force = args_has(args, "force")};
    const bool fragment = args_has(args, "fragment");
    int format = STREAM_TEXT;
    if (args_has(args, "shard"))
        format = STREAM_CSV;
    else if (fragment)
        format = STREAM_LATEX;
    read_output(args_text(args, "output"), output, &format);
    if (!read_shard(args, output, error) || !args_choice(args, "format", &format, error))
        return false;
    output->model.out = stdout;
    output->model.fragment = fragment;
    output->model.format = (StreamFormat)format;
    output->model.per_map = args_has(args, "per-map") || output->sharded;
    if (output->sharded && format != STREAM_CSV)
        return FAIL(error, "a shard is always CSV; give --format to 'fogpath report'");
    if (!output->sharded && output->folder != NULL && args_has(args, "format"))
        return FAIL(error, "-o DIR writes every format; for one, name a file such as NAME.csv");
    if (fragment && format != STREAM_LATEX)
        return FAIL(error, "--fragment is for LaTeX");
    if (format == STREAM_SVG && output->model.per_map)
        return FAIL(error, "a plot has no --per-map rows");
    if (format == STREAM_HTML && output->model.per_map)
        return FAIL(error, "a web page has no --per-map rows");
    return true;
}

static bool path_of(const StudyOutput *output, const char *name, const char *ending,
                    char path[PATH_SIZE], Error *error) {
    Phrase phrase = {""};
    phrase_add(&phrase, "%s/%s", output->folder, name);
    if (output->sharded)
        phrase_add(&phrase, "-%zu-of-%zu", output->model.shard.number, output->model.shard.count);
    phrase_add(&phrase, "%s", ending);
    phrase_copy(path, PATH_SIZE, &phrase);
    return strlen(path) + 1 < PATH_SIZE || FAIL(error, "the folder's name is too long");
}

static bool may_write(const StudyOutput *output, const char *name, const char *ending,
                      Error *error) {
    char path[PATH_SIZE];
    return path_of(output, name, ending, path, error) &&
           outfile_may_write(path, output->force, error);
}

static bool open_file(const StudyOutput *output, const char *name, const char *ending,
                      OutFile *file, Error *error) {
    char path[PATH_SIZE];
    return path_of(output, name, ending, path, error) &&
           outfile_open(file, path, output->force, error);
}

static bool commit_file(StudyOutput *output, OutFile *file, Error *error) {
    const bool ok = outfile_commit(file, error);
    if (ok)
        output->files_written++;
    return ok;
}

/* Returns the first kind of file that a study gets. A shard gets only the last, its rows. */
static size_t first_kind(const StudyOutput *output) {
    return output->sharded ? ROWS_STREAM : 0;
}

static const char *ending_of(size_t kind) {
    return kind == ROWS_STREAM ? ROWS_ENDING : ENDINGS[kind];
}

static bool writes_example(const StudyOutput *output, const Study *study) {
    return !output->sharded && svg_file_has_example(study);
}

bool output_check(const StudyOutput *output, const Study *study, Error *error) {
    if (output->folder == NULL)
        return output->path == NULL || outfile_may_write(output->path, output->force, error);
    for (size_t kind = first_kind(output); kind < MOST_STREAMS; kind++) {
        if (!may_write(output, study->name, ending_of(kind), error))
            return false;
    }
    return !writes_example(output, study) || may_write(output, study->name, EXAMPLE_ENDING, error);
}

static bool write_example(StudyOutput *output, const Study *study, Error *error) {
    OutFile file;
    if (!open_file(output, study->name, EXAMPLE_ENDING, &file, error))
        return false;
    svg_file_example(file.stream, study);
    return commit_file(output, &file, error);
}

/* Closes the section's streams. Its files are kept while all goes well: once one fails, or if `ok`
 * is false from the start, the rest are dropped. */
static bool close_streams(StudyOutput *output, bool ok, Error *error) {
    const size_t count = output->stream_count;
    output->stream_count = 0;
    if (output->folder == NULL) {
        output->model = output->streams[0];
        return ok;
    }
    Report own = output->report; /* cut down to this section's comparisons */
    own.count -= output->section_start;
    own.comparisons = own.count > 0 ? own.comparisons + output->section_start : NULL;
    for (size_t i = 0; i < count; i++) {
        study_stream_end(&output->streams[i], &own);
        if (ok)
            ok = commit_file(output, &output->files[i], error);
        else
            outfile_abandon(&output->files[i]);
    }
    const Study *study = &output->streams[0].last;
    if (ok && writes_example(output, study))
        return write_example(output, study, error);
    return ok;
}

/* Without a folder, each section carries on the one stream. The first opens its file. */
static bool resume_stream(StudyOutput *output, Error *error) {
    if (output->path != NULL && output->file.stream == NULL) {
        if (!outfile_open(&output->file, output->path, output->force, error))
            return false;
        output->model.out = output->file.stream;
    }
    output->streams[output->stream_count++] = output->model;
    return true;
}

/* Opens a section's streams: in a folder, one for each kind of file before `end_kind`. */
static bool open_streams(StudyOutput *output, const Study *study, size_t end_kind, Error *error) {
    assert(end_kind <= MOST_STREAMS);
    output->section_start = output->report.count;
    if (output->folder == NULL)
        return resume_stream(output, error);
    if (!make_folder(output->folder, error))
        return false;
    for (size_t kind = first_kind(output); kind < end_kind; kind++) {
        OutFile *file = &output->files[output->stream_count];
        if (!open_file(output, study->name, ending_of(kind), file, error))
            return close_streams(output, false, error);
        StudyStream *stream = &output->streams[output->stream_count++];
        *stream = output->model;
        stream->out = file->stream;
        stream->format = kind == ROWS_STREAM ? STREAM_CSV : (StreamFormat)kind;
        stream->per_map = kind == ROWS_STREAM || (kind <= STREAM_LATEX && output->model.per_map);
        stream->beside_files = true;
    }
    return true;
}

/* Concludes and closes the section that is open, if one is. */
static bool end_section(StudyOutput *output, Error *error) {
    if (output->stream_count == 0)
        return true;
    const bool has_comparisons = output->section_start < output->report.count;
    for (size_t i = 0; has_comparisons && i < output->stream_count; i++)
        study_stream_conclude(&output->streams[i],
                              report_section(&output->report, output->section_start));
    return close_streams(output, true, error);
}

static bool begin_section(StudyOutput *output, const Study *study, Error *error) {
    if (output->stream_count > 0 && study_same_sweep(&output->streams[0].last, study))
        return true;
    if (!end_section(output, error) || !open_streams(output, study, MOST_STREAMS, error))
        return false;
    for (size_t i = 0; i < output->stream_count; i++)
        study_stream_begin(&output->streams[i], study);
    return true;
}

static bool needs_means(const StudyOutput *output) {
    return study_stream_needs_means(&output->model);
}

bool output_begin(StudyOutput *output, const Study *study, Error *error) {
    output->study = study;
    if (needs_means(output) && !samples_open(&output->samples, study->variant_count, error))
        return false;
    if (begin_section(output, study, error))
        return true;
    samples_close(&output->samples);
    return false;
}

void output_add(StudyOutput *output, size_t map_number, const Result *results) {
    if (needs_means(output))
        samples_add(&output->samples, results);
    for (size_t i = 0; i < output->stream_count; i++)
        study_stream_add_map(&output->streams[i], output->study, map_number, results);
}

bool output_end(StudyOutput *output, Error *error) {
    if (needs_means(output)) {
        Comparison *comparison = comparison_create(output->study, &output->samples, error);
        samples_close(&output->samples);
        if (comparison == NULL || !report_add(&output->report, comparison, error))
            return close_streams(output, false, error);
    }
    if (study_is_swept(output->study))
        return true; /* the next study may belong to the same section */
    return end_section(output, error);
}

bool output_takes_memory(const StudyOutput *output, bool among_others) {
    return !output->sharded && !(output->model.format == STREAM_CSV && among_others);
}

bool output_add_memory(StudyOutput *output, const MemoryResults *memory, Error *error) {
    if (!open_streams(output, &memory->study, ROWS_STREAM, error))
        return false;
    output->report.memory = *memory;
    output->report.has_memory = true;
    for (size_t i = 0; i < output->stream_count; i++)
        study_stream_add_memory(&output->streams[i], memory);
    return close_streams(output, true, error);
}

/* Studies may be added to a folder one by one, so an index that is there does not refuse them. */
static bool write_index(StudyOutput *output, Error *error) {
    OutFile file;
    if (!may_write(output, "index", ENDINGS[STREAM_HTML], error)) {
        say("%s/index.html is left as it was; for one of all the studies there, run 'fogpath "
            "report --force' on their rows",
            output->folder);
        return true;
    }
    if (!open_file(output, "index", ENDINGS[STREAM_HTML], &file, error))
        return false;
    web_page_write(file.stream, &output->report, true);
    return commit_file(output, &file, error);
}

bool output_close(StudyOutput *output, Error *error) {
    bool ok = end_section(output, error);
    const size_t files = output->files_written;
    if (output->folder == NULL)
        study_stream_end(&output->model, &output->report);
    else if (ok && files > 0 && !output->sharded)
        ok = write_index(output, error);
    if (files > 0)
        say("wrote %zu file%s in %s%s", output->files_written, plural(output->files_written),
            output->folder, output->files_written > files ? "; begin with index.html" : "");
    report_free(&output->report);
    return output->file.stream == NULL ? ok : outfile_commit(&output->file, error);
}
