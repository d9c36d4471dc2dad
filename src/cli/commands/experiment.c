/* fogpath experiment: the course's studies, by name. */
#include "base/parse.h"
#include "cli/memory_study.h"
#include "cli/messages.h"

#include <string.h>

enum { MOST_STUDIES = 32 };

static const Flag FLAGS[] = {{"list", 0, NULL, "name the experiments"}, RUNNER_FLAGS, {0}};

/* All is worked out first, so that a mistake is found before any time is spent. */
typedef struct {
    Study studies[MOST_STUDIES];
    Terrain sets[MOST_STUDIES];
    size_t count;
    bool has_memory;
    MemoryStudy memory;
} Plan;

static void list_experiments(void) {
    for (size_t i = 0; experiment_at(i) != NULL; i++)
        printf("%-11s %s\n", experiment_at(i)->name, experiment_at(i)->title);
    printf("%-11s %s\n", MEMORY_NAME, MEMORY_TITLE);
    printf("%-11s %s\n", "all", "Every one of these");
}

static bool plan_study(const StudyRunner *runner, const Experiment *experiment, Terrain set,
                       bool one_of_several, Plan *plan, Error *error) {
    char terrain[STUDY_NAME_SIZE / 2] = "";
    char name[STUDY_NAME_SIZE];
    if (one_of_several)
        choice_name(TERRAIN_CHOICES, (int)set, terrain, sizeof terrain);
    snprintf(name, sizeof name, "%s%s%s", experiment->name, one_of_several ? "-" : "", terrain);

    Study *study = &plan->studies[plan->count];
    *study = runner_study(runner, name, set);
    plan->sets[plan->count++] = set;
    study->number = plan->count;
    experiment_describe(study);
    for (const char *const *text = experiment->variants; *text != NULL; text++) {
        if (!runner_add_variant(runner, study, *text, error))
            return false;
        Spec *added = &study->variants[study->variant_count - 1];
        if (experiment->random_ties && !args_has(runner->args, "tie-seed")) {
            added->random_ties = true;
            added->tie_seed = runner->seed;
        }
    }
    return runner_add_given(runner, study, error);
}

static bool has_own_maps(const StudyRunner *runner) {
    return runner->files != NULL || runner->set >= 0;
}

static bool plan_experiment(const StudyRunner *runner, const Experiment *experiment, Plan *plan,
                            Error *error) {
    const size_t count = has_own_maps(runner) ? 1 : experiment->set_count;
    for (size_t i = 0; i < count; i++) {
        const Terrain set = runner->set >= 0 ? (Terrain)runner->set : experiment->sets[i];
        Error cause;
        if (!plan_study(runner, experiment, set, count > 1, plan, &cause))
            return FAIL(error, "%s: %s", experiment->name, cause.text);
    }
    return true;
}

static bool plan_memory(const StudyRunner *runner, bool alone, Plan *plan, Error *error) {
    if (alone && (has_own_maps(runner) || args_has(runner->args, "count")))
        return FAIL(error, "memory makes one map of each size; of their options it takes --seed");
    plan->has_memory = !has_own_maps(runner) && output_takes_footprints(&runner->output, !alone);
    if (plan->has_memory)
        return memory_study_plan(runner, &plan->memory, error);
    if (alone)
        return FAIL(error, "memory has no shards and no plot");
    say("memory is left out here; run it by name");
    return true;
}

static bool make_plan(const StudyRunner *runner, const char *name, Plan *plan, Error *error) {
    const bool all = strcmp(name, "all") == 0;
    const bool memory = strcmp(name, MEMORY_NAME) == 0;
    if (!all && !memory && experiment_find(name) == NULL)
        return FAIL(error, "there is no experiment '%s'; --list names them", name);
    for (size_t i = 0; experiment_at(i) != NULL; i++) {
        if ((all || experiment_at(i) == experiment_find(name)) &&
            !plan_experiment(runner, experiment_at(i), plan, error))
            return false;
    }
    for (size_t i = 0; i < plan->count; i++)
        plan->studies[i].series = plan->count;
    return !(all || memory) || plan_memory(runner, memory, plan, error);
}

static bool check_outputs(const StudyOutput *output, const Plan *plan, Error *error) {
    for (size_t i = 0; i < plan->count; i++) {
        if (!output_check(output, &plan->studies[i], plan->count, error))
            return false;
    }
    return !plan->has_memory || output_check(output, &plan->memory.study, 1, error);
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

    Plan plan = {0};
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
               "and -a adds a variant. See also man fogpath-experiments.\n",
    .example = "fogpath experiment all -o results",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = experiment,
};
