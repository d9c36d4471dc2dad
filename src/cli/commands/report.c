/* fogpath report: tables and tests from saved rows. */
#include "cli/messages.h"
#include "cli/study_command.h"
#include "cli/study_output.h"
#include "formats/text/decode.h"
#include "lab/saved_studies.h"

static const Flag FLAGS[] = {OUTPUT_FLAGS, {0}};

static bool read_file(SavedStudies *saved, const char *path, Error *error) {
    Text text;
    if (!text_open(&text, path, error))
        return false;
    const size_t size = (size_t)(text.bytes.end - text.bytes.at);
    const bool ok = saved_read(saved, path, text.bytes.at, size, error);
    text_close(&text);
    return ok;
}

static void tell(void *status, const char *text) {
    say("%s", text);
    *(ExitStatus *)status = STATUS_ERROR;
}

static void add_map(void *output, size_t map_number, const Result *results) {
    output_add(output, map_number, results);
}

static bool write_studies(const SavedStudies *saved, StudyOutput *output,
                          const Complaints *complaints, Error *error) {
    bool ok = true;
    for (size_t i = 0; ok && i < saved->count; i++)
        ok = output_check(output, saved_study(saved, i), error);
    for (size_t i = 0; ok && i < saved->count; i++) {
        if (!output_begin(output, saved_study(saved, i), error))
            return false;
        ok = saved_replay(saved, i, add_map, output, complaints, error);
        ok = output_end(output, error) && ok;
    }
    return ok;
}

static ExitStatus report(const Args *args) {
    StudyOutput output;
    Error error;
    if (args->operand_count == 0)
        return say_usage(args->command, "name a CSV file of results, or - for standard input");
    if (!output_read(args, &output, &error))
        return say_usage(args->command, "%s", error.text);

    ExitStatus status = STATUS_OK;
    const Complaints complaints = {tell, &status};
    const Phrase command = study_command(args, 0, FLAGS);
    SavedStudies saved = {.command = command.text};
    for (size_t i = 0; i < args->operand_count; i++) {
        if (!read_file(&saved, args->operands[i], &error))
            status = say_error(&error);
    }
    if (saved.count == 0 && status == STATUS_OK)
        complain(&complaints, "there are no rows under the header");
    saved_sort(&saved, &complaints);
    if (!write_studies(&saved, &output, &complaints, &error))
        status = say_error(&error);
    if (!output_close(&output, &error))
        status = say_error(&error);
    saved_free(&saved);
    return status;
}

const Command report_command = {
    .name = "report",
    .operands = "RESULTS.csv...",
    .summary = "Make tables and tests from saved or sharded runs.",
    .details = "Reads the CSV of --shard, of --per-map, and of run and scen. A part that is\n"
               "missing, cut short or doubled is named, and the exit status is then 2.\n",
    .example = "fogpath report part-*.csv --format latex",
    .flags = FLAGS,
    .newer = "fragment",
    .handler = report,
};
