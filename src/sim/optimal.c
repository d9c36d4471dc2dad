/* The shortest length that a world's rules allow. */
#include "sim/optimal.h"

#include "sim/run.h"

#include <math.h>

bool optimal_length(const Map *map, const Spec *spec, double *length, Error *error) {
    const Rules rules = spec_rules(spec, map);
    if (rules.world->optimum != NULL)
        return rules.world->optimum(&rules, length) ||
               FAIL_AT(error, map->name, 0, "out of memory");

    Spec exact = spec_default(algorithm_find(rules.world->exact));
    exact.no_squeeze = spec->no_squeeze;
    Run *run = run_create(map, &exact, &(RunOptions){0}, error);
    if (run == NULL)
        return false;
    const RunStatus status = run_finish(run);
    *length = status == RUN_REACHED ? run_metrics(run).length : INFINITY;
    if (status == RUN_FAILED)
        error_set(error, "%s", run_failure(run));
    run_destroy(run);
    return status != RUN_FAILED;
}
