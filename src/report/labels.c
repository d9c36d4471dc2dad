/* What a study's variants and measures are called for readers. */
#include "report/labels.h"

#include <string.h>

static bool agree(const Spec *a, const Spec *b, OptionId option) {
    char values[2][OPTION_TEXT_SIZE];
    spec_get(a, option, values[0]);
    spec_get(b, option, values[1]);
    return strcmp(values[0], values[1]) == 0;
}

/* Whether a label may mention an option. A swept one is shown on an axis instead, and rules=usc
 * already says what sense and replan are. */
static bool may_be_named(const Study *study, const Spec *spec, const Spec *usual, OptionId option) {
    const bool in_rules = option == OPTION_SENSE || option == OPTION_REPLAN;
    return spec_takes(spec, option) && option != swept_option(study->setting.swept) &&
           (!in_rules || agree(spec, usual, OPTION_RULES));
}

/* A changed option is named unless all variants share it. One left alone is named
 * where that reads well as a contrast: "larger-g" beside "smaller-g". */
static bool tells_apart(const Study *study, const Spec *spec, const Spec *usual, OptionId option) {
    const bool reads_well = option == OPTION_TIES || option == OPTION_QUEUE ||
                            option == OPTION_HEURISTIC || option == OPTION_WEIGHT ||
                            option == OPTION_LOOKAHEAD;
    const bool changed = !agree(spec, usual, option);
    for (const Spec *other = study->variants; other < study->variants + study->variant_count;
         other++) {
        const bool contrast = other->algorithm == spec->algorithm && reads_well;
        if ((contrast || changed) && (!spec_takes(other, option) || !agree(spec, other, option)))
            return true;
    }
    return false;
}

/* Adds an option as "reopen" or "weight 2", or as "smaller-g" where the value says enough. */
static void add_option(Phrase *phrase, const Spec *spec, OptionId option) {
    const OptionInfo *info = option_info(option);
    char value[OPTION_TEXT_SIZE];
    spec_get(spec, option, value);
    if (info->kind == OPTION_IS_SWITCH)
        phrase_add(phrase, "%s", info->name);
    else if (option == OPTION_TIES || option == OPTION_QUEUE || option == OPTION_HEURISTIC)
        phrase_add(phrase, "%s", value);
    else
        phrase_add(phrase, "%s %s", info->name, value);
}

Phrase label_variant(const Study *study, size_t variant, Naming naming) {
    const Spec *spec = &study->variants[variant];
    const Spec usual = spec_default(spec->algorithm);
    Phrase phrase = {""};
    if (study->is_reported) {
        phrase_add(&phrase, "%s", study->specs[variant]);
        return phrase;
    }
    phrase_add(&phrase, "%s", naming == BY_TITLE ? spec->algorithm->title : spec->algorithm->name);
    bool any = false;
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        if (!may_be_named(study, spec, &usual, option) || !tells_apart(study, spec, &usual, option))
            continue;
        phrase_add(&phrase, any ? ", " : " (");
        add_option(&phrase, spec, option);
        any = true;
    }
    if (any)
        phrase_add(&phrase, ")");
    return phrase;
}

Phrase label_variant_within(const Study *study, size_t variant, size_t room) {
    Phrase label = label_variant(study, variant, BY_TITLE);
    if (strlen(label.text) > room) {
        const Phrase name = label_variant(study, variant, BY_NAME);
        phrase_copy(label.text, room + 1, &name);
    }
    return label;
}

Phrase label_shared_options(const Study *study) {
    const Spec *spec = &study->variants[0];
    const Spec usual = spec_default(spec->algorithm);
    Phrase phrase = {""};
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        char value[OPTION_TEXT_SIZE];
        if (!may_be_named(study, spec, &usual, option) ||
            !spec_differs(spec, &usual, option, value) || tells_apart(study, spec, &usual, option))
            continue;
        phrase_add(&phrase, "%s%s", phrase.text[0] != '\0' ? ", " : "", option_info(option)->name);
        if (option_info(option)->kind != OPTION_IS_SWITCH)
            phrase_add(&phrase, "=%s", value);
    }
    return phrase;
}

Phrase label_setting(Setting setting) {
    Phrase phrase = {""};
    phrase_add(&phrase, "%s %.12g", swept_name(setting.swept), setting.value);
    return phrase;
}

static bool counts_moves(const Study *study, Measure measure) {
    const StudyWorlds worlds = study_worlds(study);
    return measure == MEASURE_LENGTH && worlds.have_agent && !worlds.differ;
}

const char *label_measure(const Study *study, Measure measure) {
    if (study->is_reported && measure == MEASURE_SEARCHES)
        return "Searches or replans";
    return counts_moves(study, measure) ? "Moves" : measure_info(measure)->title;
}

const char *label_measure_briefly(const Study *study, Measure measure) {
    return counts_moves(study, measure) ? "moves" : measure_info(measure)->brief;
}
