/* fogpath check: judges the paths and traces of another program. */
#include "cli/check/figures.h"
#include "cli/check/trace.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/results.h"
#include "formats/text/decode.h"
#include "judge/path_report.h"
#include "judge/results/reported_file.h"

#include <string.h>

typedef enum { MAP_NOT_LOADED, MAP_READY, MAP_UNUSABLE } MapState;

typedef struct {
    const Args *args;
    const MapList *list;
    MapState state; /* of the one map that paths and traces are about */
    Map map;
    FigureCheck figures;
    Standard standard;
    Reading reading;
    bool y_up;
    TraceClaim claim;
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

static ExitStatus check_paths(Check *check, const char *file, Span text) {
    PathFile paths = {.map = &check->map};
    Notice notice = {""};
    Error error;
    const bool readable = path_file_read(file, (Lines){text, 0}, &paths, &notice, &error);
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

static bool load_map(Check *check) {
    const Args *args = check->args;
    if (map_list_count(check->list) != 1) {
        say("%s: holds %zu maps, and check takes one for a path or a trace", args->operands[0],
            map_list_count(check->list));
        return false;
    }
    if (!inputs_load(check->list, 0, &check->map))
        return false;
    Spec *spec = &check->claim.spec;
    Error error;
    bool ok = args_spec_for_map(args, &check->map, spec, &error) &&
              spec_suits_map(spec, &check->map, &error);
    if (ok && !args_has(args, "trace"))
        ok = standard_init(&check->standard, &check->map, spec, &error);
    if (!ok) {
        say_error(&error);
        map_free(&check->map);
    }
    return ok;
}

/* Loads the map when it is first needed, since a file of results reads its maps in its own way. */
static bool has_map(Check *check) {
    if (check->state == MAP_NOT_LOADED)
        check->state = load_map(check) ? MAP_READY : MAP_UNUSABLE;
    return check->state == MAP_READY;
}

static ExitStatus check_text(Check *check, const char *file, Span text) {
    const bool has_many_maps = map_list_count(check->list) > 1;
    const bool is_results = has_many_maps ? reported_recognises(text) : is_results_text(text);
    if (is_results)
        return check_figures(&check->figures, file, text, &check->printer);
    return has_map(check) ? check_paths(check, file, text) : STATUS_ERROR;
}

static ExitStatus check_file(Check *check, const char *file) {
    if (args_has(check->args, "trace"))
        return has_map(check) ? check_trace(&check->map, &check->claim, file, &check->printer)
                              : STATUS_ERROR;
    Text text;
    Error error;
    if (!text_open(&text, file, &error))
        return say_error(&error);
    const ExitStatus status =
        text_decode(&text, file, &error) ? check_text(check, file, text.bytes) : say_error(&error);
    text_close(&text);
    return status;
}

static bool read_options(const Args *args, Check *check, Error *error) {
    size_t standard_inputs = 0;
    for (size_t i = 0; i < args->operand_count; i++) {
        if (strcmp(args->operands[i], "-") == 0)
            standard_inputs++;
    }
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
    check->claim = (TraceClaim){.transposed = check->reading.transpose,
                                .shift = (int32_t)check->reading.shift};
    if (ok && args_has(args, "trace") && check->claim.shift != check->reading.shift)
        return FAIL(error, "with --trace, --shift takes a whole number");
    return ok;
}

static ExitStatus handle(const Args *args) {
    Check check = {.args = args};
    Error error;
    if (!read_options(args, &check, &error))
        return say_usage(args->command, "%s", error.text);
    MapList *maps = inputs_open(args, 0, 1, &error);
    if (maps == NULL)
        return say_error(&error);
    check.list = maps;
    check.figures = (FigureCheck){.args = args, .list = maps};
    ExitStatus status = STATUS_OK;
    for (size_t i = 1; i < args->operand_count; i++)
        status = worse_status(status, check_file(&check, args->operands[i]));
    if (check.state == MAP_READY)
        map_free(&check.map);
    figure_check_free(&check.figures);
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
               "  move to X,Y           for each move of an agent in the fog\n"
               "Given a file of mazes and your results.json, names each impossible figure.\n",
    .example = "./my-theta grid.txt | fogpath check --trace -a theta grid.txt -",
    .flags = FLAGS,
    .omits = OPTIONS_OF_OUR_SEARCH,
    .judges = true,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = handle,
};
