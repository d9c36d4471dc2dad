/* fogpath compare: several variants on the same maps, with statistics. */
#include "cli/messages.h"
#include "cli/study_runner.h"

static const Flag FLAGS[] = {RUNNER_FLAGS, {0}};

static ExitStatus compare(const Args *args) {
    if (!args_has(args, "algorithm"))
        return say_usage(args->command, "name the variants, as in -a forward -a adaptive");
    if (args->operand_count == 0 && !args_has(args, "set"))
        return say_usage(args->command,
                         "name some maps, or a built-in set: --set " TERRAIN_CHOICES);
    StudyRunner runner;
    Error error;
    if (!runner_open(&runner, args, 0, &error))
        return say_usage(args->command, "%s", error.text);

    const Terrain set = runner.set >= 0 ? (Terrain)runner.set : TERRAIN_RANDOM;
    Study study = runner_study(&runner, "compare", set);
    if (!runner_add_given(&runner, &study, &error))
        runner.status = say_usage(args->command, "%s", error.text);
    else if (!output_check(&runner.output, &study, 1, &error))
        runner.status = say_error(&error);
    else
        runner_run(&runner, &study, set);
    return runner_close(&runner);
}

const Command compare_command = {
    .name = "compare",
    .operands = "-a SPEC -a SPEC... MAP...",
    .summary = "Compare algorithms on the same maps, with statistics.",
    .details = "Prints means with 95% intervals, and tests each variant against the first.\n"
               "An algorithm's long option applies to every variant. See also\n"
               "man fogpath-experiments.\n",
    .example = "fogpath compare -a forward -a forward,ties=smaller-g -a adaptive --set dfs",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = compare,
};
