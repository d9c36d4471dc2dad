/* What a study's measurements come to. */
#include "lab/comparison.h"

#include <math.h>

/* Equal lengths, added up in another order, differ in their last bits. Ranks take no account of
 * size, so unless such differences count as 0, the signed-rank test finds meaning in them. */
static const double ROUNDING = 1e-12;

static const double SIGNIFICANCE = 0.05;

/* Each column has room for one value a map. They are used again for each measure and pair. */
typedef struct {
    size_t count;
    double *baseline, *values, *scratch;
} ValueColumns;

static bool all_finite(const double *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(values[i]))
            return false;
    }
    return true;
}

static void describe(Estimate *estimate, const ValueColumns *columns) {
    estimate->mean = stats_mean(columns->values, columns->count);
    for (size_t i = 0; i < columns->count && i < MOST_DOTS; i++)
        estimate->dots[i] = (float)columns->values[i];
    estimate->quartiles = stats_quartiles(columns->values, columns->count);
}

static Contrast contrast_of(const Estimate *estimate, const Estimate *baseline,
                            const ValueColumns *columns) {
    const double tolerance = ROUNDING * fmax(estimate->quartiles.max, baseline->quartiles.max);
    double *differences = columns->scratch;
    Contrast contrast = {.change = NAN};
    for (size_t i = 0; i < columns->count; i++) {
        const double difference = columns->values[i] - columns->baseline[i];
        differences[i] = fabs(difference) > tolerance ? difference : 0;
        if (differences[i] > 0)
            contrast.higher++;
        else if (differences[i] < 0)
            contrast.lower++;
    }
    contrast.difference = stats_mean(differences, columns->count);
    if (baseline->mean.mean > 0)
        contrast.change = 100 * contrast.difference.mean / baseline->mean.mean;
    contrast.tests[TEST_T] = stats_t_test(differences, columns->count);
    contrast.tests[TEST_WILCOXON] = stats_wilcoxon(differences, columns->count, tolerance);
    return contrast;
}

bool contrast_passes(const Contrast *contrast, Test test) {
    return contrast->corrected[test] < SIGNIFICANCE;
}

static Difference classify(const Contrast *contrast, bool needs_tests) {
    if (contrast->higher == 0 && contrast->lower == 0)
        return IS_SAME;
    const bool found =
        contrast_passes(contrast, TEST_T) && contrast_passes(contrast, TEST_WILCOXON);
    if (contrast->difference.mean == 0 || (needs_tests && !found))
        return IS_UNCLEAR;
    return contrast->difference.mean < 0 ? IS_LOWER : IS_HIGHER;
}

/* Corrects each p of one measure for the number of pairs, and then classifies each difference. */
static void correct(Comparison *comparison, Measure measure) {
    const size_t count = comparison->pairs.count;
    for (Test test = 0; test < TEST_COUNT; test++) {
        double p[MOST_PAIRS];
        for (size_t i = 0; i < count; i++)
            p[i] = comparison->contrasts[i][measure].tests[test].p;
        for (size_t i = 0; i < count; i++)
            comparison->contrasts[i][measure].corrected[test] = stats_holm(p, count, i);
    }
    const bool needs_tests =
        comparison->tally.measured >= FEWEST_MAPS || measure == MEASURE_SECONDS;
    for (size_t i = 0; i < count; i++) {
        Contrast *contrast = &comparison->contrasts[i][measure];
        contrast->is = classify(contrast, needs_tests);
    }
}

/* Fills in all that concerns one measure. If some result lacks it, it is left as not known. */
static bool estimate_measure(Comparison *comparison, Measure measure, Samples *samples,
                             const ValueColumns *columns, Error *error) {
    for (size_t variant = 0; variant < samples->variant_count; variant++) {
        if (!samples_read(samples, variant, measure, columns->values, error))
            return false;
        if (!all_finite(columns->values, columns->count))
            return true;
        describe(&comparison->estimates[variant][measure], columns);
    }
    for (size_t i = 0; i < comparison->pairs.count; i++) {
        const Pair pair = comparison->pairs.at[i];
        if (!samples_read(samples, pair.variant, measure, columns->values, error) ||
            !samples_read(samples, pair.baseline, measure, columns->baseline, error))
            return false;
        comparison->contrasts[i][measure] =
            contrast_of(&comparison->estimates[pair.variant][measure],
                        &comparison->estimates[pair.baseline][measure], columns);
    }
    correct(comparison, measure);
    comparison->known[measure] = true;
    return true;
}

Comparison *comparison_create(const Study *study, Samples *samples, Error *error) {
    Comparison *comparison =
        calloc(1, sizeof *comparison + study->variant_count * sizeof comparison->estimates[0]);
    if (comparison == NULL) {
        error_set(error, "out of memory");
        return NULL;
    }
    comparison->study = *study;
    comparison->tally = samples->tally;
    comparison->pairs = study_tested_pairs(study);
    comparison->contrasts = calloc(comparison->pairs.count + 1, sizeof *comparison->contrasts);

    const size_t count = samples->tally.measured;
    double *room = calloc(count + 1, 3 * sizeof *room);
    bool ok = true;
    if (comparison->contrasts == NULL || room == NULL)
        ok = FAIL_MEMORY(error);
    for (Measure measure = 0; ok && count > 0 && measure < MEASURE_COUNT; measure++)
        ok = estimate_measure(comparison, measure, samples,
                              &(ValueColumns){count, room, room + count, room + 2 * count}, error);
    free(room);
    if (ok)
        return comparison;
    comparison_destroy(comparison);
    return NULL;
}

void comparison_destroy(Comparison *comparison) {
    if (comparison != NULL)
        free(comparison->contrasts);
    free(comparison);
}

const Contrast *comparison_contrast(const Comparison *comparison, Pair pair, Measure measure) {
    const size_t index = pairs_find(&comparison->pairs, pair);
    const bool tested = comparison->known[measure] && index < comparison->pairs.count;
    return tested ? &comparison->contrasts[index][measure] : NULL;
}

double comparison_largest_mean(const Comparison *comparison, Measure measure) {
    double largest = 0;
    for (size_t i = 0; i < comparison->study.variant_count; i++)
        largest = fmax(largest, comparison->estimates[i][measure].mean.mean);
    return largest;
}

double comparison_solvable(const Comparison *comparison) {
    const MapCounts *tally = &comparison->tally;
    const size_t done = tally->measured + tally->unreachable;
    return done > 0 ? (double)(tally->measured + tally->disputed) / (double)done : NAN;
}
