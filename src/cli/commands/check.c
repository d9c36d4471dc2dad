/* fogpath check: judges the paths and traces of another program. */
#include "cli/check/trace.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/results.h"
#include "judge/path_report.h"

#include <string.h>

typedef struct {
    Standard standard;
    Reading reading;
    bool y_up;
    Claim claim;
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

static ExitStatus check_paths(Check *check, const char *file) {
    PathFile paths = {.map = check->standard.rules.map};
    Notice notice = {""};
    Error error;
    const bool readable = path_file_load(file, &paths, &notice, &error);
    ExitStatus status = readable ? STATUS_OK : say_error(&error);
    if (readable)
        say_notice(&notice);
    for (size_t i = 0; i < paths.count; i++)
        paths.paths[i].y_up = check->y_up;
    for (size_t i = 0; readable && i < verdict_count(&paths); i++) {
        Verdict verdict;
        if (!verdict_of(&check->standard, file, &paths, i, check->reading, &verdict, &error)) {
            status = say_error(&error);
            continue;
        }
        write_verdict(check, &verdict);
        status = worse_status(status, verdict.faults.count == 0 ? STATUS_OK : STATUS_NEGATIVE);
    }
    path_file_free(&paths);
    return status;
}

static ExitStatus check_files(Check *check, const Args *args, const Map *map) {
    const bool traces = args_has(args, "trace");
    Spec *spec = &check->claim.spec;
    Error error;
    if (!args_spec_for_map(args, map, spec, &error) || !spec_suits_map(spec, map, &error) ||
        (!traces && !standard_init(&check->standard, map, spec, &error)))
        return say_error(&error);
    ExitStatus status = STATUS_OK;
    for (size_t i = 1; i < args->operand_count; i++) {
        const char *file = args->operands[i];
        status =
            worse_status(status, traces ? check_trace(map, &check->claim, file, &check->printer)
                                        : check_paths(check, file));
    }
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
    check->y_up = args_has(args, "y-up");
    check->claim =
        (Claim){.transposed = check->reading.transpose, .shift = (int32_t)check->reading.shift};
    if (ok && args_has(args, "trace") && check->claim.shift != check->reading.shift)
        return FAIL(error, "with --trace, --shift takes a whole number");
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
    {"trace", 0, NULL, "judge a whole run, from its 'expand' and 'move' lines"},
    {"format", 0, FORMAT_CHOICES, "how to print verdicts (text)"},
    {"reverse", 0, NULL, "the path is written from goal to start"},
    {"transpose", 0, NULL, "its points are written row, column"},
    {"shift", 0, "N", "add N to each of its coordinates"},
    {"y-up", 0, NULL, "its y counts from the bottom, as in Pac-Man"},
    {0},
};

const Command check_command = {
    .name = "check",
    .operands = "MAP FILE...",
    .summary = "Judge the path or the trace of your own planner.",
    .details = "Says whether the path is legal in the world of the algorithm that -a names,\n"
               "which segment hits which wall, and how far the path is from the shortest.\n"
               "It may be written as points, as moves or as JSON, or drawn on the maze.\n"
               "With --trace, finds the first wrong line of a run and names its cause. Print\n"
               "  expand X,Y g=G h=H    for each node expanded (parent=X,Y may follow)\n"
               "  move to X,Y           for each move of an agent in the fog\n",
    .example = "./my-theta grid.txt | fogpath check --trace -a theta grid.txt -",
    .flags = FLAGS,
    .newer = "trace|y-up",
    .judges = true,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = handle,
};
