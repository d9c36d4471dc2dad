/* A study: its variants, and the record of how it was set up. */
#include "config.h"

#include "lab/study.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

Study study_named(const char *name) {
    Study study = {.title = "Comparison",
                   .focus = {MEASURE_EXPANDED, MEASURE_LENGTH},
                   .number = 1,
                   .series = 1,
                   .version = PACKAGE_STRING};
    snprintf(study.name, sizeof study.name, "%s", name);
    return study;
}

size_t study_find(const Study *study, const Spec *spec) {
    char wanted[SPEC_TEXT_SIZE];
    spec_format(spec, wanted);
    for (size_t i = 0; i < study->variant_count; i++) {
        char text[SPEC_TEXT_SIZE];
        spec_format(&study->variants[i], text);
        if (strcmp(text, wanted) == 0)
            return i;
    }
    return study->variant_count;
}

bool study_add(Study *study, const Spec *spec, Error *error) {
    char text[SPEC_TEXT_SIZE];
    spec_format(spec, text);
    if (study_find(study, spec) < study->variant_count)
        return FAIL(error, "two of the variants are the same: %s", text);
    if (study->variant_count == MOST_VARIANTS)
        return FAIL(error, "a comparison takes at most %d variants", MOST_VARIANTS);
    study->variants[study->variant_count++] = *spec;
    return true;
}

StudyWorlds study_worlds(const Study *study) {
    StudyWorlds worlds = {0};
    for (size_t i = 0; i < study->variant_count; i++) {
        const World *world = study->variants[i].algorithm->world;
        worlds.have_agent |= world->has_agent;
        worlds.have_vertices |= world->on_vertices;
        worlds.differ |= world != study->variants[0].algorithm->world;
    }
    return worlds;
}

static bool agree(const Spec *a, const Spec *b, OptionId option) {
    char values[2][OPTION_TEXT_SIZE];
    spec_get(a, option, values[0]);
    spec_get(b, option, values[1]);
    return strcmp(values[0], values[1]) == 0;
}

/* A changed option is named unless all variants share it. One left alone is named where that
 * reads well as a contrast: "larger-g" beside "smaller-g". */
static bool tells_apart(const Study *study, const Spec *spec, OptionId option) {
    static const uint32_t contrasts = TAKES(OPTION_TIES) | TAKES(OPTION_QUEUE) |
                                      TAKES(OPTION_HEURISTIC) | TAKES(OPTION_WEIGHT) |
                                      TAKES(OPTION_LOOKAHEAD);
    const Spec usual = spec_default(spec->algorithm);
    const bool in_rules = option == OPTION_SENSE || option == OPTION_REPLAN;
    if (!spec_takes(spec, option) || (in_rules && !agree(spec, &usual, OPTION_RULES)))
        return false;
    for (const Spec *other = study->variants; other < study->variants + study->variant_count;
         other++) {
        const bool contrast = other->algorithm == spec->algorithm && (contrasts & TAKES(option));
        if (!agree(spec, other, option) && (contrast || !agree(spec, &usual, option)))
            return true;
    }
    return false;
}

Phrase study_label(const Study *study, size_t variant) {
    const Spec *spec = &study->variants[variant];
    Phrase phrase = {""};
    phrase_add(&phrase, "%s", spec->algorithm->name);
    bool any = false;
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        if (!tells_apart(study, spec, option))
            continue;
        const OptionInfo *info = option_info(option);
        char value[OPTION_TEXT_SIZE];
        spec_get(spec, option, value);
        phrase_add(&phrase, any ? ", " : " (");
        if (isdigit((unsigned char)value[0]))
            phrase_add(&phrase, "%s %s", info->name, value);
        else
            phrase_add(&phrase, "%s", info->kind == OPTION_IS_SWITCH ? info->name : value);
        any = true;
    }
    if (any)
        phrase_add(&phrase, ")");
    return phrase;
}

Phrase study_specs(const Study *study, const char *between) {
    Phrase phrase = {""};
    for (size_t i = 0; i < study->variant_count; i++) {
        char spec[SPEC_TEXT_SIZE];
        spec_format(&study->variants[i], spec);
        phrase_add(&phrase, "%s%s", i > 0 ? between : "", spec);
    }
    return phrase;
}

const char *study_measure_title(const Study *study, Measure measure) {
    const bool walks = study_worlds(study).have_agent && !study_worlds(study).differ;
    return measure == MEASURE_LENGTH && walks ? "Moves" : measure_info(measure)->title;
}

void study_record(Record *record, const Study *study) {
    record_text(record, "study", study->name);
    record_text(record, "map_set", study->maps);
    record_count(record, "map_count", study->map_count);
    if (study->has_seed)
        record_count(record, "seed", study->seed);
    else
        record_real(record, "seed", NAN);
    record_text(record, "version", study->version);
    record_text(record, "command", study->command);
}
