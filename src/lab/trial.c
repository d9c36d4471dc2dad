/* Running a study's variants on one map. */
#include "lab/trial.h"

#include "sim/optimal.h"

#include <math.h>
#include <time.h>

enum { WORK_A_SLICE = 1 << 16 }; /* between looks at whether to stop */

/* A run of fewer steps is timed several times and the best is kept. Otherwise cold caches would
 * decide, always against the first variant, or one pause by the scheduler would. */
enum { LONGEST_RETIMED = 20000, TIMINGS = 3 };

/* How long this thread has had a processor, whatever else the machine is doing. */
static double processor_seconds(void) {
    struct timespec now;
    if (clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now) != 0)
        return NAN;
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

bool trial_finish(Run *run, size_t most_bytes, StopTest *stop, double *seconds, Error *error) {
    const double began = processor_seconds();
    while (run_status(run) == RUN_ACTIVE && run_metrics(run).peak_bytes <= most_bytes) {
        if (stop())
            return FAIL(error, "interrupted");
        run_advance(run, WORK_A_SLICE);
    }

    /* Both clocks can only overstate. The run's own counts the turns of other programs, and the
     * thread's the system call that reads it, which takes as long as a short search. */
    const double spent = processor_seconds() - began;
    *seconds = fmin(spent > 0 ? spent : NAN, run_metrics(run).seconds);
    if (run_status(run) == RUN_FAILED)
        return FAIL(error, "%s", run_failure(run));
    return true;
}

static bool run_variant(const Map *map, const Spec *spec, uint64_t walls, StopTest *stop,
                        Result *result, Notice *notice, Error *error) {
    Run *run = run_create(map, spec, &(RunOptions){.no_trail = true}, error);
    if (run == NULL)
        return false;
    if (notice->text[0] == '\0')
        *notice = run_endpoint_notice(run);
    double seconds = 0;
    bool ok = trial_finish(run, SIZE_MAX, stop, &seconds, error);
    *result = result_of(run, walls);
    result->metrics.seconds = seconds;
    const Counts counts = result->metrics.counts;
    const bool brief = counts.expanded + counts.sight_checks <= LONGEST_RETIMED;
    for (int i = 1; ok && brief && i < TIMINGS; i++) {
        run_restart(run, map->start, map->goal);
        ok = trial_finish(run, SIZE_MAX, stop, &seconds, error);
        result->metrics.seconds = fmin(result->metrics.seconds, seconds);
    }
    run_destroy(run);
    return ok;
}

/* Gives a result its optimum. That of an earlier variant under the same rules saves a search. */
static bool find_optimum(const Map *map, Result *results, size_t variant, Error *error) {
    Result *result = &results[variant];
    result->has_optimal = true;
    for (const Result *earlier = results; earlier < result; earlier++) {
        if (rules_equal(spec_rules(&earlier->spec, map), spec_rules(&result->spec, map))) {
            result->optimal = earlier->optimal;
            return true;
        }
    }
    return optimal_length(map, &result->spec, &result->optimal, error);
}

/* A processor learns the branches of a map, so of two identical searches the later runs up to a
 * tenth faster. Every other map therefore takes the variants backwards, and the optimum, which is
 * a search too, comes after them all. */
bool trial_run(const Study *study, const Map *map, size_t map_number, StopTest *stop,
               Result *results, Notice *notice, Error *error) {
    notice->text[0] = '\0';
    const uint64_t walls = grid_count_blocked(&map->walls);
    const size_t count = study->variant_count;
    for (size_t turn = 0; turn < count; turn++) {
        const size_t i = map_number % 2 == 1 ? turn : count - 1 - turn;
        if (!run_variant(map, &study->variants[i], walls, stop, &results[i], notice, error))
            return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (!find_optimum(map, results, i, error))
            return false;
    }
    return true;
}
