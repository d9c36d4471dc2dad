/* What compare and experiment share: choosing the maps, and running studies on them. */
#ifndef FOGPATH_CLI_STUDY_RUNNER_H
#define FOGPATH_CLI_STUDY_RUNNER_H

#include "cli/jobs.h"
#include "cli/study_output.h"
#include "formats/load.h"
#include "lab/experiments.h"

// clang-format off
#define RUNNER_FLAGS                                                    \
    {"set", 0, TERRAIN_CHOICES, "run on this built-in set of maps"},    \
    {"count", 'n', "N", "how many built-in maps (50)"},                 \
    {"seed", 0, "S", "which built-in maps (1)"},                        \
    {"size", 0, "WxH", "of built-in maps (101x101; vertex: 100x50)"},   \
    {"density", 0, "P", "their share of walls (0.3; vertex: 0.1)"},     \
    {"shard", 0, "K/N", "run part K of N, and write its rows as CSV"},  \
    JOBS_FLAG,                                                          \
    OUTPUT_FLAGS
// clang-format on

typedef struct {
    const Args *args;
    size_t first_map; /* among the operands */
    MapList *files;   /* NULL for built-in maps */
    int set;          /* a Terrain, or -1 if the user named none */
    uint64_t count, seed;
    Point size;     /* 0 for the set's own */
    double density; /* likewise, if NAN */
    Phrase command;
    bool warned[MOST_VARIANTS];
    Jobs jobs;
    StudyOutput output;
    ExitStatus status;
} StudyRunner;

/* Reads RUNNER_FLAGS. Only a runner that opened is to be closed. */
bool runner_open(StudyRunner *runner, const Args *args, size_t first_map, Error *error);

/* Whether the user chose the maps in any way, beyond their number and seed. */
bool runner_has_own_maps(const StudyRunner *runner);

/* Makes a study, as yet without variants, of the user's maps or else of this built-in set. */
Study runner_study(const StudyRunner *runner, const char *name, Terrain set, Setting setting);

/* Runs a study. A map that fails is reported and left out. False if nothing more should be run. */
bool runner_run(StudyRunner *runner, const Study *study, Terrain set);

/* Finishes the output. After Ctrl-C it ends the program, and does not return. */
ExitStatus runner_close(StudyRunner *runner);

#endif
