/* Where studies go: to standard output or a file in one format, or into a folder in all. */
#include "cli/study_output.h"

#include "base/parse.h"
#include "base/phrase.h"
#include "cli/messages.h"

#include <string.h>
#include <strings.h>

enum { PATH_SIZE = 4096, ROWS_STREAM = STREAM_FORMATS };

/* A file of each format in order, and then the rows. */
static const char *const ENDINGS[MOST_STREAMS] = {".txt",  ".md",  ".tex",     ".csv",
                                                  ".json", ".svg", "-rows.csv"};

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
    for (int kind = 0; ending != NULL && kind < STREAM_FORMATS; kind++) {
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
    int format = args_has(args, "shard") ? STREAM_CSV : STREAM_TEXT;
    read_output(args_text(args, "output"), output, &format);
    if (!read_shard(args, output, error) || !args_choice(args, "format", &format, error))
        return false;
    output->model.out = stdout;
    output->model.format = (StreamFormat)format;
    output->model.per_map = args_has(args, "per-map") || output->sharded;
    if (output->sharded && format != STREAM_CSV)
        return FAIL(error, "a shard is always CSV; give --format to 'fogpath report'");
    if (!output->sharded && output->folder != NULL && args_has(args, "format"))
        return FAIL(error, "-o DIR writes every format; for one, name a file such as NAME.csv");
    return format != STREAM_SVG || !output->model.per_map ||
           FAIL(error, "a plot has no --per-map rows");
}

static bool path_of(const StudyOutput *output, const Study *study, size_t kind,
                    char path[PATH_SIZE], Error *error) {
    Phrase phrase = {""};
    phrase_add(&phrase, "%s/%s", output->folder, study->name);
    if (output->sharded)
        phrase_add(&phrase, "-%zu-of-%zu", output->model.shard.number, output->model.shard.count);
    phrase_add(&phrase, "%s", ENDINGS[kind]);
    phrase_copy(path, PATH_SIZE, &phrase);
    return strlen(path) + 1 < PATH_SIZE || FAIL(error, "the folder's name is too long");
}

static size_t first_kind(const StudyOutput *output) {
    return output->sharded ? ROWS_STREAM : 0;
}

bool output_check(const StudyOutput *output, const Study *study, size_t study_count, Error *error) {
    if (output->model.format == STREAM_SVG && study_count > 1)
        return FAIL(error, "there are %zu plots to draw; give -o DIR", study_count);
    if (output->folder == NULL)
        return output->path == NULL || outfile_may_write(output->path, output->force, error);
    for (size_t kind = first_kind(output); kind < MOST_STREAMS; kind++) {
        char path[PATH_SIZE];
        if (!path_of(output, study, kind, path, error) ||
            !outfile_may_write(path, output->force, error))
            return false;
    }
    return true;
}

/* Commits the study's files, until one fails or if not `ok`; the rest are dropped. */
static bool close_streams(StudyOutput *output, bool ok, Error *error) {
    if (output->folder == NULL)
        output->model = output->streams[0];
    for (size_t i = 0; output->folder != NULL && i < output->stream_count; i++) {
        study_stream_end(&output->streams[i]);
        if (ok)
            ok = outfile_commit(&output->files[i], error);
        else
            outfile_abandon(&output->files[i]);
        output->files_written += ok;
    }
    output->stream_count = 0;
    return ok;
}

static bool resume_stream(StudyOutput *output, Error *error) {
    if (output->path != NULL && output->file.stream == NULL) {
        if (!outfile_open(&output->file, output->path, output->force, error))
            return false;
        output->model.out = output->file.stream;
    }
    output->streams[output->stream_count++] = output->model;
    return true;
}

static bool open_streams(StudyOutput *output, const Study *study, size_t end_kind, Error *error) {
    if (output->folder == NULL)
        return resume_stream(output, error);
    if (!make_folder(output->folder, error))
        return false;
    for (size_t kind = first_kind(output); kind < end_kind; kind++) {
        char path[PATH_SIZE];
        OutFile *file = &output->files[output->stream_count];
        if (!path_of(output, study, kind, path, error) ||
            !outfile_open(file, path, output->force, error))
            return close_streams(output, false, error);
        const bool is_page = kind <= STREAM_LATEX;
        output->streams[output->stream_count++] =
            (StudyStream){.out = file->stream,
                          .format = kind == ROWS_STREAM ? STREAM_CSV : (StreamFormat)kind,
                          .per_map = kind == ROWS_STREAM || (is_page && output->model.per_map),
                          .shard = output->model.shard};
    }
    return true;
}

static bool needs_means(const StudyOutput *output) {
    const StudyStream *stream = &output->model;
    return !stream->per_map || (stream->format != STREAM_CSV && stream->format != STREAM_JSON);
}

bool output_begin(StudyOutput *output, const Study *study, Error *error) {
    output->study = study;
    if (needs_means(output) && !samples_open(&output->samples, study->variant_count, error))
        return false;
    if (!open_streams(output, study, MOST_STREAMS, error)) {
        samples_close(&output->samples);
        return false;
    }
    for (size_t i = 0; i < output->stream_count; i++)
        study_stream_begin_study(&output->streams[i], study);
    return true;
}

void output_add(StudyOutput *output, size_t map_number, const Result *results) {
    if (needs_means(output))
        samples_add(&output->samples, results);
    for (size_t i = 0; i < output->stream_count; i++)
        study_stream_add_map(&output->streams[i], output->study, map_number, results);
}

bool output_end(StudyOutput *output, Error *error) {
    if (!needs_means(output))
        return close_streams(output, true, error);
    Comparison *comparison = comparison_create(output->study, &output->samples, error);
    const bool ok = comparison != NULL;
    for (size_t i = 0; ok && i < output->stream_count; i++)
        study_stream_conclude(&output->streams[i], comparison);
    free(comparison);
    samples_close(&output->samples);
    return close_streams(output, ok, error);
}

bool output_takes_footprints(const StudyOutput *output, bool among_others) {
    const StudyStream *stream = &output->model;
    return !output->sharded && stream->format != STREAM_SVG &&
           !(stream->format == STREAM_CSV && among_others);
}

bool output_add_footprints(StudyOutput *output, const Study *study, const Footprint *footprints,
                           Error *error) {
    if (!open_streams(output, study, STREAM_SVG, error))
        return false;
    for (size_t i = 0; i < output->stream_count; i++)
        study_stream_add_footprints(&output->streams[i], study, footprints);
    return close_streams(output, true, error);
}

bool output_close(StudyOutput *output, Error *error) {
    study_stream_end(&output->model);
    if (output->files_written > 0)
        say("wrote %zu file%s in %s", output->files_written, plural(output->files_written),
            output->folder);
    return output->file.stream == NULL || outfile_commit(&output->file, error);
}
