/* A comparison in JSON or CSV. */
#include "report/summary_records.h"

#include "report/conclusions.h"

#include <math.h>

typedef struct {
    const char *name;
    double value;
} Field;

static void record_fields(Record *record, const Field *fields, size_t count, bool known) {
    for (size_t i = 0; i < count; i++)
        record_real(record, fields[i].name, known ? fields[i].value : NAN);
}

static void record_estimate(Record *record, const Estimate *estimate, bool known) {
    const Field fields[] = {
        {"mean", estimate->mean.mean},
        {"ci95_low", estimate->mean.mean - estimate->mean.margin},
        {"ci95_high", estimate->mean.mean + estimate->mean.margin},
        {"sd", estimate->mean.deviation},
        {"min", estimate->quartiles.min},
        {"q1", estimate->quartiles.lower},
        {"median", estimate->quartiles.median},
        {"q3", estimate->quartiles.upper},
        {"max", estimate->quartiles.max},
    };
    record_fields(record, fields, COUNT_OF(fields), known);
}

static void record_contrast(Record *record, const Contrast *tested) {
    const Contrast contrast = tested != NULL ? *tested : (Contrast){0};
    const Field fields[] = {
        {"change_percent", contrast.change},
        {"difference", contrast.difference.mean},
        {"difference_ci95_low", contrast.difference.mean - contrast.difference.margin},
        {"difference_ci95_high", contrast.difference.mean + contrast.difference.margin},
        {"maps_higher", (double)contrast.higher},
        {"maps_lower", (double)contrast.lower},
        {"t", contrast.tests[TEST_T].statistic},
        {"t_p", contrast.tests[TEST_T].p},
        {"t_p_holm", contrast.corrected[TEST_T]},
        {"wilcoxon", contrast.tests[TEST_WILCOXON].statistic},
        {"wilcoxon_p", contrast.tests[TEST_WILCOXON].p},
        {"wilcoxon_p_holm", contrast.corrected[TEST_WILCOXON]},
    };
    record_fields(record, fields, COUNT_OF(fields), tested != NULL);
}

/* Time has a sentence to itself, so that no other record changes from one run to the next. */
static Phrase finding_of(const Comparison *comparison, Measure measure, Pair pair) {
    if (measure == MEASURE_SECONDS)
        return conclusion_on_time(comparison, pair, BY_NAME, true);
    if (measure == comparison->study.focus[0] &&
        comparison_contrast(comparison, pair, measure) != NULL)
        return conclusion_on_pair(comparison, pair, BY_NAME, true);
    return (Phrase){""};
}

static void write_one(FILE *out, RecordStyle style, const Comparison *comparison, Measure measure,
                      Pair pair) {
    const Study *study = &comparison->study;
    Record record = record_begin(out, style);
    record_text(&record, "measure", measure_info(measure)->name);
    record_text(&record, "spec", study->specs[pair.variant]);
    record_text(&record, "baseline", study->specs[pair.baseline]);
    record_count(&record, "n", comparison->tally.measured);
    record_count(&record, "unreachable", comparison->tally.unreachable);
    record_estimate(&record, &comparison->estimates[pair.variant][measure],
                    comparison->known[measure]);
    record_contrast(&record, comparison_contrast(comparison, pair, measure));
    record_text(&record, "finding", finding_of(comparison, measure, pair).text);
    study_record(&record, study);
    if (study_is_swept(study))
        record_real(&record, "solvable", comparison_solvable(comparison));
    record_end(&record);
}

void summary_write(FILE *out, RecordStyle style, const Comparison *comparison) {
    const Pair first = {0, 0};
    if (style == RECORD_CSV_HEADER) {
        write_one(out, style, comparison, MEASURE_EXPANDED, first);
        return;
    }
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        write_one(out, style, comparison, measure, first);
        for (size_t i = 0; i < comparison->pairs.count; i++)
            write_one(out, style, comparison, measure, comparison->pairs.at[i]);
    }
}
