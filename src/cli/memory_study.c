/* Setting up and running `fogpath experiment memory`. */
#include "cli/memory_study.h"

#include "cli/messages.h"

#include <inttypes.h>

/* Backward's expansions grow with the cube of the side, so large worlds wait for an -a. */
static const struct {
    const char *spec;
    ProbeKind last;
} VARIANTS[] = {
    {"forward", PROBE_LARGEST},  {"forward,low-memory", PROBE_LARGEST},
    {"adaptive", PROBE_LARGEST}, {"adaptive,low-memory", PROBE_LARGEST},
    {"backward", PROBE_SMALL},   {"backward,low-memory", PROBE_SMALL},
};

static bool add(const StudyRunner *runner, MemoryStudy *memory, const char *text, ProbeKind last,
                Error *error) {
    Spec spec;
    if (!args_spec(runner->args, text, &spec, error))
        return false;
    const size_t variant = study_find(&memory->study, &spec);
    if (variant == memory->study.variant_count && !study_add(&memory->study, &spec, error))
        return false;
    memory->last[variant] = last;
    return true;
}

bool memory_study_plan(const StudyRunner *runner, MemoryStudy *memory, Error *error) {
    Study *study = &memory->study;
    *study = runner_study(runner, MEMORY_NAME, TERRAIN_RANDOM);
    study->title = MEMORY_TITLE;
    study->map_count = 1;
    snprintf(study->maps, sizeof study->maps,
             "a random world of each size with 30%% walls, seed %" PRIu64, study->seed);
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(VARIANTS); i++)
        ok = add(runner, memory, VARIANTS[i].spec, VARIANTS[i].last, error);
    for (size_t i = 0; ok && i < args_count(runner->args, "algorithm"); i++)
        ok = add(runner, memory, args_text_at(runner->args, "algorithm", i), PROBE_LARGEST, error);
    return ok;
}

typedef struct {
    const MemoryStudy *memory;
    Footprint footprints[MOST_VARIANTS];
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
    Job *job = item;
    job->ok =
        footprint_measure(&memory->study.variants[index], memory->study.seed, memory->last[index],
                          jobs_interrupted, &job->footprint, &job->error);
}

static bool deliver(void *context, size_t index, void *item) {
    Batch *batch = context;
    const Job *job = item;
    batch->footprints[index] = job->footprint; /* the probes before a failure stand */
    if (!job->ok) {
        batch->failed = true;
        batch->error = job->error;
    }
    return true;
}

void memory_study_run(StudyRunner *runner, const MemoryStudy *memory) {
    Batch batch = {.memory = memory};
    const Tasks tasks = {memory->study.variant_count, sizeof(Job), &batch, work, deliver};
    runner->jobs.label = MEMORY_NAME;
    if (!jobs_run(&runner->jobs, &tasks, &batch.error) ||
        !output_add_footprints(&runner->output, &memory->study, batch.footprints, &batch.error) ||
        batch.failed)
        runner->status = say_error(&batch.error);
}
