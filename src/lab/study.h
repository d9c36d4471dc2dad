/* A study: some variants, each to be run on the same maps, and the record of how it was set up. */
#ifndef FOGPATH_LAB_STUDY_H
#define FOGPATH_LAB_STUDY_H

#include "base/phrase.h"
#include "lab/measure.h"

enum { MOST_VARIANTS = 16, MOST_MAPS = 100000000, STUDY_NAME_SIZE = 40, STUDY_TEXT_SIZE = 1024 };

typedef struct {
    char name[STUDY_NAME_SIZE]; /* letters, digits and dashes: its files are named after it */
    const char *title;
    Measure focus[2];      /* what its sentences speak of */
    size_t number, series; /* it is the number-th of so many that one command ran */

    Spec variants[MOST_VARIANTS]; /* the others are compared with the first */
    size_t variant_count;

    size_t map_count;
    char maps[STUDY_TEXT_SIZE]; /* in words */
    bool has_seed;
    uint64_t seed;
    char version[STUDY_NAME_SIZE];
    char command[STUDY_TEXT_SIZE]; /* with the options that bear on the results */
} Study;

/* One with no variants or maps yet, made by this version. */
Study study_named(const char *name);

/* The variant's position, or variant_count if it is not there. */
size_t study_find(const Study *study, const Spec *spec);
bool study_add(Study *study, const Spec *spec, Error *error);

/* What holds for the world of some variant. */
typedef struct {
    bool have_agent, have_vertices, differ;
} StudyWorlds;
StudyWorlds study_worlds(const Study *study);

/* The name, with just the options that tell it from the others: "forward (smaller-g)". */
Phrase study_label(const Study *study, size_t variant);

/* Every variant's SPEC, with `between` between. */
Phrase study_specs(const Study *study, const char *between);

/* A length is a number of moves where all variants walk. */
const char *study_measure_title(const Study *study, Measure measure);

/* Adds the fields that say which study this is, and how it was made. */
void study_record(Record *record, const Study *study);

#endif
