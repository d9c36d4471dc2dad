/* The tuned fog searches with either open list, against the plain planner. */
#include "bench/bench.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum { SIDE = 101, MOST_MAPS = 30, MAZE_COUNT = 5 };

typedef struct {
    const char *name, *ties;
} Variant;

typedef struct {
    const char *name;
    int count;
    Map maps[MOST_MAPS];
} MapSet;

typedef enum { BUCKETS, HEAP, PLAIN, RACER_COUNT } Racer;

static void run_racer(Racer racer, Variant variant, const MapSet *set, Metrics results[MOST_MAPS]) {
    static const char *const options[] = {"queue=buckets", "queue=heap", "plain"};
    char text[SPEC_TEXT_SIZE];
    snprintf(text, sizeof text, "%s,ties=%s,%s", variant.name, variant.ties, options[racer]);
    const Spec spec = bench_spec(text);
    for (int i = 0; i < set->count; i++) {
        Run *run = bench_run(&set->maps[i], &spec);
        run_finish(run);
        results[i] = bench_metrics(run);
        run_destroy(run);
    }
}

static bool same_counts(const Metrics *a, const Metrics *b) {
    return a->counts.expanded == b->counts.expanded && a->counts.generated == b->counts.generated &&
           a->searches == b->searches && a->moves == b->moves;
}

static void race(Variant variant, const MapSet *set) {
    Metrics results[PASSES][RACER_COUNT][MOST_MAPS] = {0};
    for (int pass = 0; pass < PASSES; pass++) {
        for (Racer racer = 0; racer < RACER_COUNT; racer++)
            run_racer(racer, variant, set, results[pass][racer]);
    }
    double seconds[RACER_COUNT] = {0};
    uint64_t expanded = 0;
    for (int i = 0; i < set->count; i++) {
        expanded += results[0][BUCKETS][i].counts.expanded;
        for (Racer racer = 0; racer < RACER_COUNT; racer++) {
            if (!same_counts(&results[0][racer][i], &results[0][BUCKETS][i]))
                bench_fail("%s, %s: the counts differ on %s", variant.name, variant.ties,
                           set->maps[i].name);
            double best = INFINITY;
            for (int pass = 0; pass < PASSES; pass++)
                best = fmin(best, results[pass][racer][i].seconds);
            seconds[racer] += best;
        }
    }
    printf("%-7s %-9s %-10s %9" PRIu64 " %8.1f %8.1fx %9.1fx\n", set->name, variant.name,
           variant.ties, expanded / (uint64_t)set->count, seconds[BUCKETS] * 1e9 / (double)expanded,
           seconds[HEAP] / seconds[BUCKETS], seconds[PLAIN] / seconds[BUCKETS]);
}

static void race_on(const char *name, Terrain terrain, int count) {
    static const Variant variants[] = {{"forward", "larger-g"},
                                       {"adaptive", "larger-g"},
                                       {"backward", "larger-g"},
                                       {"forward", "smaller-g"}};
    MapSet set = {.name = name, .count = count};
    for (int i = 0; i < count; i++)
        set.maps[i] = bench_map(terrain, SIDE, 0.3, (uint32_t)i + 1);
    for (size_t i = 0; i < COUNT_OF(variants); i++)
        race(variants[i], &set);
    for (int i = 0; i < count; i++)
        map_free(&set.maps[i]);
}

void bench_fog(void) {
    printf("\nFog: %d maps with 30%% walls and %d mazes, %dx%d. All counts are checked equal.\n"
           "A ratio is the other's time over ours with buckets.\n\n"
           "%-7s %-9s %-10s %9s %8s %9s %10s\n",
           MOST_MAPS, MAZE_COUNT, SIDE, SIDE, "maps", "search", "ties", "expanded", "ns each",
           "our heap", "plain");
    race_on("random", TERRAIN_RANDOM, MOST_MAPS);
    race_on("maze", TERRAIN_MAZE, MAZE_COUNT);
}
