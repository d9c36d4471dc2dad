/* An experiment's variants, with each long option applied wherever it can be. */
#include "cli/study_variants.h"

#include "cli/messages.h"

#include <string.h>

/* What became of the options in one experiment. */
typedef struct {
    LongOptions *options;
    const Experiment *experiment;
    bool only_needed;           /* the variants that the experiment can do without are left out */
    bool wanted[OPTION_COUNT];  /* the user gave it, and it keeps the variants distinct */
    bool applied[OPTION_COUNT]; /* some variant took it */
    bool skipped[OPTION_COUNT]; /* some variant went without it */
} Fitting;

/* Notes that an option was passed over, and keeps the first reason for that. */
static void skip(Fitting *fitting, OptionId option, const char *reason) {
    Error *first = &fitting->options->refusals[option];
    fitting->skipped[option] = true;
    if (first->text[0] == '\0')
        error_set(first, "%s: %s", fitting->experiment->name, reason);
}

/* As in args_spec, the options written in the SPEC itself win. */
static bool make_spec(Fitting *fitting, const char *text, Spec *spec, Error *error) {
    if (!spec_parse(text, spec, error))
        return false;
    *spec = spec_default(spec->algorithm);
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        const char *value = args_text(fitting->options->args, option_info(option)->name);
        Error cause;
        if (!fitting->wanted[option])
            continue;
        if (spec_set(spec, option, value, &cause))
            fitting->applied[option] = true;
        else
            skip(fitting, option, cause.text);
    }
    return spec_add_options(spec, text + strcspn(text, ","), error);
}

/* Gives the study the experiment's own variants afresh, with the options that are wanted so far. */
static bool add_own(Fitting *fitting, Study *study, Error *error) {
    study->variant_count = 0;
    for (const char *const *text = fitting->experiment->variants; *text != NULL; text++) {
        if (fitting->only_needed && study->variant_count == fitting->experiment->needed_variants)
            break;
        Spec spec;
        if (!make_spec(fitting, *text, &spec, error))
            return false;
        if (fitting->experiment->random_ties && !fitting->wanted[OPTION_TIE_SEED]) {
            spec.random_ties = true;
            spec.tie_seed = fitting->options->seed;
        }
        if (!study_add(study, &spec, error))
            return false;
    }
    return true;
}

/* Returns whether the wanted options fit the variants, if need be without those not needed. */
static bool fit_own(Fitting *fitting, Study *study, Error *error) {
    if (add_own(fitting, study, error))
        return true;
    if (fitting->experiment->needed_variants == 0 || fitting->only_needed)
        return false;
    fitting->only_needed = true;
    if (add_own(fitting, study, error))
        return true;
    fitting->only_needed = false;
    return false;
}

/* Adds the variants of -a. One that the experiment has already is not added again. */
static bool add_given(Fitting *fitting, Study *study, bool given[MOST_VARIANTS], Error *error) {
    const Args *args = fitting->options->args;
    for (size_t i = 0; i < args_count(args, "algorithm"); i++) {
        Spec spec;
        if (!make_spec(fitting, args_text_at(args, "algorithm", i), &spec, error))
            return false;
        const size_t variant = study_find(study, &spec);
        if (variant == study->variant_count && !study_add(study, &spec, error))
            return false;
        given[variant] = true;
    }
    return true;
}

bool variants_add(LongOptions *options, const Experiment *experiment, Study *study,
                  bool given[MOST_VARIANTS], Error *error) {
    Fitting fitting = {.options = options, .experiment = experiment};
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        Error cause;
        fitting.wanted[option] = args_has(options->args, option_info(option)->name);
        if (fitting.wanted[option] && !fit_own(&fitting, study, &cause)) {
            fitting.wanted[option] = false;
            fitting.applied[option] = false;
            skip(&fitting, option, cause.text);
        }
    }
    if (!add_own(&fitting, study, error) || !add_given(&fitting, study, given, error))
        return false;
    if (experiment->pairs != NULL && !fitting.only_needed &&
        !study_name_pairs(study, experiment->pairs, error))
        return false;
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        Phrase *names = &options->skipped[option];
        if (fitting.applied[option])
            options->applied[option] = true;
        if (fitting.skipped[option])
            phrase_add(names, "%s%s", names->text[0] != '\0' ? ", " : "", experiment->name);
    }
    return true;
}

bool variants_settle(const LongOptions *options, Error *error) {
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        if (options->skipped[option].text[0] != '\0' && !options->applied[option])
            return FAIL(error, "%s", options->refusals[option].text);
    }
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        if (options->skipped[option].text[0] != '\0')
            say("--%s applies where it can, which is not to every variant of %s",
                option_info(option)->name, options->skipped[option].text);
    }
    return true;
}
