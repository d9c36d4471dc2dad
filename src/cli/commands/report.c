/* fogpath report: tables and tests from saved rows. */
#include "cli/messages.h"
#include "cli/study_command.h"
#include "cli/study_output.h"
#include "formats/text/decode.h"
#include "judge/results/reported_file.h"
#include "lab/reported_studies.h"

static const Flag FLAGS[] = {OUTPUT_FLAGS, {0}};

/* Our own saved rows, and the results that other programs report. */
typedef struct {
    SavedStudies saved;
    ReportedStudies reported;
} ReportSources;

static bool read_reported(ReportedStudies *studies, const char *path, Span text, Error *error) {
    Reported reported = {0};
    Notice notice;
    const bool ok = reported_parse(path, text, &reported, &notice, error) &&
                    reported_studies_add(studies, path, &reported, error);
    if (ok)
        say_notice(&notice);
    reported_free(&reported);
    return ok;
}

static bool read_file(ReportSources *sources, const char *path, Error *error) {
    Text text;
    if (!text_open(&text, path, error))
        return false;
    bool ok = text_decode(&text, path, error);
    if (ok && reported_recognises(text.bytes))
        ok = read_reported(&sources->reported, path, text.bytes, error);
    else if (ok)
        ok = saved_read(&sources->saved, path, text.bytes.at, span_size(text.bytes), error);
    text_close(&text);
    return ok;
}

/* Says a complaint about the rows, which also makes the exit status an error. */
static void tell(void *status, const char *text) {
    say("%s", text);
    *(ExitStatus *)status = STATUS_ERROR;
}

static void add_map(void *output, size_t map_number, const Result *results) {
    output_add(output, map_number, results);
}

static bool write_studies(const ReportSources *sources, StudyOutput *output,
                          const Complaints *complaints, Error *error) {
    const SavedStudies *saved = &sources->saved;
    const ReportedStudies *reported = &sources->reported;
    bool ok = true;
    for (size_t i = 0; ok && i < saved->count; i++)
        ok = output_check(output, saved_study(saved, i), error);
    for (size_t i = 0; ok && i < reported->count; i++)
        ok = output_check(output, reported_study(reported, i), error);
    for (size_t i = 0; ok && i < saved->count; i++) {
        if (!output_begin(output, saved_study(saved, i), error))
            return false;
        ok = saved_replay(saved, i, add_map, output, complaints, error);
        if (!output_end(output, error))
            return false;
    }
    for (size_t i = 0; ok && i < reported->count; i++) {
        if (!output_begin(output, reported_study(reported, i), error))
            return false;
        Notice notice;
        reported_replay(reported, i, add_map, output, complaints, &notice);
        say_notice(&notice);
        ok = output_end(output, error);
    }
    return ok;
}

static ExitStatus report(const Args *args) {
    StudyOutput output;
    Error error;
    if (args->operand_count == 0)
        return say_usage(args->command, "name a file of results, or - for standard input");
    if (!output_read(args, &output, &error))
        return say_usage(args->command, "%s", error.text);

    ExitStatus status = STATUS_OK;
    const Complaints complaints = {tell, &status};
    const Phrase command = study_command(args, 0);
    ReportSources sources = {.saved.command = command.text, .reported.command = command.text};
    for (size_t i = 0; i < args->operand_count; i++) {
        if (!read_file(&sources, args->operands[i], &error))
            status = say_error(&error);
    }
    if (sources.saved.count + sources.reported.count == 0 && status == STATUS_OK)
        complain(&complaints, "there are no rows under the header");
    saved_sort(&sources.saved, &complaints);
    if (!write_studies(&sources, &output, &complaints, &error))
        status = say_error(&error);
    if (!output_close(&output, &error))
        status = say_error(&error);
    saved_free(&sources.saved);
    reported_studies_free(&sources.reported);
    return status;
}

const Command report_command = {
    .name = "report",
    .operands = "RESULTS.csv...",
    .summary = "Make tables and tests from saved runs, ours or yours.",
    .details = "Reads the CSV of --shard, of --per-map, and of run and scen. A part that is\n"
               "missing, cut short or doubled is named, and the exit status is then 2.\n"
               "Also reads your own program's results, as JSON or as CSV with a map, a variant\n"
               "and some measures in each row; see fogpath-answers(5).\n",
    .example = "fogpath report part-*.csv --format latex",
    .flags = FLAGS,
    .handler = report,
};
