/* The parts of the benchmark and what they share. Any failure, a disagreement included, ends it. */
#ifndef FOGPATH_BENCH_BENCH_H
#define FOGPATH_BENCH_BENCH_H

#include "grid/generate.h"
#include "sim/run.h"

/* Each piece of work counts with its fastest pass, which filters out a busy machine. */
enum { PASSES = 3 };

void bench_classics(void);
void bench_fog(void);
void bench_known(void);
void bench_scale(void);

_Noreturn void bench_fail(const char *format, ...) PRINTF_LIKE(1, 2);

/* Returns its argument, unless an allocation gave NULL. */
void *bench_need(void *block);

Spec bench_spec(const char *text);

/* A square map that can be solved from (1,1) to the opposite corner's neighbour. */
Map bench_map(Terrain terrain, int32_t side, double density, uint32_t number);

Run *bench_run(const Map *map, const Spec *spec);

/* The totals of a run that has not failed. */
Metrics bench_metrics(const Run *run);

#endif
