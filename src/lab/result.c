/* The outcome of one run, and its row in JSON or CSV. */
#include "lab/result.h"

#include <math.h>

Result result_of(const Run *run, uint64_t walls) {
    const Map *map = run_map(run);
    const int32_t origin = map_origin(map);
    const Point start = run_start(run);
    const Point goal = run_goal(run);
    return (Result){.map = map->name,
                    .width = map->walls.width,
                    .height = map->walls.height,
                    .walls = walls,
                    .known_walls = map->known.words != NULL ? grid_count_blocked(&map->known) : 0,
                    .spec = *run_spec(run),
                    .start = {start.x + origin, start.y + origin},
                    .goal = {goal.x + origin, goal.y + origin},
                    .reached = run_status(run) == RUN_REACHED,
                    .metrics = run_metrics(run)};
}

double result_ratio(const Result *result) {
    if (!result->reached || !result->has_optimal)
        return NAN;
    return result->optimal > 0 ? result->metrics.cost / result->optimal : 1;
}

bool result_is_priced(const Result *result) {
    const double rounding = 1e-9; /* a spreadsheet may have saved fewer digits */
    return fabs(result->metrics.cost - result->metrics.length) > rounding * result->metrics.length;
}

double measure_of(Measure measure, const Result *result) {
    if (result->reported != NULL)
        return result->reported[measure];
    const Metrics *metrics = &result->metrics;
    if (measure_is_counter(measure))
        return (double)counter_get(metrics, measure);
    const double searches = fmax(1, (double)metrics->searches); /* none, if start is goal */
    const double values[MEASURE_COUNT] = {
        [MEASURE_EXPANDED_PER_SEARCH] = (double)metrics->counts.expanded / searches,
        [MEASURE_GENERATED_PER_SEARCH] = (double)metrics->counts.generated / searches,
        [MEASURE_LENGTH] = metrics->length,
        [MEASURE_COST] = metrics->cost,
        [MEASURE_OPTIMAL] = result->has_optimal ? result->optimal : NAN,
        [MEASURE_RATIO] = result_ratio(result),
        [MEASURE_SECONDS] = metrics->seconds,
    };
    return values[measure];
}

static void record_counter(Record *record, const Result *result, Measure counter) {
    record_count(record, measure_info(counter)->name, counter_get(&result->metrics, counter));
}

void result_record(Record *record, const Result *result) {
    const Metrics *metrics = &result->metrics;
    char spec[SPEC_TEXT_SIZE];
    spec_format(&result->spec, spec);

    record_text(record, "map", result->map);
    record_count(record, "width", (uint64_t)result->width);
    record_count(record, "height", (uint64_t)result->height);
    record_count(record, "walls", result->walls);
    record_text(record, "algorithm", result->spec.algorithm->name);
    record_text(record, "spec", spec);
    record_pair(record, "start", result->start.x, result->start.y);
    record_pair(record, "goal", result->goal.x, result->goal.y);
    record_flag(record, "reached", result->reached);
    /* An agent that gave up has still walked; a search that found nothing has no length. */
    const bool has_length = result->reached || result->spec.algorithm->world->has_agent;
    record_real(record, "length", has_length ? metrics->length : NAN);
    for (size_t i = 0; i < EARLY_COUNTER_COUNT; i++)
        record_counter(record, result, EARLY_COUNTERS[i]);
    record_real(record, "seconds", metrics->seconds);
    record_count(record, "peak_bytes", metrics->peak_bytes);
    record_count(record, "known_walls", result->known_walls);
    if (result->has_optimal) {
        record_real(record, "optimal", result->optimal);
        record_real(record, "ratio", result_ratio(result));
    }
    record_real(record, "cost", has_length ? metrics->cost : NAN);
}

void result_record_newer(Record *record, const Result *result) {
    for (Measure counter = FIRST_NEWER_COUNTER; counter < MEASURE_COUNT; counter++)
        record_counter(record, result, counter);
}
