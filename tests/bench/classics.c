/* The classic searches on large maps: time against a tuned relative, and resident memory.
 *
 * Each run has a process of its own, so that it pays for fresh memory as a user's run does. */
#include "bench/bench.h"

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static const int32_t SIDES[] = {1001, 3001};

static const struct {
    const char *spec;
    size_t against; /* the row whose time this one's is divided by */
} ROWS[] = {{"dijkstra", 0}, {"bfs", 0}, {"dfs", 0}, {"cell-astar", 3}, {"bidirectional", 3}};

typedef struct {
    double seconds; /* of the processor */
    double bytes;   /* the most that were resident */
} Usage;

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec * 1e-6;
}

static Usage usage_so_far(void) {
#ifdef __APPLE__
    const double unit = 1;
#else
    const double unit = 1024;
#endif
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (Usage){seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                   (double)usage.ru_maxrss * unit};
}

static Usage usage_of_run(const Map *map, const Spec *spec) {
    const Usage before = usage_so_far();
    Run *run = bench_run(map, spec);
    if (run_finish(run) != RUN_REACHED)
        bench_fail("%s did not reach the goal", spec->algorithm->name);
    const Usage after = usage_so_far();
    run_destroy(run);
    return (Usage){after.seconds - before.seconds, after.bytes - before.bytes};
}

static Usage usage_in_child(const Map *map, const Spec *spec) {
    int ends[2];
    if (pipe(ends) != 0)
        bench_fail("cannot make a pipe");
    Usage usage;
    const pid_t child = fork();
    if (child == 0) {
        usage = usage_of_run(map, spec);
        _exit(write(ends[1], &usage, sizeof usage) > 0 ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    close(ends[1]);
    if (child < 0 || read(ends[0], &usage, sizeof usage) != (ssize_t)sizeof usage)
        bench_fail("no result for %s", spec->algorithm->name);
    close(ends[0]);
    waitpid(child, NULL, 0);
    return usage;
}

/* The searches take turns, so that a busy spell falls on all of them. */
static void measure_all(int32_t side, Usage best[COUNT_OF(ROWS)]) {
    Map map = bench_map(TERRAIN_RANDOM, side, 0.2, 1);
    for (int pass = 0; pass < PASSES; pass++) {
        for (size_t row = 0; row < COUNT_OF(ROWS); row++) {
            const Spec spec = bench_spec(ROWS[row].spec);
            const Usage usage = usage_in_child(&map, &spec);
            if (pass == 0 || usage.seconds < best[row].seconds)
                best[row] = usage;
        }
    }
    map_free(&map);
}

void bench_classics(void) {
    printf("\nClassics: milliseconds of the processor for a whole run, the same over another\n"
           "search's, and the resident bytes a cell that the run adds, with 20%% walls.\n\n%-26s",
           "side");
    Usage best[COUNT_OF(SIDES)][COUNT_OF(ROWS)];
    for (size_t size = 0; size < COUNT_OF(SIDES); size++) {
        measure_all(SIDES[size], best[size]);
        printf("  %11d %5s", SIDES[size], "");
    }
    printf("\n%-15s%-11s", "", "over");
    for (size_t size = 0; size < COUNT_OF(SIDES); size++)
        printf("  %5s %5s %5s", "ms", "ratio", "bytes");
    putchar('\n');
    for (size_t row = 0; row < COUNT_OF(ROWS); row++) {
        const size_t against = ROWS[row].against;
        printf("%-15s%-11s", ROWS[row].spec, ROWS[against].spec);
        for (size_t size = 0; size < COUNT_OF(SIDES); size++) {
            const Usage usage = best[size][row];
            printf("  %5.0f %5.2f %5.1f", usage.seconds * 1e3,
                   usage.seconds / best[size][against].seconds,
                   usage.bytes / SIDES[size] / SIDES[size]);
        }
        putchar('\n');
    }
}
