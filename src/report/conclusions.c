/* A comparison in plain sentences. They claim a difference only where both tests find one. */
#include "report/conclusions.h"

#include <math.h>

/* Each %s takes an amount. */
typedef struct {
    const char *noun, *same, *less, *more, *times;
} Wording;

static const Wording EXPANSIONS = {"expansions", "expanded equally many nodes",
                                   "expanded %s fewer nodes", "expanded %s more nodes",
                                   "expanded %s times as many nodes"};
static const Wording MOVES = {"moves", "made equally many moves", "made %s fewer moves",
                              "made %s more moves", "made %s times as many moves"};
static const Wording LENGTH = {"path length", "found an equally long path",
                               "found paths %s shorter", "found paths %s longer",
                               "found paths %s times as long"};
static const Wording TIME = {"time", "took the same time", "took %s less time", "took %s more time",
                             "took %s times as long"};
static const Wording COST = {"cost", "found an equally cheap path", "found paths %s cheaper",
                             "found paths %s dearer", "found paths %s times as dear"};

static const Wording *wording_for(Measure measure, const Spec *spec) {
    if (measure == MEASURE_LENGTH)
        return spec->algorithm->world->has_agent ? &MOVES : &LENGTH;
    if (measure == MEASURE_SECONDS)
        return &TIME;
    return measure == MEASURE_COST ? &COST : &EXPANSIONS;
}

const char *conclusion_noun(Measure measure, const Spec *spec) {
    return wording_for(measure, spec)->noun;
}

Measure conclusion_focus(ReportSection section, size_t index) {
    const Measure measure = section_study(section)->focus[index];
    return measure == MEASURE_LENGTH && section_shows(section, MEASURE_COST) ? MEASURE_COST
                                                                             : measure;
}

/* Adds "p = 0.021", with the larger p of the two tests. */
static void add_p(Phrase *phrase, const Contrast *contrast) {
    const Numeral text =
        numeral_p(fmax(contrast->corrected[TEST_T], contrast->corrected[TEST_WILCOXON]));
    if (text.text[0] == '<')
        phrase_add(phrase, "p < %s", text.text + 1);
    else
        phrase_add(phrase, "p = %s", text.text);
}

static void add_amount(Phrase *phrase, const Wording *wording, double change) {
    if (isnan(change))
        phrase_add(phrase, "differed in %s", wording->noun);
    else if (change >= 100)
        phrase_add(phrase, wording->times, numeral(1 + change / 100, change < 1e4 ? 1 : 0).text);
    else
        phrase_add(phrase, change < 0 ? wording->less : wording->more,
                   numeral_percent(change).text);
}

/* Adds what follows "no clear difference", such as "in time (+2.0%, p = 0.310)". */
static void add_doubt(Phrase *phrase, const Wording *wording, const Contrast *contrast) {
    phrase_add(phrase, "in %s (%s%s", wording->noun, numeral_change(contrast->change).text,
               isnan(contrast->change) ? "" : ", ");
    if (contrast_passes(contrast, TEST_T))
        phrase_add(phrase, "significant by the t-test alone");
    else if (contrast_passes(contrast, TEST_WILCOXON))
        phrase_add(phrase, "significant by the Wilcoxon test alone");
    else
        add_p(phrase, contrast);
    phrase_add(phrase, ")");
}

static void add_clause(Phrase *phrase, const Wording *wording, const Contrast *contrast,
                       size_t maps) {
    if (contrast->is == IS_SAME) {
        phrase_add(phrase, "%s%s", wording->same, maps > 1 ? " on every map" : "");
    } else if (contrast->is == IS_UNCLEAR) {
        phrase_add(phrase, "showed no clear difference ");
        add_doubt(phrase, wording, contrast);
    } else {
        add_amount(phrase, wording, contrast->change);
        if (maps < FEWEST_MAPS)
            return;
        phrase_add(phrase, " (");
        add_p(phrase, contrast);
        phrase_add(phrase, ")");
    }
}

