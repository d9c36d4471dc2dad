/* A sweep for readers. */
#include "report/sweep_table.h"

#include "report/conclusions.h"
#include "report/tables.h"

#include <math.h>
#include <string.h>

enum { MEASURES_A_TABLE = 5 }; /* more would not fit 80 columns */

typedef struct {
    ReportSection sweep;
    Naming naming;
    bool has_share; /* in the first column */
    Measure measures[MEASURES_A_TABLE];
    size_t count;
} SweepColumns;

static size_t column_of_measure(const SweepColumns *columns, size_t index) {
    return columns->has_share ? index + 1 : index;
}

/* Writes the share of a comparison's maps that can be solved. */
static Numeral share_of(const Comparison *comparison) {
    const double percent = 100 * comparison_solvable(comparison);
    Numeral share = {""};
    if (!isnan(percent))
        snprintf(share.text, sizeof share.text, "%.3g%%", percent);
    return share;
}

static Numeral mean_of(ReportSection sweep, size_t value, size_t variant, Measure measure) {
    const Comparison *comparison = sweep.at[value];
    const double mean =
        comparison->known[measure] ? comparison->estimates[variant][measure].mean.mean : NAN;
    return measure_numeral(measure, mean, section_largest_mean(sweep, measure));
}

static void rows(const Page *page, Table *table, const void *context) {
    const SweepColumns *columns = context;
    const ReportSection sweep = columns->sweep;
    for (size_t variant = 0; variant < section_study(sweep)->variant_count; variant++) {
        const Phrase name = label_variant(section_study(sweep), variant, columns->naming);
        for (size_t value = 0; value < sweep.count; value++) {
            const Phrase label = label_setting(sweep.at[value]->study.setting);
            TableRow row = {.group = value == 0 ? name.text : NULL,
                            .label = label.text,
                            .cells = {share_of(sweep.at[value])}};
            for (size_t i = 0; i < columns->count; i++)
                row.cells[column_of_measure(columns, i)] =
                    mean_of(sweep, value, variant, columns->measures[i]);
            page_row(page, table, &row);
        }
    }
}

static void put_table(const Page *page, const SweepColumns *columns) {
    const Study *study = section_study(columns->sweep);
    Table table = {.group_heading = "variant", .label_heading = "value", .headings = {"solvable"}};
    for (size_t i = 0; i < columns->count; i++)
        table.headings[column_of_measure(columns, i)] =
            label_measure_briefly(study, columns->measures[i]);
    page_table(page, table, rows, columns);
}

/* The measures that most readers want come first, and share the first table. */
void sweep_table(const Page *page, ReportSection sweep) {
    static const Measure order[FIRST_NEWER_COUNTER] = {MEASURE_EXPANDED,
                                                       MEASURE_LENGTH,
                                                       MEASURE_COST,
                                                       MEASURE_RATIO,
                                                       MEASURE_SECONDS,
                                                       MEASURE_SEARCHES,
                                                       MEASURE_GENERATED,
                                                       MEASURE_OPTIMAL,
                                                       MEASURE_EXPANDED_PER_SEARCH,
                                                       MEASURE_GENERATED_PER_SEARCH,
                                                       MEASURE_REEXPANDED,
                                                       MEASURE_SIGHT_CHECKS,
                                                       MEASURE_TURNS};
    SweepColumns columns = {sweep, page_naming(page), .has_share = true};
    for (size_t i = 0; i < MEASURE_COUNT; i++) {
        const Measure measure = i < COUNT_OF(order) ? order[i] : (Measure)i;
        if (!section_shows(sweep, measure))
            continue;
        if (columns.count == MEASURES_A_TABLE) {
            put_table(page, &columns);
            columns.has_share = false;
            columns.count = 0;
        }
        columns.measures[columns.count++] = measure;
    }
    put_table(page, &columns);
}

/* From the first value at which some map was measured to the last; the count may be 0. */
static ReportSection measured_part(ReportSection sweep) {
    while (sweep.count > 0 && sweep.at[0]->tally.measured == 0)
        sweep = (ReportSection){sweep.at + 1, sweep.count - 1};
    while (sweep.count > 0 && sweep.at[sweep.count - 1]->tally.measured == 0)
        sweep.count--;
    return sweep;
}

/* Adds how a mean changed over the sweep: "went from 5 to 9", and any peak in between. */
static void add_course(Phrase *phrase, ReportSection sweep, size_t variant, Measure measure) {
    const size_t last = sweep.count - 1;
    size_t peak = 0;
    for (size_t i = 1; i <= last; i++) {
        const double rise = sweep.at[i]->estimates[variant][measure].mean.mean -
                            sweep.at[peak]->estimates[variant][measure].mean.mean;
        if (rise > 0)
            peak = i;
    }
    const Numeral from = mean_of(sweep, 0, variant, measure);
    const Numeral to = mean_of(sweep, last, variant, measure);
    const Numeral top = mean_of(sweep, peak, variant, measure);
    const bool has_peak = strcmp(top.text, from.text) != 0 && strcmp(top.text, to.text) != 0;
    phrase_add(phrase, "went from %s to %s", from.text, to.text);
    if (has_peak)
        phrase_add(phrase, " (with a peak of %s at %.12g)", top.text,
                   sweep.at[peak]->study.setting.value);
}

