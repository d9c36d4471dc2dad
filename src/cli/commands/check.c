/* fogpath check: judges paths that another program found. */
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/results.h"
#include "formats/path/path_file.h"
#include "judge/path_verdict.h"

#include <string.h>

typedef struct {
    Standard standard;
    Reading reading;
    ResultPrinter printer;
} Check;

static void write_record(RecordStyle style, const Verdict *verdict) {
    Record record = record_begin(stdout, style);
    verdict_record(&record, verdict);
    record_end(&record);
}

static void write_verdict(Check *check, const Verdict *verdict) {
    if (printer_owes_header(&check->printer))
        write_record(RECORD_CSV_HEADER, verdict);
    if (check->printer.format == FORMAT_TEXT)
        verdict_print(stdout, verdict);
    else
        write_record(printer_style(&check->printer), verdict);
}

static ExitStatus check_file(Check *check, const char *file) {
    Path path = {0};
    Notice notice = {""};
    Error error;
    Verdict verdict;
    const bool ok = path_load(file, &path, &notice, &error) &&
                    verdict_of(&check->standard, file, &path, check->reading, &verdict, &error);
    path_free(&path);
    if (!ok)
        return say_error(&error);
    say_notice(&notice);
    write_verdict(check, &verdict);
    return verdict.faults.count == 0 ? STATUS_OK : STATUS_NEGATIVE;
}

static ExitStatus check_files(Check *check, const Args *args, const Map *map) {
    Spec spec;
    Error error;
    if (!args_spec_for_map(args, map, &spec, &error) ||
        !standard_init(&check->standard, map, &spec, &error))
        return say_error(&error);
    ExitStatus status = STATUS_OK;
    for (size_t i = 1; i < args->operand_count; i++)
        status = worse_status(status, check_file(check, args->operands[i]));
    return status;
}

static bool read_options(const Args *args, Check *check, Error *error) {
    size_t standard_inputs = 0;
    for (size_t i = 0; i < args->operand_count; i++)
        standard_inputs += strcmp(args->operands[i], "-") == 0;
    if (args->operand_count < 2)
        return FAIL(error, "give a map and a file with a path");
    if (standard_inputs > 1)
        return FAIL(error, "only one file can be standard input");
    int format = FORMAT_TEXT;
    Spec spec;
    const bool ok =
        args_choice(args, "format", &format, error) &&
        args_real(args, "shift", -GRID_MAX_SIDE, GRID_MAX_SIDE, &check->reading.shift, error) &&
        args_spec_for_map(args, NULL, &spec, error);
    check->printer.format = (Format)format;
    check->reading.reverse = args_has(args, "reverse");
    check->reading.transpose = args_has(args, "transpose");
    return ok;
}

static ExitStatus handle(const Args *args) {
    Check check = {0};
    Error error;
    if (!read_options(args, &check, &error))
        return say_usage(args->command, "%s", error.text);
    MapList *maps = inputs_open(args, 0, 1, &error);
    if (maps == NULL)
        return say_error(&error);
    ExitStatus status = STATUS_ERROR;
    Map map;
    if (map_list_count(maps) != 1) {
        say("%s: holds %zu maps, and check takes one", args->operands[0], map_list_count(maps));
    } else if (inputs_load(maps, 0, &map)) {
        status = check_files(&check, args, &map);
        map_free(&map);
    }
    map_list_close(maps);
    return status;
}

static const Flag FLAGS[] = {
    {"format", 0, FORMAT_CHOICES, "how to print verdicts (text)"},
    {"reverse", 0, NULL, "the path is written from goal to start"},
    {"transpose", 0, NULL, "its points are written row, column"},
    {"shift", 0, "N", "add N to each of its coordinates"},
    {0},
};

const Command check_command = {
    .name = "check",
    .operands = "MAP PATHFILE...",
    .summary = "Judge a path that another program found.",
    .details = "Says whether the path is legal in the world of the algorithm that -a names,\n"
               "which segment hits which wall, and how far the path is from the shortest.\n"
               "It may be written as 'x y' lines, as a list of '(x, y)', or as JSON.\n",
    .example = "./my-theta grid.txt | fogpath check -a theta grid.txt -",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = handle,
};
