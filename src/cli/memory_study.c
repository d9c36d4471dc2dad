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
} Batch;

typedef struct {
    bool ok;
    Footprint footprint;
    Error error;
} Job;

static void work(const void *context, size_t index, void *item) {
    const MemoryStudy *memory = ((const Batch *)context)->memory;
    const Spec *spec = &memory->study.variants[index];
    const bool is_slow = spec->algorithm == &backward_algorithm; /* it grows with the side cubed */
    Job *job = item;
    job->ok = footprint_measure(spec, memory->study.seed,
                                is_slow && !memory->named[index] ? PROBE_SMALL : PROBE_LARGEST,
                                jobs_interrupted, &job->footprint, &job->error);
}

static bool deliver(void *context, size_t index, void *item) {
    Batch *batch = context;
    const Job *job = item;
    batch->results.footprints[index] = job->footprint; /* the probes before a failure stand */
    if (!job->ok) {
        batch->failed = true;
        batch->error = job->error;
    }
    return true;
}

void memory_study_run(StudyRunner *runner, const MemoryStudy *memory) {
    Batch batch = {.memory = memory, .results = {.study = memory->study}};
    const Tasks tasks = {memory->study.variant_count, sizeof(Job), &batch, work, deliver};
    runner->jobs.label = MEMORY_NAME;
    if (!jobs_run(&runner->jobs, &tasks, &batch.error) ||
        !output_add_memory(&runner->output, &batch.results, &batch.error) || batch.failed)
        runner->status = say_error(&batch.error);
}
