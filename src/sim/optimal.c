/* The shortest length that a world's rules allow. */
#include "sim/optimal.h"

#include "sim/run.h"

#include <math.h>

Spec optimal_spec(const Map *map, const Spec *spec) {
    const Rules rules = spec_rules(spec, map);
    const bool usual = !rules.four_moves && rules.corners == CORNERS_NEVER && !map_has_terrain(map);
    const char *name = rules.world->has_agent ? "cell-astar" : rules.world->exact[usual ? 0 : 1];
    Spec exact = spec_default(algorithm_find(name));
    Error refused; /* ignored: an any-angle algorithm has no such option, and needs none */
    spec_set(&exact, OPTION_MOVES, rules_have_diagonals(&rules) ? "8" : "4", &refused);
    /* CornerRule lists the same rules as Corners, in the same order, after "auto". */
    exact.corners = (CornerRule)(CORNER_RULE_NEVER + rules.corners);
    exact.step_cost = spec->step_cost;
    exact.no_squeeze = spec->no_squeeze;
    return exact;
}

bool optimal_length(const Map *map, const Spec *spec, double *length, Error *error) {
    const Rules rules = spec_rules(spec, map);
    if (rules.world->optimum != NULL) {
        if (!rules.world->optimum(&rules, length))
            return FAIL_AT(error, map->name, 0, "out of memory");
        return true;
    }

    const Spec exact = optimal_spec(map, spec);
    Run *run = run_create(map, &exact, &(RunOptions){0}, error);
    if (run == NULL)
        return false;
    const RunStatus status = run_finish(run);
    *length = status == RUN_REACHED ? run_metrics(run).cost : INFINITY;
    if (status == RUN_FAILED)
        error_set(error, "%s", run_failure(run));
    run_destroy(run);
    return status != RUN_FAILED;
}
