/* The memory experiment. */
#include "lab/footprint.h"

#include "lab/experiments.h"

#include <math.h>

typedef struct {
    const Spec *spec;
    uint64_t seed;
    StopTest *stop;
    Error *error;
} Prober;

/* Makes one journey across a square world, and gives it up once it needs over `most_bytes`. */
static bool probe(const Prober *prober, int32_t side, size_t most_bytes, Probe *result) {
    Recipe recipe = builtin_recipe(TERRAIN_RANDOM, prober->seed);
    recipe.width = recipe.height = side;
    Map map;
    if (!generate_map(&recipe, 1, &map, prober->error))
        return false;
    Run *run = run_create(&map, prober->spec, &(RunOptions){0}, prober->error);
    double seconds = 0;
    const bool ok =
        run != NULL && trial_finish(run, most_bytes, prober->stop, &seconds, prober->error);
    if (ok) {
        *result = (Probe){side, run_metrics(run)};
        result->metrics.seconds = seconds;
    }
    run_destroy(run);
    map_free(&map);
    return ok;
}

static int32_t step_at(int32_t side) {
    return side < LARGE_SIDE ? FINE_STEP : COARSE_STEP;
}

/* The largest side to try that is at most `side`. */
static int32_t round_side(int32_t side) {
    return side - (side - 1) % step_at(side);
}

/* Narrows the gap between a world that fits and one that does not, until they are a step apart.
 * Bytes grow about as cells do, so each probe says where to try next. */
static bool find_largest(const Prober *prober, Footprint *footprint) {
    Probe fits = footprint->probes[PROBE_SMALL];
    Probe last = footprint->probes[PROBE_LARGE];
    int32_t too_large = GRID_MAX_SIDE + 1;
    for (;;) {
        if (last.metrics.peak_bytes <= MEMORY_BUDGET)
            fits = last;
        else
            too_large = last.side;
        const int32_t least = fits.side + step_at(fits.side);
        if (least >= too_large)
            break;
        const double guess = last.side * sqrt(MEMORY_BUDGET / (double)last.metrics.peak_bytes);
        const int32_t side = round_side((int32_t)fmin(fmax(guess, least), too_large - 1));
        if (!probe(prober, side, MEMORY_BUDGET, &last))
            return false;
    }
    footprint->probes[PROBE_LARGEST] = fits;
    return true;
}

bool footprint_measure(const Spec *spec, uint64_t seed, ProbeKind last, StopTest *stop,
                       Footprint *footprint, Error *error) {
    const Prober prober = {spec, seed, stop, error};
    *footprint = (Footprint){0};
    Probe *probes = footprint->probes;
    bool ok = probe(&prober, SMALL_SIDE, SIZE_MAX, &probes[PROBE_SMALL]);
    if (ok && last >= PROBE_LARGE)
        ok = probe(&prober, LARGE_SIDE, SIZE_MAX, &probes[PROBE_LARGE]);
    if (ok && last >= PROBE_LARGEST)
        ok = find_largest(&prober, footprint);
    return ok;
}