static Phrase opening(const Comparison *comparison, Pair pair, Naming naming, bool counts_maps) {
    const size_t maps = comparison->tally.measured;
    Phrase phrase = {"Compared with "};
    phrase_add(&phrase, "%s", label_variant(&comparison->study, pair.baseline, naming).text);
    if (counts_maps)
        phrase_add(&phrase, " over %s map%s", numeral((double)maps, 0).text, plural(maps));
    phrase_add(&phrase, ", %s", label_variant(&comparison->study, pair.variant, naming).text);
    return phrase;
}

Phrase conclusion_on_pair(const Comparison *comparison, Pair pair, Naming naming, bool first) {
    const Study *study = &comparison->study;
    const size_t maps = comparison->tally.measured;
    if (!comparison->known[study->focus[0]] && !comparison->known[study->focus[1]])
        return (Phrase){""};
    Phrase phrase = opening(comparison, pair, naming, first);
    const char *joint = " ";
    bool doubted = false;
    for (size_t i = 0; i < COUNT_OF(study->focus); i++) {
        const Measure measure = conclusion_focus((ReportSection){&comparison, 1}, i);
        const Contrast *contrast = comparison_contrast(comparison, pair, measure);
        if (contrast == NULL)
            continue;
        const Wording *wording = wording_for(measure, &study->variants[pair.variant]);
        if (doubted && contrast->is == IS_UNCLEAR) {
            phrase_add(&phrase, " or ");
            add_doubt(&phrase, wording, contrast);
        } else {
            phrase_add(&phrase, "%s", joint);
            add_clause(&phrase, wording, contrast, maps);
        }
        doubted = contrast->is == IS_UNCLEAR;
        joint = " and ";
    }
    if (first && maps < FEWEST_MAPS)
        phrase_add(&phrase, "; it takes %d maps or more to rule out chance", FEWEST_MAPS);
    phrase_add(&phrase, ".");
    return phrase;
}

Phrase conclusion_on_time(const Comparison *comparison, Pair pair, Naming naming, bool alone) {
    const Contrast *contrast = comparison_contrast(comparison, pair, MEASURE_SECONDS);
    if (contrast == NULL || comparison->tally.measured < FEWEST_MAPS)
        return (Phrase){""};
    const bool differs = contrast->is == IS_LOWER || contrast->is == IS_HIGHER;
    if (!differs && !comparison->study.asks_time)
        return (Phrase){""};
    Phrase phrase = alone ? opening(comparison, pair, naming, true) : (Phrase){"It"};
    phrase_add(&phrase, " ");
    add_clause(&phrase, &TIME, contrast, comparison->tally.measured);
    phrase_add(&phrase, ".");
    return phrase;
}

Phrase conclusion_on_maps(const Comparison *comparison) {
    const MapCounts *tally = &comparison->tally;
    const size_t done = tally->measured + tally->unreachable;
    Phrase phrase = {""};
    if (done < comparison->study.map_count)
        phrase_add(&phrase, "Incomplete: only %zu of the %zu maps have results. ", done,
                   comparison->study.map_count);
    if (tally->unreachable > 0) {
        phrase_add(&phrase, "%s on %zu map%s (%s)",
                   comparison->study.is_reported ? "No path is reported"
                                                 : "The goal is unreachable",
                   tally->unreachable, plural(tally->unreachable), tally->examples);
        if (tally->disputed > 0)
            phrase_add(&phrase, ", on %zu of them for some variants only", tally->disputed);
        phrase_add(&phrase, ". ");
    }
    if (tally->measured == 0)
        phrase_add(&phrase, "There is nothing to average.");
    else if (tally->unreachable > 0)
        phrase_add(&phrase, "The figures are for the other %zu.", tally->measured);
    else if (comparison->study.is_reported)
        phrase_add(&phrase, "No run is reported to have failed.");
    else
        phrase_add(&phrase, "Every run reached its goal.");
    return phrase;
}
