/* The one table of the measures, and of the counters among them. */
#include "lab/measure.h"

#include <assert.h>
#include <math.h>
#include <string.h>

enum { SIGNIFICANT_DIGITS = 5 };

static const MeasureInfo MEASURES[MEASURE_COUNT] = {
    [MEASURE_EXPANDED] = {"expanded", "Expanded per map", "expanded", 1, 1,
                          .counter = {offsetof(Metrics, counts.expanded), SCOPE_ALL, "expanded",
                                      "expanded", 11, "expanded"}},
    [MEASURE_EXPANDED_PER_SEARCH] = {"expanded_per_search", "Expanded per search", "exp./search", 1,
                                     .decimals = 1},
    [MEASURE_GENERATED] = {"generated", "Generated per map", "generated", 1, 1,
                           .counter = {offsetof(Metrics, counts.generated), SCOPE_ALL, "generated",
                                       "generated", 11, "generated"}},
    [MEASURE_GENERATED_PER_SEARCH] = {"generated_per_search", "Generated per search", "gen./search",
                                      1, .decimals = 1},
    [MEASURE_SEARCHES] = {"searches", "Searches", "searches", 1, 1,
                          .counter = {offsetof(Metrics, searches), SCOPE_AGENT, "searches",
                                      "searches", 8, "searches"}},
    [MEASURE_REEXPANDED] = {"reexpanded", "Re-expanded", "re-expanded", 1, 2,
                            .counter = {offsetof(Metrics, counts.reexpanded), SCOPE_VERTICES,
                                        "re-expanded", "again", 7, "re-expanded|repeats"}},
    [MEASURE_SIGHT_CHECKS] = {"sight_checks", "Line-of-sight checks", "sight checks", 1, 1,
                              .counter = {offsetof(Metrics, counts.sight_checks), SCOPE_VERTICES,
                                          "sight checks", "sight", 9, "sight tests|sights"}},
    [MEASURE_TURNS] = {"heading_changes", "Heading changes", "turns", 1, 1,
                       .counter = {offsetof(Metrics, turns), SCOPE_VERTICES, "heading changes",
                                   "turns", 6, "turns"}},
    [MEASURE_LENGTH] = {"length", "Length", "length", 1, .decimals = 3},
    [MEASURE_COST] = {"cost", "Cost", "cost", 1, .decimals = 3},
    [MEASURE_OPTIMAL] = {"optimal", "Optimum", "optimum", 1, .decimals = 3},
    [MEASURE_RATIO] = {"ratio", "Ratio to optimum", "ratio", 1, .decimals = 4},
    [MEASURE_SECONDS] = {"seconds", "Time (ms)", "ms", 1000, .decimals = 4},
};

const Measure EARLY_COUNTERS[EARLY_COUNTER_COUNT] = {MEASURE_SEARCHES,     MEASURE_EXPANDED,
                                                     MEASURE_GENERATED,    MEASURE_REEXPANDED,
                                                     MEASURE_SIGHT_CHECKS, MEASURE_TURNS};

const MeasureInfo *measure_info(Measure measure) {
    return &MEASURES[measure];
}

Numeral measure_numeral(Measure measure, double value, double largest) {
    const MeasureInfo *info = &MEASURES[measure];
    const double digits = floor(log10(fmax(1, largest * info->scale))) + 1;
    return numeral(value * info->scale,
                   (int)fmin(fmax(SIGNIFICANT_DIGITS - digits, 0), info->decimals));
}

bool measure_is_counter(Measure measure) {
    return MEASURES[measure].counter.label != NULL;
}

const CounterInfo *counter_info(Measure counter) {
    assert(measure_is_counter(counter));
    return &MEASURES[counter].counter;
}

bool counter_applies(Measure counter, const World *world) {
    const CounterScope scope = counter_info(counter)->scope;
    if (scope == SCOPE_AGENT)
        return world->has_agent;
    if (scope == SCOPE_VERTICES)
        return world->on_vertices;
    return true;
}

uint64_t counter_get(const Metrics *metrics, Measure counter) {
    uint64_t value = 0;
    memcpy(&value, (const char *)metrics + counter_info(counter)->offset, sizeof value);
    return value;
}

void counter_set(Metrics *metrics, Measure counter, uint64_t value) {
    memcpy((char *)metrics + counter_info(counter)->offset, &value, sizeof value);
}