static Phrase finding_on_variant(ReportSection sweep, size_t variant, Naming naming) {
    const Study *study = section_study(sweep);
    const Comparison *last = sweep.at[sweep.count - 1];
    const Spec *spec = &study->variants[variant];
    Phrase phrase = {""};
    phrase_add(&phrase, "From %s to %.12g, the mean %s of %s ", label_setting(study->setting).text,
               last->study.setting.value, conclusion_noun(conclusion_focus(sweep, 0), spec),
               label_variant(study, variant, naming).text);
    add_course(&phrase, sweep, variant, conclusion_focus(sweep, 0));
    phrase_add(&phrase, ", and its %s ", conclusion_noun(conclusion_focus(sweep, 1), spec));
    add_course(&phrase, sweep, variant, conclusion_focus(sweep, 1));
    if (last->tally.measured < FEWEST_MAPS && last->tally.measured < last->study.map_count)
        phrase_add(&phrase, "; but the last figures rest on only %zu map%s", last->tally.measured,
                   plural(last->tally.measured));
    phrase_add(&phrase, ".");
    return phrase;
}

/* Adds up at how many values the variant was lower and higher than its baseline, and returns at
 * how many the pair could be tested. */
static size_t count_differences(ReportSection sweep, Pair pair, Measure measure, size_t *lower,
                                size_t *higher) {
    size_t tested = 0;
    for (size_t i = 0; i < sweep.count; i++) {
        const Contrast *contrast = comparison_contrast(sweep.at[i], pair, measure);
        if (contrast == NULL || sweep.at[i]->tally.measured < FEWEST_MAPS)
            continue;
        tested++;
        if (contrast->is == IS_LOWER)
            (*lower)++;
        else if (contrast->is == IS_HIGHER)
            (*higher)++;
    }
    return tested;
}

static Phrase finding_on_pair(ReportSection sweep, Pair pair, Naming naming) {
    const Study *study = section_study(sweep);
    const Measure measures[] = {conclusion_focus(sweep, 0), conclusion_focus(sweep, 1),
                                MEASURE_SECONDS};
    Phrase phrase = {""};
    for (size_t i = 0; i < COUNT_OF(measures); i++) {
        size_t lower = 0;
        size_t higher = 0;
        const size_t tested = count_differences(sweep, pair, measures[i], &lower, &higher);
        if (tested == 0)
            continue;
        if (phrase.text[0] == '\0')
            phrase_add(&phrase,
                       "Compared with %s at the %zu value%s with enough maps to test, %s was",
                       label_variant(study, pair.baseline, naming).text, tested, plural(tested),
                       label_variant(study, pair.variant, naming).text);
        else
            phrase_add(&phrase, i + 1 < COUNT_OF(measures) ? "," : ", and");
        const char *noun = conclusion_noun(measures[i], &study->variants[pair.variant]);
        if (lower + higher == 0)
            phrase_add(&phrase, " not clearly different in %s at any", noun);
        else
            phrase_add(&phrase, " %s in %s at %zu", lower > 0 ? "lower" : "higher", noun,
                       lower > 0 ? lower : higher);
        if (lower > 0 && higher > 0)
            phrase_add(&phrase, " but higher at %zu", higher);
    }
    if (phrase.text[0] != '\0')
        phrase_add(&phrase, ".");
    return phrase;
}

static Phrase finding_on_share(ReportSection sweep) {
    const Comparison *first = sweep.at[0];
    const Comparison *last = sweep.at[sweep.count - 1];
    Phrase phrase = {""};
    if (fabs(comparison_solvable(first) - comparison_solvable(last)) > 0)
        phrase_add(&phrase,
                   "The share of maps that can be solved went from %s at %s to %s at %.12g.",
                   share_of(first).text, label_setting(first->study.setting).text,
                   share_of(last).text, last->study.setting.value);
    return phrase;
}

void sweep_findings(const Page *page, ReportSection sweep) {
    const Study *study = section_study(sweep);
    const ReportSection measured = measured_part(sweep);
    page_text(page, ROLE_FINDING, finding_on_share(sweep).text);
    for (size_t variant = 0; measured.count > 1 && variant < study->variant_count; variant++)
        page_text(page, ROLE_FINDING,
                  finding_on_variant(measured, variant, page_naming(page)).text);
    const Pairs pairs = study_told_pairs(study);
    for (size_t i = 0; i < pairs.count; i++)
        page_text(page, ROLE_FINDING, finding_on_pair(sweep, pairs.at[i], page_naming(page)).text);
}

Phrase sweep_note(ReportSection sweep) {
    const Study *study = section_study(sweep);
    size_t done = 0;
    size_t fewest = SIZE_MAX;
    bool all_reached = true;
    for (size_t i = 0; i < sweep.count; i++) {
        const MapCounts *tally = &sweep.at[i]->tally;
        done += tally->measured + tally->unreachable;
        if (tally->unreachable > 0)
            all_reached = false;
        if (tally->measured > 0 && tally->measured < fewest)
            fewest = tally->measured;
    }
    Phrase phrase = {""};
    if (done < study->series * study->map_count)
        phrase_add(&phrase, "Incomplete: only %zu of the %zu maps have results. ", done,
                   study->series * study->map_count);
    if (fewest == SIZE_MAX) {
        phrase_add(&phrase, "There is nothing to average.");
        return phrase;
    }
    if (all_reached)
        phrase_add(&phrase, "Every run reached its goal.");
    else
        phrase_add(&phrase,
                   "A mean is of the maps on which every variant reached the goal, which "
                   "may be as few as %zu.",
                   fewest);
    phrase_add(&phrase, " Time is processor time.");
    if (study->variant_count > 1)
        phrase_add(&phrase,
                   " Variants are tested at each value apart, by the paired t-test and the "
                   "Wilcoxon signed-rank test, with no correction for the number of values.");
    return phrase;
}
