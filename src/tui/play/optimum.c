/* The shortest length on a map, found a little at a time. */
#include "tui/play/optimum.h"

#include "sim/optimal.h"

#include <math.h>

/* They are few, because one expansion of jump point search may scan much of the map. */
enum { EXPANSIONS_AT_A_TIME = 8 };

void optimum_advance(Optimum *optimum, const Map *map, const Spec *spec) {
    if (optimum->run == NULL) {
        const Spec exact = optimal_spec(map, spec);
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
