/* The benchmark's entry, and what its parts share. */
#include "bench/bench.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void bench_fail(const char *format, ...) {
    va_list args;
    va_start(args, format);
    fputs("\nbench: ", stderr);
    vfprintf(stderr, format, args);
    fputc('\n', stderr);
    va_end(args);
    exit(EXIT_FAILURE);
}

void *bench_need(void *block) {
    if (block == NULL)
        bench_fail("out of memory");
    return block;
}

Spec bench_spec(const char *text) {
    Spec spec;
    Error error;
    if (!spec_parse(text, &spec, &error))
        bench_fail("%s", error.text);
    return spec;
}

Map bench_map(Terrain terrain, int32_t side, double density, uint32_t number) {
    const Recipe recipe = {terrain,          side,     side, density, ENDPOINTS_INSET,
                           .solvable = true, .seed = 1};
    Map map;
    Error error;
    if (!generate_map(&recipe, number, &map, &error))
        bench_fail("%s", error.text);
    return map;
}

Run *bench_run(const Map *map, const Spec *spec) {
    Error error;
    Run *run = run_create(map, spec, &(RunOptions){0}, &error);
    if (run == NULL)
        bench_fail("%s", error.text);
    return run;
}

Metrics bench_metrics(const Run *run) {
    if (run_status(run) == RUN_FAILED)
        bench_fail("%s", run_failure(run));
    return run_metrics(run);
}

/* The classics come first, before freed memory can blur their count of what is resident. */
static const struct {
    const char *name;
    void (*run)(void);
} PARTS[] = {{"classics", bench_classics},
             {"fog", bench_fog},
             {"known", bench_known},
             {"scale", bench_scale}};

static void run_part(const char *name) {
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        if (strcmp(name, PARTS[i].name) == 0) {
            PARTS[i].run();
            return;
        }
    }
    bench_fail("no part '%s'; choose from classics, fog, known and scale", name);
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (int i = 1; i < argc; i++)
        run_part(argv[i]);
    for (size_t i = 0; argc <= 1 && i < COUNT_OF(PARTS); i++)
        PARTS[i].run();
    return EXIT_SUCCESS;
}
