/* A comparison in JSON or CSV. */
#include "report/summary_records.h"

#include "report/conclusions.h"

#include <math.h>

static void record_estimate(Record *record, const Estimate *estimate, bool known, bool paired) {
    const struct {
        const char *name;
        double value;
    } fields[] = {
        {"mean", estimate->mean.mean},
        {"ci95_low", estimate->mean.mean - estimate->mean.margin},
        {"ci95_high", estimate->mean.mean + estimate->mean.margin},
        {"sd", estimate->mean.deviation},
        {"min", estimate->quartiles.min},
        {"q1", estimate->quartiles.lower},
        {"median", estimate->quartiles.median},
        {"q3", estimate->quartiles.upper},
        {"max", estimate->quartiles.max},
        {"change_percent", estimate->change},
        {"difference", estimate->difference.mean},
        {"difference_ci95_low", estimate->difference.mean - estimate->difference.margin},
        {"difference_ci95_high", estimate->difference.mean + estimate->difference.margin},
        {"maps_higher", paired ? (double)estimate->higher : NAN},
        {"maps_lower", paired ? (double)estimate->lower : NAN},
        {"t", estimate->tests[TEST_T].statistic},
        {"t_p", estimate->tests[TEST_T].p},
        {"t_p_holm", estimate->corrected[TEST_T]},
        {"wilcoxon", estimate->tests[TEST_WILCOXON].statistic},
        {"wilcoxon_p", estimate->tests[TEST_WILCOXON].p},
        {"wilcoxon_p_holm", estimate->corrected[TEST_WILCOXON]},
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        record_real(record, fields[i].name, known ? fields[i].value : NAN);
}

static void write_one(FILE *out, RecordStyle style, const Comparison *comparison, Measure measure,
                      size_t variant) {
    const Study *study = comparison->study;
    char spec[SPEC_TEXT_SIZE];
    char baseline[SPEC_TEXT_SIZE];
    spec_format(&study->variants[variant], spec);
    spec_format(&study->variants[0], baseline);
    Phrase finding = {""};
    if (variant > 0 && measure == study->focus[0] && comparison->tally.measured > 0)
        finding = conclusion_on_variant(comparison, variant);

    Record record = record_begin(out, style);
    record_text(&record, "measure", measure_info(measure)->name);
    record_text(&record, "spec", spec);
    record_text(&record, "baseline", baseline);
    record_count(&record, "n", comparison->tally.measured);
    record_count(&record, "unreachable", comparison->tally.unreachable);
    record_estimate(&record, &comparison->estimates[measure][variant], comparison->known[measure],
                    variant > 0);
    record_text(&record, "finding", finding.text);
    study_record(&record, study);
    record_end(&record);
}

void summary_write(FILE *out, RecordStyle style, const Comparison *comparison) {
    if (style == RECORD_CSV_HEADER) {
        write_one(out, style, comparison, MEASURE_EXPANDED, 0);
        return;
    }
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        for (size_t variant = 0; variant < comparison->study->variant_count; variant++)
            write_one(out, style, comparison, measure, variant);
    }
}
