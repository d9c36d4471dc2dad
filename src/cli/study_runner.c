/* What compare and experiment share: choosing the maps, and running studies on them. */
#include "cli/study_runner.h"

#include "base/parse.h"
#include "cli/inputs.h"
#include "cli/map_job.h"
#include "cli/messages.h"
#include "cli/study_command.h"
#include "report/labels.h"

#include <math.h>

enum { MOST_OPERANDS_NAMED = 3 };

static const Flag BUILTIN_FLAGS[] = {{.name = "set"},  {.name = "count"},   {.name = "seed"},
                                     {.name = "size"}, {.name = "density"}, {0}};

static bool refuse_any(const Args *args, const Flag *flags, const char *reason, Error *error) {
    for (; flags->name != NULL; flags++) {
        if (args_has(args, flags->name))
            return FAIL(error, "--%s is for %s", flags->name, reason);
    }
    return true;
}

static bool read_builtin(StudyRunner *runner, const Args *args, Error *error) {
    const char *text = args_text(args, "size");
    Point *size = &runner->size;
    if (text != NULL &&
        (!parse_pair(text, 'x', &size->x, &size->y) || size->x < LEAST_SIDE ||
         size->y < LEAST_SIDE || size->x > GRID_MAX_SIDE || size->y > GRID_MAX_SIDE))
        return FAIL(error, "--size takes WxH, each from %d to %d, not '%s'", LEAST_SIDE,
                    GRID_MAX_SIDE, text);
    if (!args_choice(args, "set", &runner->set, error) ||
        !args_whole(args, "count", 1, MOST_MAPS, &runner->count, error) ||
        !args_whole(args, "seed", 0, UINT64_MAX, &runner->seed, error) ||
        !args_real(args, "density", 0, 1, &runner->density, error))
        return false;
    if (runner->set == TERRAIN_MAZE && !isnan(runner->density))
        return FAIL(error, "a maze has no density");
    return true;
}

bool runner_open(StudyRunner *runner, const Args *args, size_t first_map, Error *error) {
    *runner = (StudyRunner){.args = args,
                            .first_map = first_map,
                            .set = -1,
                            .count = DEFAULT_MAP_COUNT,
                            .seed = DEFAULT_SEED,
                            .density = NAN,
                            .command = study_command(args, first_map)};
    if (!jobs_read(args, &runner->jobs, error) || !output_read(args, &runner->output, error))
        return false;
    if (args->operand_count == first_map)
        return refuse_any(args, MAP_FLAGS, "maps from files, not built-in ones", error) &&
               read_builtin(runner, args, error);
    if (!refuse_any(args, BUILTIN_FLAGS, "built-in maps, not ones from files", error))
        return false;
    runner->files = inputs_open(args, first_map, args->operand_count - first_map, error);
    return runner->files != NULL;
}

static void describe_files(const StudyRunner *runner, Study *study) {
    const char *const *names = runner->args->operands + runner->first_map;
    const size_t count = runner->args->operand_count - runner->first_map;
    study->map_count = map_list_count(runner->files);
    Phrase phrase = {""};
    phrase_add(&phrase, "%zu from %s", study->map_count, names[0]);
    if (count > MOST_OPERANDS_NAMED) {
        phrase_add(&phrase, " to %s", names[count - 1]);
    } else {
        for (size_t i = 1; i < count; i++)
            phrase_add(&phrase, ", %s", names[i]);
    }
    phrase_copy(study->maps, sizeof study->maps, &phrase);
}

bool runner_has_own_maps(const StudyRunner *runner) {
    return runner->files != NULL || runner->set >= 0 || runner->size.x > 0 ||
           !isnan(runner->density);
}

static Recipe recipe_for(const StudyRunner *runner, Terrain set, Setting setting) {
    Recipe recipe = builtin_recipe(set, runner->seed);
    if (runner->size.x > 0) {
        recipe.width = runner->size.x;
        recipe.height = runner->size.y;
    }
    if (!isnan(runner->density))
        recipe.density = runner->density;
    setting_shape_recipe(setting, &recipe);
    return recipe;
}

