/* A sweep: reading its values, and applying each. */
#include "lab/sweep.h"

#include "base/parse.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NUMBER_SIZE = 64 };

/* The algorithms have the last word on their own options. */
static const struct {
    const char *name;
    OptionId option;
    bool whole;
    double least, most;
} SETTINGS[] = {
    [SWEPT_DENSITY] = {"density", OPTION_COUNT, false, 0, 1},
    [SWEPT_SIZE] = {"size", OPTION_COUNT, true, LEAST_SIDE, GRID_MAX_SIDE},
    [SWEPT_WEIGHT] = {"weight", OPTION_WEIGHT, false, 0, 100},
    [SWEPT_LOOKAHEAD] = {"lookahead", OPTION_LOOKAHEAD, true, 1, 1e9},
    [SWEPT_NOTHING] = {"", OPTION_COUNT, false, 0, 0},
};

const char *swept_name(Swept swept) {
    return SETTINGS[swept].name;
}

OptionId swept_option(Swept swept) {
    return SETTINGS[swept].option;
}

/* Reads a value or a step of the swept setting, and moves past it and the separator after it. */
static bool take_number(Swept swept, bool is_step, const char **text, char separator, double *value,
                        Error *error) {
    char word[NUMBER_SIZE];
    char what[NUMBER_SIZE];
    const size_t length = strcspn(*text, (char[]){separator, '\0'});
    snprintf(word, sizeof word, "%.*s", (int)length, *text);
    snprintf(what, sizeof what, is_step ? "the step of %s" : "%s", swept_name(swept));
    *text += length;
    if (**text == separator)
        *text += 1;
    const double least = is_step ? 0 : SETTINGS[swept].least;
    if (!SETTINGS[swept].whole)
        return parse_real(what, word, least, SETTINGS[swept].most, value, error);
    uint64_t whole = 0;
    const bool ok =
        parse_whole(what, word, (uint64_t)least, (uint64_t)SETTINGS[swept].most, &whole, error);
    *value = (double)whole;
    return ok;
}

/* Three steps of 0.05 make 0.15, as if it had been typed, and not 0.15000000000000002. */
static double as_typed(double value) {
    char text[NUMBER_SIZE];
    snprintf(text, sizeof text, "%.12g", value);
    return strtod(text, NULL);
}

static bool add_value(Sweep *sweep, double value, Error *error) {
    if (sweep->count == MOST_SWEEP_VALUES)
        return FAIL(error, "a sweep takes at most %d values", MOST_SWEEP_VALUES);
    if (sweep->count > 0 && as_typed(value) <= sweep->values[sweep->count - 1])
        return FAIL(error, "a sweep's values must rise, but %g follows %g", value,
                    sweep->values[sweep->count - 1]);
    sweep->values[sweep->count++] = as_typed(value);
    return true;
}

static bool parse_range(const char *text, Sweep *sweep, Error *error) {
    const char *second = strchr(strchr(text, ':') + 1, ':');
    if (second == NULL || strchr(second + 1, ':') != NULL)
        return FAIL(error, "a sweep's range is FROM:TO:STEP, not '%s'", text);
    double from = 0;
    double to = 0;
    double step = 0;
    if (!take_number(sweep->swept, false, &text, ':', &from, error) ||
        !take_number(sweep->swept, false, &text, ':', &to, error) ||
        !take_number(sweep->swept, true, &text, ':', &step, error))
        return false;
    if (step == 0 || to < from)
        return FAIL(error, "a sweep goes up from FROM to TO, by a STEP above 0");
    for (int i = 0; as_typed(from + i * step) <= as_typed(to); i++) {
        if (!add_value(sweep, from + i * step, error))
            return false;
    }
    return true;
}

bool sweep_parse(const char *text, Sweep *sweep, Error *error) {
    const char *values = strchr(text, '=');
    if (values == NULL)
        return FAIL(error, "--sweep takes NAME=FROM:TO:STEP, such as density=0:0.4:0.05, not '%s'",
                    text);
    char name[NUMBER_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)(values - text), text);
    values++; /* past the = */
    int swept = 0;
    if (!parse_choice("--sweep", name, SWEPT_CHOICES, &swept, error))
        return false;
    *sweep = (Sweep){.swept = (Swept)swept};
    if (strchr(values, ':') != NULL)
        return parse_range(values, sweep, error);
    do {
        double value = 0;
        if (!take_number(sweep->swept, false, &values, ',', &value, error) ||
            !add_value(sweep, value, error))
            return false;
    } while (*values != '\0');
    return true;
}

void setting_shape_recipe(Setting setting, Recipe *recipe) {
    if (setting.swept == SWEPT_DENSITY)
        recipe->density = setting.value;
    if (setting.swept == SWEPT_SIZE)
        recipe->width = recipe->height = (int32_t)setting.value;
    if (swept_is_of_maps(setting.swept))
        recipe->solvable = false;
}

bool setting_shape_spec(Setting setting, Spec *spec, Error *error) {
    const OptionId option = swept_option(setting.swept);
    char value[NUMBER_SIZE];
    snprintf(value, sizeof value, "%.12g", setting.value);
    if (option == OPTION_COUNT || !spec_takes(spec, option))
        return true;
    return spec_set(spec, option, value, error);
}
