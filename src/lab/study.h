/* A study: some variants, each to be run on the same maps, and the record of how it was set up. */
#ifndef FOGPATH_LAB_STUDY_H
#define FOGPATH_LAB_STUDY_H

#include "base/phrase.h"
#include "lab/result.h"
#include "lab/sweep.h"

enum {
    MOST_VARIANTS = 16,
    MOST_NAMED_PAIRS = 16,
    MOST_PAIRS = MOST_VARIANTS + MOST_NAMED_PAIRS,
    MOST_MAPS = 100000000,
    STUDY_NAME_SIZE = 40,
    STUDY_TEXT_SIZE = 1024
};

/* Two variants, by position: the second is tested against the first. */
typedef struct {
    size_t baseline, variant;
} Pair;

typedef struct {
    Pair at[MOST_PAIRS];
    size_t count;
} Pairs;

typedef struct {
    char name[STUDY_NAME_SIZE]; /* letters, digits and dashes: its files are named after it */
    const char *experiment;     /* that it belongs to, or "" */
    const char *title;
    Measure focus[2];      /* what its sentences speak of */
    bool asks_time;        /* they speak of time too, even where it does not differ */
    size_t number, series; /* it is the number-th of so many that one command ran */
    Setting setting;       /* a sweep is a series with a study for each value */

    Spec variants[MOST_VARIANTS];
    char specs[MOST_VARIANTS][SPEC_TEXT_SIZE]; /* the same, written out */
    size_t variant_count;
    Pairs named_pairs;
    bool is_reported; /* by another program: `specs` has its names, and `variants` only a world */

    size_t map_count;
    char maps[STUDY_TEXT_SIZE]; /* in words */
    bool has_seed;
    uint64_t seed;
    bool wall_time; /* its times are not the processor's */
    char version[STUDY_NAME_SIZE];
    Phrase command; /* with the maps, and the options that bear on the results */
} Study;

/* Returns a study with no variants or maps yet, made by this version. */
Study study_named(const char *name);

/* The variant's position, or variant_count if it is not there. */
size_t study_find(const Study *study, const Spec *spec);
bool study_add(Study *study, const Spec *spec, Error *error);

/* Adds the pairs in a text such as "3v1 4v2": variants 3 against 1 and 4 against 2. A spreadsheet
 * would take "3:1" for a time of day. */
bool study_name_pairs(Study *study, const char *text, Error *error);
Phrase study_pairs_text(const Study *study);

/* The pairs that its sentences speak of: the named ones, and any other variant against the first.
 */
Pairs study_told_pairs(const Study *study);

/* The pairs that it tests: every later variant against the first, in order, and then the named. */
Pairs study_tested_pairs(const Study *study);

/* The pair's position, or the count if it is not there. */
size_t pairs_find(const Pairs *pairs, Pair pair);

static inline bool study_is_swept(const Study *study) {
    return study->setting.swept != SWEPT_NOTHING;
}

bool study_same_command(const Study *a, const Study *b);

/* Whether the two studies are values of one sweep. */
bool study_same_sweep(const Study *a, const Study *b);

/* What holds for the world of some variant. */
typedef struct {
    bool have_agent, have_vertices, differ;
} StudyWorlds;
StudyWorlds study_worlds(const Study *study);

/* Lists every variant's SPEC, with `between` as the separator. */
Phrase study_specs(const Study *study, const char *between);

/* Adds the fields that say which study this is, and how it was made. */
void study_record(Record *record, const Study *study);

#endif
