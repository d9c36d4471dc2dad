/* What compare and experiment share: choosing the maps, and running studies on them. */
#include "cli/study_runner.h"

#include "base/phrase.h"
#include "cli/inputs.h"
#include "cli/map_job.h"
#include "cli/messages.h"

#include <string.h>

enum { MOST_OPERANDS_NAMED = 3 };

static const Flag BUILTIN_FLAGS[] = {{.name = "set"}, {.name = "count"}, {.name = "seed"}, {0}};

static bool refuse_any(const Args *args, const Flag *flags, const char *reason, Error *error) {
    for (; flags->name != NULL; flags++) {
        if (args_has(args, flags->name))
            return FAIL(error, "--%s is for %s", flags->name, reason);
    }
    return true;
}

bool runner_open(StudyRunner *runner, const Args *args, size_t first_map, Error *error) {
    *runner = (StudyRunner){.args = args,
                            .first_map = first_map,
                            .set = -1,
                            .count = DEFAULT_MAP_COUNT,
                            .seed = DEFAULT_SEED};
    if (!jobs_read(args, &runner->jobs, error) || !output_read(args, &runner->output, error))
        return false;
    if (args->operand_count == first_map)
        return refuse_any(args, MAP_FLAGS, "maps from files, not built-in ones", error) &&
               args_choice(args, "set", &runner->set, error) &&
               args_whole(args, "count", 1, MOST_MAPS, &runner->count, error) &&
               args_whole(args, "seed", 0, UINT64_MAX, &runner->seed, error);
    if (!refuse_any(args, BUILTIN_FLAGS, "built-in maps, not ones from files", error))
        return false;
    runner->files = inputs_open(args, first_map, args->operand_count - first_map, error);
    return runner->files != NULL;
}

/* These change where results go and how soon, but not what they are. */
static bool bears_on_results(const Flag *flag) {
    static const Flag others[] = {{.name = "shard"}, JOBS_FLAG, OUTPUT_FLAGS};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (strcmp(others[i].name, flag->name) == 0)
            return false;
    }
    return true;
}

static void describe_command(const StudyRunner *runner, Study *study) {
    const Args *args = runner->args;
    Phrase phrase = {""};
    phrase_add(&phrase, "fogpath %s", args->command->name);
    for (size_t i = 0; i < runner->first_map; i++)
        phrase_add(&phrase, " %s", args->operands[i]);
    for (const Given *given = args->given; given < args->given + args->given_count; given++) {
        if (!bears_on_results(&given->flag))
            continue;
        if (given->flag.letter == 'a')
            phrase_add(&phrase, " -a");
        else
            phrase_add(&phrase, " --%s", given->flag.name);
        if (given->value != NULL)
            phrase_add(&phrase, " %s", given->value);
    }
    phrase_copy(study->command, sizeof study->command, &phrase);
}

static void describe_files(const StudyRunner *runner, Study *study) {
    const char *const *names = runner->args->operands + runner->first_map;
    const size_t count = runner->args->operand_count - runner->first_map;
    study->map_count = map_list_count(runner->files);
    Phrase phrase = {""};
    phrase_add(&phrase, "%zu from %s", study->map_count, names[0]);
    if (count > MOST_OPERANDS_NAMED)
        phrase_add(&phrase, " to %s", names[count - 1]);
    for (size_t i = 1; count <= MOST_OPERANDS_NAMED && i < count; i++)
        phrase_add(&phrase, ", %s", names[i]);
    phrase_copy(study->maps, sizeof study->maps, &phrase);
}

Study runner_study(const StudyRunner *runner, const char *name, Terrain set) {
    Study study = study_named(name);
    describe_command(runner, &study);
    const Recipe recipe = builtin_recipe(set, runner->seed);
    if (runner->files != NULL)
        describe_files(runner, &study);
    else
        builtin_describe(&study, &recipe, (size_t)runner->count);
    return study;
}

bool runner_add_variant(const StudyRunner *runner, Study *study, const char *text, Error *error) {
    Spec spec;
    return args_spec(runner->args, text, &spec, error) && study_add(study, &spec, error);
}

bool runner_add_given(const StudyRunner *runner, Study *study, Error *error) {
    for (size_t i = 0; i < args_count(runner->args, "algorithm"); i++) {
        const char *text = args_text_at(runner->args, "algorithm", i);
        if (!runner_add_variant(runner, study, text, error))
            return false;
    }
    return true;
}

typedef struct {
    StudyRunner *runner;
    const Study *study;
    Recipe recipe;
    size_t finished;
} Batch;

static size_t map_number(const Batch *batch, size_t index) {
    const Shard shard = batch->runner->output.model.shard;
    return shard.number + index * shard.count;
}

static void work(const void *context, size_t index, void *item) {
    const Batch *batch = context;
    const MapList *files = batch->runner->files;
    const size_t number = map_number(batch, index);
    MapJob *job = item;
    job->ok =
        (files != NULL ? map_list_load(files, number - 1, &job->map, &job->notice, &job->error)
                       : generate_map(&batch->recipe, (uint32_t)number, &job->map, &job->error)) &&
        trial_run(batch->study, &job->map, jobs_interrupted, job->results, &job->moved,
                  &job->error);
}

static bool deliver(void *context, size_t index, void *item) {
    Batch *batch = context;
    StudyRunner *runner = batch->runner;
    const StudyOutput *output = &runner->output;
    MapJob *job = item;
    if (output->folder == NULL && output->model.per_map)
        jobs_hide_bar(&runner->jobs);
    map_job_tell(job, &runner->jobs);
    if (job->ok)
        output_add(&runner->output, map_number(batch, index), job->results);
    else if (!jobs_interrupted())
        runner->status = say_error(&job->error);
    batch->finished += job->ok;
    map_job_free(job);
    return !ferror(output->model.out);
}

bool runner_run(StudyRunner *runner, const Study *study, Terrain set) {
    Batch batch = {runner, study, builtin_recipe(set, runner->seed), 0};
    const size_t count = shard_size(runner->output.model.shard, study->map_count);
    runner->jobs.label = study->name;
    Error error;
    bool ok = output_begin(&runner->output, study, &error);
    if (ok) {
        ok =
            jobs_run(&runner->jobs, &(Tasks){count, sizeof(MapJob), &batch, work, deliver}, &error);
        ok = output_end(&runner->output, &error) && ok;
    }
    if (!ok)
        runner->status = say_error(&error);
    else if (jobs_interrupted())
        say("%s: interrupted; kept the results of %zu of %zu maps", study->name, batch.finished,
            count);
    return ok && !jobs_interrupted() && !ferror(runner->output.model.out);
}

ExitStatus runner_close(StudyRunner *runner) {
    Error error;
    if (!output_close(&runner->output, &error))
        runner->status = say_error(&error);
    map_list_close(runner->files);
    jobs_end();
    return runner->status;
}
