/* Setting up and running `fogpath experiment memory`. */
#include "cli/memory_study.h"

#include "cli/messages.h"

#include <inttypes.h>

bool memory_study_plan(const StudyRunner *runner, LongOptions *options, MemoryStudy *memory,
                       Error *error) {
    Study *study = &memory->study;
    *study = runner_study(runner, MEMORY_NAME, TERRAIN_RANDOM, NO_SETTING);
    experiment_describe(study);
    study->map_count = 1;
    snprintf(study->maps, sizeof study->maps,
             "a random world of each size with 30%% walls, seed %" PRIu64, study->seed);
    return variants_add(options, experiment_find(MEMORY_NAME), study, memory->named, error);
}

typedef struct {
    const MemoryStudy *memory;
    MemoryResults results;
    bool failed;
    Error error;
} MemoryBatch;

typedef struct {
    bool ok;
    Footprint footprint;
    Error error;
} MemoryJob;

static void work(const void *context, size_t index, void *item) {
    const MemoryStudy *memory = ((const MemoryBatch *)context)->memory;
    const Spec *spec = &memory->study.variants[index];

    /* Backward's time grows with the cube of the side, so it gets large worlds only if the user
     * named it. */
    const bool is_spared = spec->algorithm == &backward_algorithm && !memory->named[index];
    MemoryJob *job = item;
    job->ok = footprint_measure(spec, memory->study.seed, is_spared ? PROBE_SMALL : PROBE_LARGEST,
                                jobs_interrupted, &job->footprint, &job->error);
}

static bool deliver(void *context, size_t index, void *item) {
    MemoryBatch *batch = context;
    const MemoryJob *job = item;
    batch->results.footprints[index] = job->footprint; /* the probes before a failure stand */
    if (!job->ok) {
        batch->failed = true;
        batch->error = job->error;
    }
    return true;
}

void memory_study_run(StudyRunner *runner, const MemoryStudy *memory) {
    MemoryBatch batch = {.memory = memory, .results = {.study = memory->study}};
    const Tasks tasks = {memory->study.variant_count, sizeof(MemoryJob), &batch, work, deliver};
    runner->jobs.label = MEMORY_NAME;
    if (!jobs_run(&runner->jobs, &tasks, &batch.error) ||
        !output_add_memory(&runner->output, &batch.results, &batch.error) || batch.failed)
        runner->status = say_error(&batch.error);
}
