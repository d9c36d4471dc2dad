/* Finding an experiment's explanation, and choosing the remarks that its results bear out. */
#include "report/explain/explanation.h"

#include "lab/experiments.h"

#include <string.h>

const Handout *handout_at(size_t index) {
    static const Handout *const handouts[] = {&REPLANNING_HANDOUT, &SIMULATOR_HANDOUT,
                                              &ANY_ANGLE_HANDOUT, &BEYOND_THE_HANDOUTS};
    return index < COUNT_OF(handouts) ? handouts[index] : NULL;
}

const ExperimentText *explanation_find(const char *experiment) {
    for (size_t i = 0; handout_at(i) != NULL; i++) {
        for (size_t j = 0; j < handout_at(i)->count; j++) {
            if (strcmp(handout_at(i)->explanations[j].experiment, experiment) == 0)
                return &handout_at(i)->explanations[j];
        }
    }
    return NULL;
}

/* Whether a variant is still the search that its experiment set. A remark gives a cause, so it is
 * void once the user's options have changed the search. The open list, the store and the order of
 * the last ties do not count as changes. Nor does plain, unless the experiment asks for it. */
static bool is_as_set(const Study *study, size_t variant) {
    const char *text = experiment_find(study->experiment)->variants[variant];
    Spec set;
    Error unused;
    if (variant >= study->variant_count || !spec_parse(text, &set, &unused) ||
        set.algorithm != study->variants[variant].algorithm)
        return false;
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        char value[OPTION_TEXT_SIZE];
        const bool harmless = option == OPTION_QUEUE || option == OPTION_LOW_MEMORY ||
                              (option == OPTION_PLAIN && !set.plain) || option == OPTION_TIE_SEED;
        if (!harmless && spec_differs(&study->variants[variant], &set, option, value))
            return false;
    }
    return true;
}

static bool holds(const Remark *remark, const Comparison *comparison) {
    const bool counts_maps =
        strstr(remark->text, "{higher}") != NULL || strstr(remark->text, "{lower}") != NULL;
    if (counts_maps && comparison->tally.measured < 2)
        return false;
    for (size_t i = 0; i < COUNT_OF(remark->when); i++) {
        const Condition *when = &remark->when[i];
        const Contrast *contrast = comparison_contrast(comparison, remark->pair, when->measure);
        if (when->is != 0 && (contrast == NULL || (contrast->is & when->is) == 0))
            return false;
    }
    return is_as_set(&comparison->study, remark->pair.baseline) &&
           is_as_set(&comparison->study, remark->pair.variant);
}

static Numeral count_of(size_t maps) {
    return maps > 0 ? numeral((double)maps, 0) : (Numeral){"none"};
}

/* Returns the figure for the name in braces at the start of `name`; see Remark. */
static Numeral figure_for(const char *name, const Remark *remark, const Comparison *comparison) {
    const Measure measure = remark->when[0].measure;
    const Contrast *contrast = comparison_contrast(comparison, remark->pair, measure);
    if (strncmp(name, "{higher}", strlen("{higher}")) == 0)
        return count_of(contrast->higher);
    if (strncmp(name, "{lower}", strlen("{lower}")) == 0)
        return count_of(contrast->lower);
    if (strncmp(name, "{maps}", strlen("{maps}")) == 0)
        return count_of(comparison->tally.measured);
    const size_t variant = strncmp(name, "{base}", strlen("{base}")) == 0 ? remark->pair.baseline
                                                                          : remark->pair.variant;
    return measure_numeral(measure, comparison->estimates[variant][measure].mean.mean,
                           comparison_largest_mean(comparison, measure));
}

static void add_remark(Phrase *phrase, const Remark *remark, const Comparison *comparison) {
    const char *rest = remark->text;
    for (const char *brace = strchr(rest, '{'); brace != NULL; brace = strchr(rest, '{')) {
        phrase_add(phrase, "%.*s%s", (int)(brace - rest), rest,
                   figure_for(brace, remark, comparison).text);
        rest = strchr(brace, '}') + 1;
    }
    phrase_add(phrase, "%s", rest);
}

Phrase explanation_remarks(const Comparison *comparison) {
    const ExperimentText *explanation = explanation_find(comparison->study.experiment);
    Phrase phrase = {""};
    for (size_t i = 0; explanation != NULL && i < COUNT_OF(explanation->remarks); i++) {
        const Remark *remark = &explanation->remarks[i];
        if (remark->text == NULL || !holds(remark, comparison))
            continue;
        if (phrase.text[0] != '\0')
            phrase_add(&phrase, " ");
        add_remark(&phrase, remark, comparison);
    }
    return phrase;
}
