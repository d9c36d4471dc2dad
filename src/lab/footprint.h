/* The memory experiment: what a whole run holds at its peak, and how large a world fits in 4 MiB.
 */
#ifndef FOGPATH_LAB_FOOTPRINT_H
#define FOGPATH_LAB_FOOTPRINT_H

#include "lab/trial.h"

enum { MEMORY_BUDGET = 4 << 20 };

/* The sides tried are 1 more than a multiple of a step, like the course's 101 and 1001. Each try
 * is a whole journey, so large worlds take larger steps. */
enum { SMALL_SIDE = 101, LARGE_SIDE = 1001, FINE_STEP = 10, COARSE_STEP = 50 };

typedef enum { PROBE_SMALL, PROBE_LARGE, PROBE_LARGEST, PROBE_COUNT } ProbeKind;

/* One run on a square random world. */
typedef struct {
    int32_t side; /* 0 if it was not made */
    Metrics metrics;
} Probe;

typedef struct {
    Probe probes[PROBE_COUNT];
} Footprint;

typedef struct {
    Study study;
    Footprint footprints[MOST_VARIANTS];
} MemoryResults;

static inline double probe_bytes_a_cell(const Probe *probe) {
    return (double)probe->metrics.peak_bytes / ((double)probe->side * probe->side);
}

/* Makes the probes up to and including `last`. */
bool footprint_measure(const Spec *spec, uint64_t seed, ProbeKind last, StopTest *stop,
                       Footprint *footprint, Error *error);

#endif
