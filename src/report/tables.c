/* A study on a page, for readers. */
#include "report/tables.h"

#include "report/conclusions.h"

#include <math.h>

enum { SIGNIFICANT_DIGITS = 5 };

void tables_introduce(const Page *page, const Study *study) {
    Phrase phrase = {""};
    phrase_add(&phrase, "Maps: %s. Variants: %s. Made by %s with: %s", study->maps,
               study_specs(study, "; ").text, study->version, study->command);
    page->style->heading(page->out, study->title);
    page->style->paragraph(page->out, phrase.text);
}

Table tables_begin_maps(const Page *page, const Study *study) {
    /* The rows are not known yet, so the widths are a guess. */
    Table table = {.group_heading = "map",
                   .label_heading = "variant",
                   .headings = {"length", "optimum", "searches", "expanded", "generated", "ms"},
                   .widths = {7, 7, 8, 9, 9, 6}};
    for (size_t i = 0; i < study->variant_count; i++) {
        const Phrase label = study_label(study, i);
        table_fit(&table, &(TableRow){.label = label.text});
    }
    page->style->table_begin(page->out, &table);
    return table;
}

void tables_add_map(const Page *page, const Table *table, const Study *study,
                    const Result *results) {
    for (size_t i = 0; i < study->variant_count; i++) {
        const Result *result = &results[i];
        const Metrics *metrics = &result->metrics;
        const int decimals = result->spec.algorithm->world->has_agent ? 0 : 3;
        const Phrase label = study_label(study, i);
        const TableRow row = {
            .group = i == 0 ? result->map : NULL,
            .label = label.text,
            .cells = {result->reached ? numeral(metrics->length, decimals) : (Numeral){"no path"},
                      numeral(measure_of(MEASURE_OPTIMAL, result), decimals),
                      numeral((double)metrics->searches, 0),
                      numeral((double)metrics->counts.expanded, 0),
                      numeral((double)metrics->counts.generated, 0),
                      numeral(metrics->seconds * measure_info(MEASURE_SECONDS)->scale, 3)}};
        page->style->row(page->out, table, &row);
    }
}

void tables_end_maps(const Page *page) {
    fputs(page->style->table_end, page->out);
}

static double largest_mean(const Comparison *comparison, Measure measure) {
    double largest = 0;
    for (size_t i = 0; i < comparison->study->variant_count; i++)
        largest = fmax(largest, comparison->estimates[measure][i].mean.mean);
    return largest;
}

/* Outside the fog there is one search a map, and only any-angle paths are judged by their turns. */
static bool is_worth_showing(const Comparison *comparison, Measure measure) {
    if (!comparison->known[measure])
        return false;
    if (measure == MEASURE_SEARCHES || measure == MEASURE_EXPANDED_PER_SEARCH ||
        measure == MEASURE_GENERATED_PER_SEARCH)
        return study_worlds(comparison->study).have_agent;
    if (measure == MEASURE_TURNS || measure == MEASURE_SIGHT_CHECKS ||
        measure == MEASURE_REEXPANDED)
        return study_worlds(comparison->study).have_vertices &&
               largest_mean(comparison, measure) > 0;
    return true;
}

static bool all_are_same(const Comparison *comparison, Measure measure) {
    for (size_t i = 1; i < comparison->study->variant_count; i++) {
        if (!estimate_is_same(&comparison->estimates[measure][i]))
            return false;
    }
    return true;
}

static TableRow row_of(const Comparison *comparison, Measure measure, size_t variant) {
    const MeasureInfo *info = measure_info(measure);
    const Estimate *estimate = &comparison->estimates[measure][variant];
    const double largest = largest_mean(comparison, measure);
    const double digits = floor(log10(fmax(1, largest * info->scale))) + 1;
    const int decimals = (int)fmin(fmax(SIGNIFICANT_DIGITS - digits, 0), info->decimals);
    return (TableRow){
        .group = variant == 0 ? study_measure_title(comparison->study, measure) : NULL,
        .cells = {numeral(estimate->mean.mean * info->scale, decimals),
                  numeral(estimate->mean.margin * info->scale, decimals),
                  numeral_change(estimate->change), numeral_p(estimate->corrected[TEST_T]),
                  numeral_p(estimate->corrected[TEST_WILCOXON])},
        .bar = all_are_same(comparison, measure) ? 0 : estimate->mean.mean / largest};
}

/* Without a page, it only fits the table to the rows. */
static void put_rows(const Page *page, Table *table, const Comparison *comparison) {
    const Study *study = comparison->study;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (!is_worth_showing(comparison, measure))
            continue;
        const size_t rows = all_are_same(comparison, measure) ? 1 : study->variant_count;
        for (size_t variant = 0; variant < rows; variant++) {
            const Phrase label = study_label(study, variant);
            TableRow row = row_of(comparison, measure, variant);
            row.label = rows < study->variant_count ? "the same for all" : label.text;
            if (page == NULL)
                table_fit(table, &row);
            else
                page->style->row(page->out, table, &row);
        }
    }
}

static void put_means(const Page *page, const Comparison *comparison) {
    Table table = {.group_heading = "measure",
                   .label_heading = "variant",
                   .headings = {"mean", "+/-95%", "change", "p(t)", "p(W)"},
                   .bars = true};
    if (comparison->study->variant_count == 1)
        table.headings[2] = NULL;
    put_rows(NULL, &table, comparison);
    page->style->table_begin(page->out, &table);
    put_rows(page, &table, comparison);
    fputs(page->style->table_end, page->out);
}

static void add_notes(Phrase *phrase, const Study *study) {
    if (study->variant_count > 1)
        phrase_add(phrase,
                   " Against the first variant, p(t) is from the paired t-test and p(W) from "
                   "the Wilcoxon signed-rank test");
    if (study->variant_count > 2)
        phrase_add(phrase, ", each with Holm's correction for %zu comparisons",
                   study->variant_count - 1);
    if (study->variant_count > 1)
        phrase_add(phrase, ".");
    if (study_worlds(study).differ)
        phrase_add(phrase,
                   " The variants belong to different worlds, so each has its own optimum.");
}

void tables_conclude(const Page *page, const Comparison *comparison) {
    const bool measured = comparison->tally.measured > 0;
    Phrase phrase = conclusion_on_maps(comparison);
    if (measured) {
        put_means(page, comparison);
        add_notes(&phrase, comparison->study);
    }
    page->style->paragraph(page->out, phrase.text);
    for (size_t variant = 1; measured && variant < comparison->study->variant_count; variant++)
        page->style->paragraph(page->out, conclusion_on_variant(comparison, variant).text);
}
