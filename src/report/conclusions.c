/* A comparison in plain sentences. They claim a difference only where both tests find one. */
#include "report/conclusions.h"

#include "base/numeral.h"

#include <math.h>

static const double SIGNIFICANCE = 0.05;

/* With fewer pairs, the signed-rank test cannot reach that level. */
enum { FEWEST_MAPS = 6 };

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

static const Wording *wording_for(Measure measure, const Spec *spec) {
    if (measure == MEASURE_LENGTH)
        return spec->algorithm->world->has_agent ? &MOVES : &LENGTH;
    return measure == MEASURE_SECONDS ? &TIME : &EXPANSIONS;
}

static double larger_p(const Estimate *estimate) {
    return fmax(estimate->corrected[TEST_T], estimate->corrected[TEST_WILCOXON]);
}

static void add_p(Phrase *phrase, double p) {
    const Numeral text = numeral_p(p);
    if (text.text[0] == '<')
        phrase_add(phrase, "p < %s", text.text + 1);
    else
        phrase_add(phrase, "p = %s", text.text);
}

static void add_amount(Phrase *phrase, const Wording *wording, double change) {
    if (isnan(change))
        phrase_add(phrase, "differed in %s", wording->noun);
    else if (change >= 100)
        phrase_add(phrase, wording->times, numeral(1 + change / 100, 1).text);
    else
        phrase_add(phrase, change < 0 ? wording->less : wording->more,
                   numeral_percent(change).text);
}

static void add_doubt(Phrase *phrase, const Wording *wording, const Estimate *estimate) {
    const double t = estimate->corrected[TEST_T];
    const double wilcoxon = estimate->corrected[TEST_WILCOXON];
    phrase_add(phrase, "in %s (%s%s", wording->noun, numeral_change(estimate->change).text,
               isnan(estimate->change) ? "" : ", ");
    if (fmin(t, wilcoxon) < SIGNIFICANCE)
        phrase_add(phrase, "significant by the %s alone",
                   t < wilcoxon ? "t-test" : "Wilcoxon test");
    else
        add_p(phrase, larger_p(estimate));
    phrase_add(phrase, ")");
}

static bool is_in_doubt(const Estimate *estimate, size_t maps) {
    return !estimate_is_same(estimate) && maps >= FEWEST_MAPS && larger_p(estimate) >= SIGNIFICANCE;
}

static void add_claim(Phrase *phrase, const Wording *wording, const Estimate *estimate,
                      size_t maps) {
    if (estimate_is_same(estimate)) {
        phrase_add(phrase, "%s%s", wording->same, maps > 1 ? " on every map" : "");
        return;
    }
    add_amount(phrase, wording, estimate->change);
    if (maps >= FEWEST_MAPS) {
        phrase_add(phrase, " (");
        add_p(phrase, larger_p(estimate));
        phrase_add(phrase, ")");
    }
}

Phrase conclusion_on_variant(const Comparison *comparison, size_t variant) {
    const Study *study = comparison->study;
    const size_t maps = comparison->tally.measured;
    Phrase phrase = {""};
    phrase_add(&phrase, "Compared with %s over %s map%s, %s", study_label(study, 0).text,
               numeral((double)maps, 0).text, plural(maps), study_label(study, variant).text);
    const char *joint = " ";
    bool doubted = false;
    for (size_t i = 0; i < COUNT_OF(study->focus); i++) {
        const Measure measure = study->focus[i];
        if (!comparison->known[measure])
            continue;
        const Wording *wording = wording_for(measure, &study->variants[variant]);
        const Estimate *estimate = &comparison->estimates[measure][variant];
        if (is_in_doubt(estimate, maps)) {
            phrase_add(&phrase, doubted ? " or " : "%sshowed no clear difference ", joint);
            add_doubt(&phrase, wording, estimate);
            doubted = true;
        } else {
            phrase_add(&phrase, "%s", joint);
            add_claim(&phrase, wording, estimate, maps);
        }
        joint = " and ";
    }
    phrase_add(&phrase, maps < FEWEST_MAPS ? "; it takes %d maps or more to rule out chance." : ".",
               FEWEST_MAPS);
    return phrase;
}

Phrase conclusion_on_maps(const Comparison *comparison) {
    const Tally *tally = &comparison->tally;
    const size_t done = tally->measured + tally->unreachable;
    Phrase phrase = {""};
    if (done < comparison->study->map_count)
        phrase_add(&phrase, "Incomplete: only %zu of the %zu maps have results. ", done,
                   comparison->study->map_count);
    if (tally->unreachable > 0) {
        phrase_add(&phrase, "The goal is unreachable on %zu map%s (%s)", tally->unreachable,
                   plural(tally->unreachable), tally->examples);
        if (tally->disputed > 0)
            phrase_add(&phrase, ", on %zu of them for some variants only", tally->disputed);
        phrase_add(&phrase, ". ");
    }
    if (tally->measured == 0)
        phrase_add(&phrase, "There is nothing to average.");
    else if (tally->unreachable > 0)
        phrase_add(&phrase, "The figures are for the other %zu.", tally->measured);
    else
        phrase_add(&phrase, "Every run reached its goal.");
    return phrase;
}
