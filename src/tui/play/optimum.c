/* The shortest length on a map, found a little at a time. */
#include "tui/play/optimum.h"

#include <math.h>

enum { EXPANSIONS_AT_A_TIME = 200 };

/* Returns an algorithm that finds a cheapest path under the same rules, with every wall known. */
static Spec exact_spec(const Map *map, const Spec *spec) {
    const Rules rules = spec_rules(spec, map);
    Spec exact = spec_default(algorithm_find(rules.world->on_vertices ? "anya" : "cell-astar"));
    Error refused; /* by Anya, which has no such moves */
    spec_set(&exact, OPTION_MOVES, rules_have_diagonals(&rules) ? "8" : "4", &refused);
    exact.corners = (CornerRule)(CORNER_RULE_NEVER + rules.corners);
    exact.step_cost = spec->step_cost;
    exact.no_squeeze = spec->no_squeeze;
    return exact;
}

void optimum_advance(Optimum *optimum, const Map *map, const Spec *spec) {
    if (optimum->run == NULL) {
        const Spec exact = exact_spec(map, spec);
        Error error;
        optimum->run = run_create(map, &exact, &(RunOptions){0}, &error);
    }
    const RunStatus status =
        optimum->run != NULL ? run_advance(optimum->run, EXPANSIONS_AT_A_TIME) : RUN_FAILED;
    if (status == RUN_ACTIVE)
        return;
    const double cost = status == RUN_REACHED ? run_metrics(optimum->run).cost : NAN;
    optimum_free(optimum);
    *optimum = (Optimum){.is_settled = true, .cost = cost};
}

void optimum_free(Optimum *optimum) {
    run_destroy(optimum->run);
    *optimum = (Optimum){0};
}
