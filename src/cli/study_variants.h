/* An experiment's variants, with each long option applied wherever it can be. */
#ifndef FOGPATH_CLI_STUDY_VARIANTS_H
#define FOGPATH_CLI_STUDY_VARIANTS_H

#include "cli/args.h"
#include "lab/experiments.h"

/* Starts as {.args, .seed}, and keeps account over all the experiments of a command. */
typedef struct {
    const Args *args;
    uint64_t seed; /* for an experiment with random ties */
    bool applied[OPTION_COUNT];
    Error refusals[OPTION_COUNT]; /* the first of each */
    Phrase skipped[OPTION_COUNT]; /* the experiments in which some variant went without it */
} LongOptions;

/* Adds the experiment's variants and pairs, and then the variants of -a, marking where each of
 * those is in `given`. An option passes over a variant that cannot take it, and over a whole
 * experiment if it would make two variants the same. */
bool variants_add(LongOptions *options, const Experiment *experiment, Study *study,
                  bool given[MOST_VARIANTS], Error *error);

/* After the last study: fails if an option applied nowhere, and otherwise says where it did not. */
bool variants_settle(const LongOptions *options, Error *error);

#endif
