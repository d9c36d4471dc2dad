/* fogpath run: one result a map, without the screen. */
#include "base/outfile.h"
#include "cli/inputs.h"
#include "cli/map_job.h"
#include "cli/messages.h"
#include "cli/narrate.h"
#include "cli/result_table.h"
#include "cli/results.h"
#include "judge/path_faults.h"
#include "render/posthoc.h"
#include "sim/optimal.h"

#include <string.h>
#include <unistd.h>

static const Flag FLAGS[] = {
    {"format", 0, FORMAT_CHOICES, "how to print results (text)"},
    {"path", 0, NULL, "add the path"},
    {"optimal", 0, NULL, "add the shortest length, and the ratio to it"},
    {"verify", 0, NULL, "check the algorithm's promises as it runs"},
    {"log", 0, NULL, "print a line for each search and move"},
    {"trace", 0, NULL, "print a line for each expansion"},
    {"inspect", 0, "X,Y", "print one node as the last search left it"},
    {"posthoc", 0, "FILE", "write a search trace for the Posthoc visualiser"},
    {"force", 'f', NULL, "replace that file if it exists"},
    JOBS_FLAG,
    {0},
};

typedef struct {
    const Args *args;
    const MapList *maps;
    Narrator narrator;
    TypedPoint inspect;
    Jobs jobs;
    ResultPrinter printer;
    ResultTable table;
    bool as_table, warned;
    ExitStatus status;
} RunBatch;

static bool find_inspected(const RunBatch *batch, const Run *run, Point *at, Error *error) {
    const Map *map = run_map(run);
    *at = typed_point_on(batch->inspect, map_origin(map));
    if (!batch->narrator.inspect || world_has_node(run_world(run), &map->walls, *at))
        return true;
    return FAIL_AT(error, map->name, 0, "--inspect %s is off the grid",
                   args_text(batch->args, "inspect"));
}

static bool finish(Narrator *narrator, Run *run, Error *error) {
    if (narrate_run(narrator, run) == RUN_FAILED)
        return FAIL(error, "%s", run_failure(run));
    return true;
}

static bool finish_with_posthoc(const Args *args, Narrator *narrator, Run *run, Error *error) {
    OutFile file;
    if (!outfile_open(&file, args_text(args, "posthoc"), args_has(args, "force"), error))
        return false;
    if (!finish(narrator, run, error) ||
        !posthoc_write(file.stream, run_map(run), run_spec(run), error)) {
        outfile_abandon(&file);
        return false;
    }
    return outfile_commit(&file, error);
}

/* Checks the path with the judge of `fogpath check`, which shares no code with the searches. */
static bool verify_path(const Run *run, const Path *path, Error *error) {
    const Rules rules = spec_rules(run_spec(run), run_map(run));
    const Faults faults = judge_path(&rules, path);
    if (faults.count == 0)
        return true;
    char text[FAULT_TEXT_SIZE];
    fault_describe(&rules, &faults.first[0], text);
    return FAIL_AT(error, run_map(run)->name, 0, "verification failed: %s", text);
}

/* Finishes a run, and keeps in the job what is to be printed of it. */
static bool carry_out(const RunBatch *batch, Narrator *narrator, Run *run, MapJob *job) {
    const Args *args = batch->args;
    Point inspected;
    if (!find_inspected(batch, run, &inspected, &job->error))
        return false;
    const bool finished = args_has(args, "posthoc")
                              ? finish_with_posthoc(args, narrator, run, &job->error)
                              : finish(narrator, run, &job->error);
    if (!finished)
        return false;
    if (narrator->inspect)
        narrate_node(narrator, inspected);
    job->results[0] = result_of(run, grid_count_blocked(&job->map.walls));
    job->moved = run_endpoint_notice(run);
    const bool verify = args_has(args, "verify");
    if ((verify || args_has(args, "path")) && !run_path(run, &job->path))
        return FAIL_AT(&job->error, job->map.name, 0, "out of memory");
    if (verify && job->results->reached)
        return verify_path(run, &job->path, &job->error);
    return true;
}

