/* fogpath compare: several variants on the same maps, with statistics. */
#include "cli/messages.h"
#include "cli/study_runner.h"

#include <string.h>

static const Flag FLAGS[] = {
    {"sweep", 0, "NAME=A:B:STEP", "vary density, size, weight or lookahead"},
    {"versus", 0, "KvJ", "also test variant K against variant J"},
    RUNNER_FLAGS,
    {0}};

static bool sets_option(const char *spec, const char *name) {
    Phrase option = {""};
    phrase_add(&option, ",%s=", name);
    return strstr(spec, option.text) != NULL;
}

/* A comparison without --sweep is treated as a sweep of nothing over one value. */
static bool read_sweep(const StudyRunner *runner, Sweep *sweep, Error *error) {
    const Args *args = runner->args;
    *sweep = (Sweep){.swept = SWEPT_NOTHING, .count = 1};
    if (!args_has(args, "sweep"))
        return true;
    if (args_count(args, "sweep") > 1)
        return FAIL(error, "give one --sweep");
    if (!sweep_parse(args_text(args, "sweep"), sweep, error))
        return false;
    const char *name = swept_name(sweep->swept);
    bool is_set = args_has(args, name);
    for (size_t i = 0; i < args_count(args, "algorithm"); i++) {
        if (sets_option(args_text_at(args, "algorithm", i), name))
            is_set = true;
    }
    if (is_set)
        return FAIL(error, "%s is swept, so it cannot be set as well", name);
    if (swept_is_of_maps(sweep->swept) && runner->files != NULL)
        return FAIL(error, "a sweep of %s makes its own maps; choose their kind with --set", name);
    if (sweep->swept == SWEPT_DENSITY && runner->set == TERRAIN_MAZE)
        return FAIL(error, "a maze has no density");
    return true;
}

static Terrain set_of(const StudyRunner *runner) {
    return runner->set >= 0 ? (Terrain)runner->set : TERRAIN_RANDOM;
}

/* Makes the study for one value of the sweep. A variant that lacks the swept option stays as it is,
 * for comparison, but at least one variant must have it. */
static bool plan_study(const StudyRunner *runner, const Sweep *sweep, size_t index, Study *study,
                       Error *error) {
    const Args *args = runner->args;
    const OptionId option = swept_option(sweep->swept);
    *study = runner_study(runner, "compare", set_of(runner),
                          (Setting){sweep->swept, sweep->values[index]});
    study->number = index + 1;
    study->series = sweep->count;
    experiment_describe(study);
    bool is_taken = option == OPTION_COUNT; /* then no option is swept */
    for (size_t i = 0; i < args_count(args, "algorithm"); i++) {
        Spec spec;
        if (!args_spec(args, args_text_at(args, "algorithm", i), &spec, error) ||
            !setting_shape_spec(study->setting, &spec, error) || !study_add(study, &spec, error))
            return false;
        if (!is_taken)
            is_taken = spec_takes(&spec, option);
    }
    for (size_t i = 0; i < args_count(args, "versus"); i++) {
        if (!study_name_pairs(study, args_text_at(args, "versus", i), error))
            return false;
    }
    if (is_taken)
        return true;
    return spec_refuse(&study->variants[0], swept_name(sweep->swept), TAKES(option), error);
}

/* Every value is tried first, so that a mistake is found before any time is spent. */
static void carry_out(StudyRunner *runner) {
    Sweep sweep;
    Study study = study_named("compare");
    Error error;
    bool ok = read_sweep(runner, &sweep, &error);
    for (size_t i = 0; ok && i < sweep.count; i++)
        ok = plan_study(runner, &sweep, i, &study, &error);
    if (!ok) {
        runner->status = say_usage(runner->args->command, "%s", error.text);
        return;
    }
    if (!output_check(&runner->output, &study, &error)) {
        runner->status = say_error(&error);
        return;
    }
    for (size_t i = 0; i < sweep.count; i++) {
        if (!plan_study(runner, &sweep, i, &study, &error) ||
            !runner_run(runner, &study, set_of(runner)))
            return;
    }
}

static ExitStatus compare(const Args *args) {
    if (!args_has(args, "algorithm"))
        return say_usage(args->command, "name the variants, as in -a forward -a adaptive");
    if (args->operand_count == 0 && !args_has(args, "set") && !args_has(args, "sweep"))
        return say_usage(args->command,
                         "name some maps, or a built-in set: --set " TERRAIN_CHOICES);
    StudyRunner runner;
    Error error;
    if (!runner_open(&runner, args, 0, &error))
        return say_usage(args->command, "%s", error.text);
    carry_out(&runner);
    return runner_close(&runner);
}

const Command compare_command = {
    .name = "compare",
    .operands = "-a SPEC -a SPEC... MAP...",
    .summary = "Compare algorithms on the same maps, with statistics.",
    .details = "Prints means with 95% intervals, and tests each variant against the first.\n"
               "An algorithm's long option applies to every variant. With a sweep such as\n"
               "density=0:0.4:0.05, one variant is enough.\n",
    .example = "fogpath compare -a forward -a forward,ties=smaller-g -a adaptive --set dfs",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = compare,
};
