/* The quantities that a study compares. */
#include "lab/measure.h"

#include <math.h>

enum { SIGNIFICANT_DIGITS = 5 };

static const MeasureInfo MEASURES[MEASURE_COUNT] = {
    [MEASURE_EXPANDED] = {"expanded", "Expanded per map", "expanded", 1, 1},
    [MEASURE_EXPANDED_PER_SEARCH] = {"expanded_per_search", "Expanded per search", "exp./search", 1,
                                     1},
    [MEASURE_GENERATED] = {"generated", "Generated per map", "generated", 1, 1},
    [MEASURE_GENERATED_PER_SEARCH] = {"generated_per_search", "Generated per search", "gen./search",
                                      1, 1},
    [MEASURE_SEARCHES] = {"searches", "Searches", "searches", 1, 1},
    [MEASURE_REEXPANDED] = {"reexpanded", "Re-expanded", "re-expanded", 1, 2},
    [MEASURE_SIGHT_CHECKS] = {"sight_checks", "Line-of-sight checks", "sight checks", 1, 1},
    [MEASURE_TURNS] = {"heading_changes", "Heading changes", "turns", 1, 1},
    [MEASURE_LENGTH] = {"length", "Length", "length", 1, 3},
    [MEASURE_COST] = {"cost", "Cost", "cost", 1, 3},
    [MEASURE_OPTIMAL] = {"optimal", "Optimum", "optimum", 1, 3},
    [MEASURE_RATIO] = {"ratio", "Ratio to optimum", "ratio", 1, 4},
    [MEASURE_SECONDS] = {"seconds", "Time (ms)", "ms", 1000, 4},
};

const MeasureInfo *measure_info(Measure measure) {
    return &MEASURES[measure];
}

Numeral measure_numeral(Measure measure, double value, double largest) {
    const MeasureInfo *info = &MEASURES[measure];
    const double digits = floor(log10(fmax(1, largest * info->scale))) + 1;
    return numeral(value * info->scale,
                   (int)fmin(fmax(SIGNIFICANT_DIGITS - digits, 0), info->decimals));
}

double measure_of(Measure measure, const Result *result) {
    if (result->reported != NULL)
        return result->reported[measure];
    const Metrics *metrics = &result->metrics;
    const double searches = fmax(1, (double)metrics->searches); /* none, if start is goal */
    const double values[MEASURE_COUNT] = {
        [MEASURE_EXPANDED] = (double)metrics->counts.expanded,
        [MEASURE_EXPANDED_PER_SEARCH] = (double)metrics->counts.expanded / searches,
        [MEASURE_GENERATED] = (double)metrics->counts.generated,
        [MEASURE_GENERATED_PER_SEARCH] = (double)metrics->counts.generated / searches,
        [MEASURE_SEARCHES] = (double)metrics->searches,
        [MEASURE_REEXPANDED] = (double)metrics->counts.reexpanded,
        [MEASURE_SIGHT_CHECKS] = (double)metrics->counts.sight_checks,
        [MEASURE_TURNS] = (double)metrics->turns,
        [MEASURE_LENGTH] = metrics->length,
        [MEASURE_COST] = metrics->cost,
        [MEASURE_OPTIMAL] = result->has_optimal ? result->optimal : NAN,
        [MEASURE_RATIO] = result_ratio(result),
        [MEASURE_SECONDS] = metrics->seconds,
    };
    return values[measure];
}
