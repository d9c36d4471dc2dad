/* A study's tables. */
#include "report/tables.h"

#include "report/conclusions.h"

Table tables_begin_maps(const Page *page, const Study *study) {
    /* The rows are not known yet, so the widths are a guess. */
    Table table = {.group_heading = "map",
                   .label_heading = "variant",
                   .headings = {"length", "optimum", "searches", "expanded", "generated", "ms"},
                   .widths = {7, 7, 8, 9, 9, 6}};
    for (size_t i = 0; i < study->variant_count; i++) {
        const Phrase label = label_variant(study, i, page_naming(page));
        table_fit(&table, &(TableRow){.label = label.text});
    }
    page->style->table_begin(page->out, &table);
    return table;
}

void tables_add_map(const Page *page, Table *table, const Study *study, const Result *results) {
    Phrase map = {""};
    phrase_add(&map, "%s", results[0].map);
    if (study_is_swept(study))
        phrase_add(&map, " at %s", label_setting(study->setting).text);
    for (size_t i = 0; i < study->variant_count; i++) {
        const Result *result = &results[i];
        const Metrics *metrics = &result->metrics;
        const int decimals = result->spec.algorithm->world->has_agent ? 0 : 3;
        const Numeral length = numeral(measure_of(MEASURE_LENGTH, result), decimals);
        const double seconds = measure_of(MEASURE_SECONDS, result);
        Phrase label = label_variant(study, i, page_naming(page));
        if (result->reached && result_is_priced(result))
            phrase_add(&label, ", cost %s", numeral(metrics->cost, decimals).text);
        const TableRow row = {
            .group = i == 0 ? map.text : NULL,
            .label = label.text,
            .cells = {result->reached ? length : (Numeral){"no path"},
                      numeral(measure_of(MEASURE_OPTIMAL, result), decimals),
                      numeral(measure_of(MEASURE_SEARCHES, result), 0),
                      numeral(measure_of(MEASURE_EXPANDED, result), 0),
                      numeral(measure_of(MEASURE_GENERATED, result), 0),
                      numeral(seconds * measure_info(MEASURE_SECONDS)->scale, 3)}};
        page_row(page, table, &row);
    }
}

void tables_end_maps(const Page *page) {
    fputs(page->style->table_end, page->out);
}

typedef struct {
    const Comparison *comparison;
    Naming naming;
    MeasureChoice choice;
} MeansTable;

static bool is_chosen(const MeansTable *subject, Measure measure) {
    const ReportSection section = {&subject->comparison, 1};
    const bool is_main = measure == conclusion_focus(section, 0) ||
                         measure == conclusion_focus(section, 1) || measure == MEASURE_SECONDS;
    if (subject->choice == MAIN_MEASURES && !is_main)
        return false;
    if (subject->choice == OTHER_MEASURES && is_main)
        return false;
    return section_shows(section, measure);
}

static bool all_are_same(const Comparison *comparison, Measure measure) {
    for (size_t i = 0; i < comparison->pairs.count; i++) {
        if (comparison->contrasts[i][measure].is != IS_SAME)
            return false;
    }
    return true;
}

/* Two cells for a mean, and three for a contrast if there is one. */
static TableRow row_of(const Comparison *comparison, Measure measure, Mean mean,
                       const Contrast *contrast) {
    const double largest = comparison_largest_mean(comparison, measure);
    TableRow row = {.cells = {measure_numeral(measure, mean.mean, largest),
                              measure_numeral(measure, mean.margin, largest)}};
    if (contrast != NULL) {
        row.cells[2] = numeral_change(contrast->change);
        row.cells[3] = numeral_p(contrast->corrected[TEST_T]);
        row.cells[4] = numeral_p(contrast->corrected[TEST_WILCOXON]);
    }
    return row;
}

static void mean_rows(const Page *page, Table *table, const void *context) {
    const MeansTable *subject = context;
    const Comparison *comparison = subject->comparison;
    const Study *study = &comparison->study;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (!is_chosen(subject, measure))
            continue;
        const size_t rows = all_are_same(comparison, measure) ? 1 : study->variant_count;
        for (size_t variant = 0; variant < rows; variant++) {
            const Phrase label = label_variant(study, variant, subject->naming);
            const Mean mean = comparison->estimates[variant][measure].mean;
            TableRow row = row_of(comparison, measure, mean,
                                  comparison_contrast(comparison, (Pair){0, variant}, measure));
            row.group = variant == 0 ? label_measure(study, measure) : NULL;
            row.label = rows < study->variant_count ? "the same for all" : label.text;
            row.bar = rows > 1 ? mean.mean / comparison_largest_mean(comparison, measure) : 0;
            row.series = variant;
            page_row(page, table, &row);
        }
    }
}

void tables_means(const Page *page, const Comparison *comparison, MeasureChoice choice) {
    Table table = {.group_heading = "measure",
                   .label_heading = "variant",
                   .headings = {"mean", "+/-95%", "change", "p(t)", "p(W)"},
                   .bars = true};
    if (comparison->study.variant_count == 1)
        table.headings[2] = NULL;
    page_table(page, table, mean_rows, &(MeansTable){comparison, page_naming(page), choice});
}

static void pair_rows(const Page *page, Table *table, const void *context) {
    const MeansTable *subject = context;
    const Comparison *comparison = subject->comparison;
    const Study *study = &comparison->study;
    /* The pairs against the first variant come first, and are in the table of means. */
    for (size_t i = study->variant_count - 1; i < comparison->pairs.count; i++) {
        const Pair pair = comparison->pairs.at[i];
        Phrase names = label_variant(study, pair.variant, subject->naming);
        phrase_add(&names, " against %s",
                   label_variant(study, pair.baseline, subject->naming).text);
        const char *group = names.text;
        for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
            if (!is_chosen(subject, measure))
                continue;
            const Contrast *contrast = &comparison->contrasts[i][measure];
            TableRow row = row_of(comparison, measure, contrast->difference, contrast);
            row.group = group;
            row.label = label_measure(study, measure);
            page_row(page, table, &row);
            group = NULL;
        }
    }
}

static bool has_further_pairs(const Comparison *comparison) {
    return comparison->pairs.count >= comparison->study.variant_count;
}

void tables_pairs(const Page *page, const Comparison *comparison) {
    const Table table = {.group_heading = "pair",
                         .label_heading = "measure",
                         .headings = {"difference", "+/-95%", "change", "p(t)", "p(W)"}};
    if (has_further_pairs(comparison))
        page_table(page, table, pair_rows,
                   &(MeansTable){comparison, page_naming(page), MAIN_MEASURES});
}

Phrase tables_note(const Comparison *comparison) {
    Phrase phrase = conclusion_on_maps(comparison);
    const size_t pairs = comparison->pairs.count;
    if (comparison->tally.measured == 0)
        return phrase;
    if (comparison->known[MEASURE_SECONDS] && !comparison->study.is_reported)
        phrase_add(&phrase, " Time is %s time.",
                   comparison->study.wall_time ? "wall" : "processor");
    if (pairs > 0) {
        phrase_add(&phrase,
                   " Against the first variant%s, p(t) is from the paired t-test and p(W) from "
                   "the Wilcoxon signed-rank test",
                   has_further_pairs(comparison) ? " or the one named" : "");
        if (pairs > 1)
            phrase_add(&phrase, ", each with Holm's correction for %zu comparisons", pairs);
        phrase_add(&phrase, ".");
    }
    if (study_worlds(&comparison->study).differ)
        phrase_add(&phrase,
                   " The variants belong to different worlds, so each has its own optimum.");
    return phrase;
}
