/* The named experiments, and the built-in sets of maps that they run on. */
#ifndef FOGPATH_LAB_EXPERIMENTS_H
#define FOGPATH_LAB_EXPERIMENTS_H

#include "grid/generate.h"
#include "lab/study.h"

enum { DEFAULT_MAP_COUNT = 50, DEFAULT_SEED = 1, MOST_SETS = 3 };

#define MEMORY_NAME "memory"

/* An experiment makes a study for each of its sets of maps. The one named MEMORY_NAME has no sets:
 * see lab/footprint.h. */
typedef struct {
    const char *name, *title;
    const char *variants[MOST_VARIANTS + 1]; /* a NULL ends them */
    const char *pairs; /* for study_name_pairs; NULL if each is told against the first */

    /* If not 0, only so many variants are needed. The later ones, and the pairs, give way to an
     * option that they cannot take. */
    size_t needed_variants;

    size_t set_count;
    Terrain sets[MOST_SETS];
    Measure focus[2];
    bool asks_time;
    bool names_first_set; /* in that study's name, as the later sets always are */
    bool random_ties;     /* the question asks for them, so they follow the seed */
} Experiment;

/* NULL past the end, or for a name that is not there. */
const Experiment *experiment_at(size_t index);
const Experiment *experiment_find(const char *name);

/* Gives a study the title and focus of the experiment that it is named after, if any: "adaptive"
 * and "adaptive-maze" both take those of the experiment adaptive. A sweep gets a title too. */
void experiment_describe(Study *study);

/* Names an experiment's study of one set: "ties" for its first, and "ties-dfs" for its second. */
Phrase experiment_study_name(const Experiment *experiment, size_t set);

/* Every map of a built-in set can be solved. */
Recipe builtin_recipe(Terrain terrain, uint64_t seed);

/* Sets the study's maps to the first `count` of a built-in set, at any value of its sweep. */
void builtin_describe(Study *study, const Recipe *recipe, size_t count);

#endif
