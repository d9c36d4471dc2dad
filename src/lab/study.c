/* A study: its variants, and the record of how it was set up. */
#include "config.h"

#include "lab/study.h"

#include "base/parse.h"

#include <assert.h>
#include <math.h>
#include <string.h>

Study study_named(const char *name) {
    Study study = {.experiment = "",
                   .title = "Comparison",
                   .focus = {MEASURE_EXPANDED, MEASURE_LENGTH},
                   .number = 1,
                   .series = 1,
                   .setting = NO_SETTING,
                   .version = PACKAGE_STRING};
    snprintf(study.name, sizeof study.name, "%s", name);
    return study;
}

size_t study_find(const Study *study, const Spec *spec) {
    char wanted[SPEC_TEXT_SIZE];
    spec_format(spec, wanted);
    for (size_t i = 0; i < study->variant_count; i++) {
        if (strcmp(study->specs[i], wanted) == 0)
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
    memcpy(study->specs[study->variant_count], text, sizeof text);
    study->variants[study->variant_count++] = *spec;
    return true;
}

size_t pairs_find(const Pairs *pairs, Pair pair) {
    size_t i = 0;
    while (i < pairs->count &&
           (pairs->at[i].baseline != pair.baseline || pairs->at[i].variant != pair.variant))
        i++;
    return i;
}

static void pairs_add(Pairs *pairs, Pair pair) {
    if (pairs_find(pairs, pair) < pairs->count)
        return;
    assert(pairs->count < MOST_PAIRS);
    pairs->at[pairs->count++] = pair;
}

bool study_name_pairs(Study *study, const char *text, Error *error) {
    const int32_t last = (int32_t)study->variant_count;
    for (text += strspn(text, " "); *text != '\0'; text += strspn(text, " ")) {
        char word[STUDY_NAME_SIZE];
        snprintf(word, sizeof word, "%.*s", (int)strcspn(text, " "), text);
        text += strcspn(text, " ");
        int32_t variant = 0;
        int32_t baseline = 0;
        if (!parse_pair(word, 'v', &variant, &baseline) || variant < 1 || variant > last ||
            baseline < 1 || baseline > last || variant == baseline)
            return FAIL(error, "a pair is two of the variants 1 to %d, such as 2v1, not '%s'", last,
                        word);
        if (study->named_pairs.count == MOST_NAMED_PAIRS)
            return FAIL(error, "a study names at most %d pairs", MOST_NAMED_PAIRS);
        pairs_add(&study->named_pairs, (Pair){(size_t)baseline - 1, (size_t)variant - 1});
    }
    return true;
}

Phrase study_pairs_text(const Study *study) {
    const Pairs *pairs = &study->named_pairs;
    Phrase phrase = {""};
    for (size_t i = 0; i < pairs->count; i++)
        phrase_add(&phrase, "%s%zuv%zu", i > 0 ? " " : "", pairs->at[i].variant + 1,
                   pairs->at[i].baseline + 1);
    return phrase;
}

Pairs study_told_pairs(const Study *study) {
    Pairs pairs = study->named_pairs;
    bool named[MOST_VARIANTS] = {false};
    for (size_t i = 0; i < pairs.count; i++)
        named[pairs.at[i].baseline] = named[pairs.at[i].variant] = true;
    for (size_t variant = 1; variant < study->variant_count; variant++) {
        if (!named[variant])
            pairs_add(&pairs, (Pair){0, variant});
    }
    return pairs;
}

Pairs study_tested_pairs(const Study *study) {
    Pairs pairs = {0};
    for (size_t variant = 1; variant < study->variant_count; variant++)
        pairs_add(&pairs, (Pair){0, variant});
    for (size_t i = 0; i < study->named_pairs.count; i++)
        pairs_add(&pairs, study->named_pairs.at[i]);
    return pairs;
}

bool study_same_command(const Study *a, const Study *b) {
    return a->series == b->series && strcmp(a->command.text, b->command.text) == 0;
}

bool study_same_sweep(const Study *a, const Study *b) {
    return study_is_swept(a) && a->setting.swept == b->setting.swept && study_same_command(a, b) &&
           a->variant_count == b->variant_count;
}

StudyWorlds study_worlds(const Study *study) {
    StudyWorlds worlds = {0};
    for (size_t i = 0; i < study->variant_count; i++) {
        const World *world = study->variants[i].algorithm->world;
        if (world->has_agent)
            worlds.have_agent = true;
        if (world->on_vertices)
            worlds.have_vertices = true;
        if (world != study->variants[0].algorithm->world)
            worlds.differ = true;
    }
    return worlds;
}

Phrase study_specs(const Study *study, const char *between) {
    Phrase phrase = {""};
    for (size_t i = 0; i < study->variant_count; i++)
        phrase_add(&phrase, "%s%s", i > 0 ? between : "", study->specs[i]);
    return phrase;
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
    record_text(record, "command", study->command.text);
    if (study_is_swept(study))
        record_real(record, swept_name(study->setting.swept), study->setting.value);
}
