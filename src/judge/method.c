/* What the judge expects of an algorithm, and whether a path keeps its promise. */
#include "judge/method.h"

#include "sim/optimal.h"
#include "sim/run.h"

Method method_of_algorithm(const Algorithm *algorithm) {
    /* What a search learns can be worked out only where its expansions can be followed. */
    return (Method){.pick = algorithm->pick,
                    .promise = algorithm->promise,
                    .learns = algorithm->learns && algorithm->pick != PICK_UNKNOWN,
                    .shortcuts = algorithm->takes_shortcuts};
}

Method method_of(const Spec *spec, const Map *map) {
    Method method = method_of_algorithm(spec->algorithm);
    if (spec->ancestors)
        method.pick = PICK_UNKNOWN;
    if (!spec->algorithm->is_uninformed && spec_warning(spec, map).text[0] != '\0')
        method.promise = PROMISE_NONE;
    return method;
}

static double steps_of(const Path *path) {
    double steps = 0;
    for (size_t i = 1; i < path->count; i++) {
        const Spot from = path->spots[i - 1], to = path->spots[i];
        steps += round(fmax(fabs(to.x - from.x), fabs(to.y - from.y)));
    }
    return steps;
}

/* Runs our own search and measures its path. The value is INFINITY if it finds none. */
static bool measure_own(const Spec *spec, const Map *map, double (*measure)(const Path *),
                        double *value, Error *error) {
    Run *run = run_create(map, spec, &(RunOptions){0}, error);
    if (run == NULL)
        return false;
    Path path = {0};
    const RunStatus status = run_finish(run);
    bool ok = true;
    if (status == RUN_FAILED)
        ok = FAIL(error, "%s", run_failure(run));
    else if (!run_path(run, &path))
        ok = FAIL_MEMORY(error);
    *value = status == RUN_REACHED ? measure(&path) : INFINITY;
    path_free(&path);
    run_destroy(run);
    return ok;
}

bool length_along_edges(const Rules *rules, double *length, Error *error) {
    Spec astar = spec_default(&astar_algorithm);
    astar.no_squeeze = rules->no_squeeze;
    return measure_own(&astar, rules->map, path_length, length, error);
}

bool promise_measure(const Spec *spec, const Map *map, const Path *path, Promised *promised,
                     Error *error) {
    const Rules rules = spec_rules(spec, map);
    const Promise promise = method_of(spec, map).promise;
    *promised = (Promised){rules_path_cost(&rules, path), INFINITY,
                           map_has_terrain(map) ? "cost" : "length"};
    if (promise == PROMISE_NONE)
        return true;
    if (promise == PROMISE_FEWEST_STEPS) {
        *promised = (Promised){steps_of(path), INFINITY, "step count"};
        return measure_own(spec, map, steps_of, &promised->limit, error);
    }
    const bool ok = promise == PROMISE_ALONG_EDGES
                        ? length_along_edges(&rules, &promised->limit, error)
                        : optimal_length(map, spec, &promised->limit, error);
    promised->limit *= fmax(spec->weight, 1);
    return ok;
}