static bool run_on_map(const RunBatch *batch, MapJob *job) {
    Spec spec;
    if (!args_spec_for_map(batch->args, &job->map, &spec, &job->error))
        return FAIL_AT(&job->error, job->map.name, 0, "%s", job->error.text);
    Narrator narrator = batch->narrator;
    const RunOptions options = {.verify = args_has(batch->args, "verify"),
                                .expansions_only = true,
                                .no_trail = !args_has(batch->args, "verify") &&
                                            !args_has(batch->args, "path"),
                                .watcher = narrator_watcher(&narrator)};
    Run *run = run_create(&job->map, &spec, &options, &job->error);
    const bool ok = run != NULL && carry_out(batch, &narrator, run, job);
    run_destroy(run);
    job->results->has_optimal = args_has(batch->args, "optimal");
    if (ok && job->results->has_optimal)
        return optimal_length(&job->map, &spec, &job->results->optimal, &job->error);
    return ok;
}

static void work(const void *context, size_t index, void *item) {
    const RunBatch *batch = context;
    MapJob *job = item;
    job->ok = map_list_load(batch->maps, index, &job->map, &job->notice, &job->error) &&
              run_on_map(batch, job);
}

static void print(RunBatch *batch, const MapJob *job) {
    if (!batch->warned) {
        const Notice warning = spec_warning(&job->results->spec, &job->map);
        say_notice(&warning);
        batch->warned = warning.text[0] != '\0';
    }
    const Path *path = args_has(batch->args, "path") ? &job->path : NULL;
    if (batch->as_table)
        result_table_add(&batch->table, &job->map, job->results, path);
    else
        print_result(&batch->printer, job->results, path, map_origin(&job->map));
}

static bool deliver(void *context, size_t index, void *item) {
    (void)index;
    RunBatch *batch = context;
    MapJob *job = item;
    jobs_hide_bar(&batch->jobs);
    map_job_tell(job, &batch->jobs);
    if (job->ok) {
        print(batch, job);
        if (!job->results->reached)
            batch->status = worse_status(batch->status, STATUS_NEGATIVE);
    } else {
        batch->status = say_error(&job->error);
    }
    map_job_free(job);
    return !ferror(stdout);
}

static bool read_options(const Args *args, RunBatch *batch, Error *error) {
    int format = FORMAT_TEXT;
    Spec spec;
    *batch = (RunBatch){.args = args};
    if (args->operand_count == 0)
        return FAIL(error, "name a map, or - for standard input");
    if (!args_choice(args, "format", &format, error) ||
        !args_typed_point(args, "inspect", &batch->inspect, error) ||
        !jobs_read(args, &batch->jobs, error) || !args_spec_for_map(args, NULL, &spec, error))
        return false;
    batch->printer.format = (Format)format;
    batch->as_table = format == FORMAT_TEXT && isatty(STDOUT_FILENO);
    batch->narrator = (Narrator){.out = format == FORMAT_CSV ? stderr : stdout,
                                 .json = format == FORMAT_JSON,
                                 .log = args_has(args, "log"),
                                 .trace = args_has(args, "trace"),
                                 .inspect = args_has(args, "inspect")};
    if (args_has(args, "posthoc") && strcmp(args_text(args, "posthoc"), "-") == 0)
        return FAIL(error, "--posthoc takes a file, since the result goes to standard output");
    return true;
}

/* Maps are run on threads under a progress bar, with two exceptions. The lines of --log, --trace
 * and --inspect must come in order, and Ctrl-C should end a lone run at once. */
static bool run_batch(RunBatch *batch, Error *error) {
    const Tasks tasks = {map_list_count(batch->maps), sizeof(MapJob), batch, work, deliver};
    Narrator *narrator = &batch->narrator;
    batch->table.lone = tasks.count == 1;
    narrator->progress = tasks.count == 1 || narrator->log || narrator->trace || narrator->inspect;
    if (narrator->progress)
        return pool_run(&tasks, 1, error);
    return jobs_run(&batch->jobs, &tasks, error);
}

static ExitStatus run_maps(const Args *args) {
    RunBatch batch;
    Error error;
    if (!read_options(args, &batch, &error))
        return say_usage(args->command, "%s", error.text);
    MapList *maps = inputs_open(args, 0, args->operand_count, &error);
    if (maps == NULL)
        return say_usage(args->command, "%s", error.text);
    batch.maps = maps;
    if (args_has(args, "posthoc") && map_list_count(maps) > 1)
        batch.status = say_usage(args->command, "--posthoc takes one map");
    else if (!run_batch(&batch, &error))
        batch.status = say_error(&error);
    map_list_close(maps);
    jobs_end();
    return batch.status;
}

const Command run_command = {
    .name = "run",
    .operands = "MAP...",
    .summary = "Run an algorithm on each map, and print the results.",
    .details = "The exit status is 1 if a goal cannot be reached.\n",
    .example = "fogpath run fog/dfs-01.txt -a adaptive --optimal",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = run_maps,
};