Study runner_study(const StudyRunner *runner, const char *name, Terrain set, Setting setting) {
    Study study = study_named(name);
    study.command = runner->command;
    study.setting = setting;
    const Recipe recipe = recipe_for(runner, set, setting);
    if (runner->files != NULL)
        describe_files(runner, &study);
    else
        builtin_describe(&study, &recipe, (size_t)runner->count);
    return study;
}

typedef struct {
    StudyRunner *runner;
    const Study *study;
    Recipe recipe;
    size_t finished;
} StudyBatch;

/* Returns the number of the index-th map of this shard: shard 2 of 3 has maps 2, 5, 8 and so on. */
static size_t map_number(const StudyBatch *batch, size_t index) {
    const Shard shard = batch->runner->output.model.shard;
    return shard.number + index * shard.count;
}

static void work(const void *context, size_t index, void *item) {
    const StudyBatch *batch = context;
    const MapList *files = batch->runner->files;
    const size_t number = map_number(batch, index);
    MapJob *job = item;
    if (files != NULL)
        job->ok = map_list_load(files, number - 1, &job->map, &job->notice, &job->error);
    else
        job->ok = generate_map(&batch->recipe, (uint32_t)number, &job->map, &job->error);
    if (job->ok)
        job->ok = trial_run(batch->study, &job->map, number, jobs_interrupted, job->results,
                            &job->moved, &job->error);
}

/* Warns once of each variant whose h can overestimate, except in a sweep of the weight. */
static void warn_once(StudyRunner *runner, const Study *study, const Map *map) {
    for (size_t i = 0; i < study->variant_count; i++) {
        const Notice warning = spec_warning(&study->variants[i], map);
        if (runner->warned[i] || warning.text[0] == '\0' || study->setting.swept == SWEPT_WEIGHT)
            continue;
        jobs_hide_bar(&runner->jobs);
        say_notice(&warning);
        runner->warned[i] = true;
    }
}

static bool deliver(void *context, size_t index, void *item) {
    StudyBatch *batch = context;
    StudyRunner *runner = batch->runner;
    const StudyOutput *output = &runner->output;
    MapJob *job = item;
    if (output->folder == NULL && output->model.per_map)
        jobs_hide_bar(&runner->jobs);

    /* A sweep meets the same maps in each of its studies, and gives their notices in the first. */
    const bool repeats_maps = study_is_swept(batch->study) && batch->study->number != 1;
    if (!job->ok || !repeats_maps)
        map_job_tell(job, &runner->jobs);
    if (job->ok) {
        const bool is_experiment = batch->study->experiment[0] != '\0';
        if (!is_experiment && batch->finished == 0)
            warn_once(runner, batch->study, &job->map);
        output_add(&runner->output, map_number(batch, index), job->results);
        batch->finished++;
    } else if (!jobs_interrupted()) {
        runner->status = say_error(&job->error);
    }
    map_job_free(job);
    return !ferror(output->model.out);
}

bool runner_run(StudyRunner *runner, const Study *study, Terrain set) {
    StudyBatch batch = {runner, study, recipe_for(runner, set, study->setting), 0};
    const size_t count = shard_size(runner->output.model.shard, study->map_count);
    const Phrase label = study_is_swept(study) ? label_setting(study->setting) : (Phrase){""};
    runner->jobs.label = study_is_swept(study) ? label.text : study->name;
    Error error;
    bool ok = output_begin(&runner->output, study, &error);
    if (ok) {
        const Tasks tasks = {count, sizeof(MapJob), &batch, work, deliver};
        const bool ran = jobs_run(&runner->jobs, &tasks, &error);
        const bool ended = output_end(&runner->output, &error);
        ok = ran && ended;
    }
    runner->jobs.label = NULL;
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
