/* fogpath experiment: the course's studies, by name. */
#include "cli/memory_study.h"
#include "cli/messages.h"

#include <assert.h>
#include <string.h>

enum { MOST_STUDIES = 32 };

static const Flag FLAGS[] = {{"list", 0, NULL, "name the experiments"}, RUNNER_FLAGS, {0}};

/* Every study is planned before any is run, so that a mistake is found before any time is spent. */
typedef struct {
    Study studies[MOST_STUDIES];
    Terrain sets[MOST_STUDIES];
    size_t count;
    bool has_memory;
    MemoryStudy memory;
    LongOptions options;
} Plan;

static void list_experiments(void) {
    for (size_t i = 0; experiment_at(i) != NULL; i++)
        printf("%-11s %s\n", experiment_at(i)->name, experiment_at(i)->title);
    printf("%-11s %s\n", "all", "Every one of these");
}

/* Adds a study for each of the experiment's sets of maps, or one if the user chose the maps. */
static bool plan_experiment(const StudyRunner *runner, const Experiment *experiment, Plan *plan,
                            Error *error) {
    const bool replaced = runner->files != NULL || runner->set >= 0;
    Study variants = study_named(experiment->name);
    bool given[MOST_VARIANTS];
    Error cause;
    if (!variants_add(&plan->options, experiment, &variants, given, &cause))
        return FAIL(error, "%s: %s", experiment->name, cause.text);
    const size_t study_count = replaced ? 1 : experiment->set_count;
    for (size_t i = 0; i < study_count; i++) {
        assert(plan->count < MOST_STUDIES);
        const Terrain set = runner->set >= 0 ? (Terrain)runner->set : experiment->sets[i];
        const Phrase name = experiment_study_name(experiment, i);
        Study *study = &plan->studies[plan->count];
        *study = runner_study(runner, replaced ? experiment->name : name.text, set, NO_SETTING);
        plan->sets[plan->count++] = set;
        study->number = plan->count;
        experiment_describe(study);
        for (size_t j = 0; j < variants.variant_count; j++) {
            if (!study_add(study, &variants.variants[j], error))
                return false;
        }
        study->named_pairs = variants.named_pairs;
    }
    return true;
}

/* `alone` says that the user named this experiment, and not "all". */
static bool plan_memory(const StudyRunner *runner, bool alone, Plan *plan, Error *error) {
    if (alone && (runner_has_own_maps(runner) || args_has(runner->args, "count")))
        return FAIL(error, "memory makes one map of each size; of their options it takes --seed");
    plan->has_memory = !runner_has_own_maps(runner) && output_takes_memory(&runner->output, !alone);
    if (plan->has_memory)
        return memory_study_plan(runner, &plan->options, &plan->memory, error);
    if (alone)
        return FAIL(error, "memory has no shards");
    say("memory is left out here; run it by name");
    return true;
}

static bool make_plan(const StudyRunner *runner, const char *name, Plan *plan, Error *error) {
    const bool all = strcmp(name, "all") == 0;
    if (!all && experiment_find(name) == NULL)
        return FAIL(error, "there is no experiment '%s'; --list names them", name);
    for (size_t i = 0; experiment_at(i) != NULL; i++) {
        const Experiment *experiment = experiment_at(i);
        if (!all && experiment != experiment_find(name))
            continue;
        const bool is_memory = experiment->set_count == 0;
        const bool ok = is_memory ? plan_memory(runner, !all, plan, error)
                                  : plan_experiment(runner, experiment, plan, error);
        if (!ok)
            return false;
    }
    for (size_t i = 0; i < plan->count; i++)
        plan->studies[i].series = plan->count;
    return variants_settle(&plan->options, error);
}

static bool check_outputs(const StudyOutput *output, const Plan *plan, Error *error) {
    for (size_t i = 0; i < plan->count; i++) {
        if (!output_check(output, &plan->studies[i], error))
            return false;
    }
    return !plan->has_memory || output_check(output, &plan->memory.study, error);
}

static void carry_out(StudyRunner *runner, const Plan *plan) {
    for (size_t i = 0; i < plan->count; i++) {
        if (!runner_run(runner, &plan->studies[i], plan->sets[i]))
            return;
    }
    if (plan->has_memory)
        memory_study_run(runner, &plan->memory);
}

static ExitStatus experiment(const Args *args) {
    if (args_has(args, "list")) {
        list_experiments();
        return STATUS_OK;
    }
    if (args->operand_count == 0)
        return say_usage(args->command, "name an experiment; --list shows them");
    StudyRunner runner;
    Error error;
    if (!runner_open(&runner, args, 1, &error))
        return say_usage(args->command, "%s", error.text);

    Plan plan = {.options = {.args = args, .seed = runner.seed}};
    if (!make_plan(&runner, args->operands[0], &plan, &error))
        runner.status = say_usage(args->command, "%s", error.text);
    else if (!check_outputs(&runner.output, &plan, &error))
        runner.status = say_error(&error);
    else
        carry_out(&runner, &plan);
    return runner_close(&runner);
}

const Command experiment_command = {
    .name = "experiment",
    .operands = "NAME [MAP]...",
    .summary = "Run one of the course's studies, or all of them.",
    .details = "Each has its own variants and built-in maps. MAP or --set replaces the maps,\n"
               "and -a adds a variant. An algorithm's long option applies where it can.\n"
               "-o DIR writes a whole report: open DIR/index.html.\n",
    .example = "fogpath experiment all -o results",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = experiment,
};
