/* Posthoc traces, read as Posthoc reads them: the way to an event is its chain of pIds. */
#include "render/posthoc.h"
#include "search/algorithms.h"
#include "support/harness.h"
#include "support/maps.h"

#include <math.h>
#include <string.h>

enum { MAPS = 60, SIDE = 12, MOST_EVENTS = 1 << 16 };

typedef struct {
    char type[16];
    double id, parent; /* a parent of 0 is none */
    Spot at;
    double g;
    bool is_interval;
} Event;

typedef struct {
    Event *events;
    size_t count;
} Trace;

/* 0 for null, or for a field that is not there. */
static double field(const char *line, const char *key) {
    const char *at = strstr(line, key);
    return at != NULL ? strtod(at + strlen(key), NULL) : 0;
}

static Trace trace_of(const Map *map, const Spec *spec) {
    FILE *file = tmpfile();
    Error error;
    ck_assert(file != NULL && posthoc_write(file, map, spec, &error));
    rewind(file);
    Trace trace = {calloc(MOST_EVENTS, sizeof(Event)), 0};
    for (char line[512]; fgets(line, sizeof line, file) != NULL;) {
        Event event = {.id = field(line, "\"id\":"),
                       .parent = field(line, "\"pId\":"),
                       .at = {field(line, "\"x\":"), field(line, "\"y\":")},
                       .g = field(line, "\"g\":"),
                       .is_interval = strstr(line, "\"interval\":") != NULL};
        if (sscanf(line + (line[0] == ','), "{\"type\":\"%15[a-z]", event.type) != 1)
            continue;
        if (event.id < 1 || trace.count == MOST_EVENTS)
            ck_abort_msg("%s: event %zu is %s", spec->algorithm->name, trace.count, line);
        trace.events[trace.count++] = event;
    }
    fclose(file);
    return trace;
}

/* Posthoc takes the last parent that a node has had so far, even if its latest event names none,
 * and goes on from that parent's latest event. NULL at the end of the chain. */
static const Event *parent_of(const Trace *trace, const Event *event) {
    double parent = 0;
    for (size_t i = (size_t)(event - trace->events) + 1; parent == 0 && i-- > 0;)
        parent = trace->events[i].id == event->id ? trace->events[i].parent : 0;
    for (size_t i = (size_t)(event - trace->events); parent != 0 && i-- > 0;) {
        if (trace->events[i].id == parent)
            return &trace->events[i];
    }
    return NULL;
}

static uint64_t count_of(const Trace *trace, const char *type) {
    uint64_t count = 0;
    for (size_t i = 0; i < trace->count; i++)
        count += strcmp(trace->events[i].type, type) == 0;
    return count;
}

static void assert_ends_in_path(const Trace *trace, const Run *run) {
    Path path = {0};
    ck_assert(run_path(run, &path));
    const Event *event = &trace->events[trace->count - 1];
    ck_assert_str_eq(event->type, "end");
    for (size_t i = path.count; i-- > 0; event = parent_of(trace, event)) {
        if (event == NULL || event->at.x != path.spots[i].x || event->at.y != path.spots[i].y)
            ck_abort_msg("%s: point %zu differs", run_spec(run)->algorithm->name, i);
    }
    ck_assert_ptr_null(event);
    path_free(&path);
}

/* A jump goes diagonally and then straight. */
static double link_length(const Algorithm *algorithm, Spot a, Spot b) {
    const double dx = fabs(a.x - b.x), dy = fabs(a.y - b.y);
    return algorithm == &jps_algorithm ? fabs(dx - dy) + sqrt(2) * fmin(dx, dy) : hypot(dx, dy);
}

/* An interval's g is its root's. */
static void assert_chains_measure_g(const Trace *trace, const Algorithm *algorithm) {
    for (const Event *event = trace->events; event < trace->events + trace->count; event++) {
        if (strcmp(event->type, "expanding") != 0)
            continue;
        double length = 0;
        const Event *link = event->is_interval ? parent_of(trace, event) : event;
        for (const Event *next; link != NULL && (next = parent_of(trace, link)) != NULL;
             link = next)
            length += link_length(algorithm, link->at, next->at);
        if (link == NULL || fabs(length - event->g) > 1e-5)
            ck_abort_msg("%s: a chain of %g leads to a g of %g", algorithm->name, length, event->g);
    }
}

static void assert_no_parent_is_inherited(const Trace *trace) {
    for (const Event *event = trace->events; event < trace->events + trace->count; event++) {
        if (event->parent == 0 && parent_of(trace, event) != NULL)
            ck_abort_msg("id %g has no parent, but Posthoc would show one", event->id);
    }
}

/* These follow the algorithms as they come. */
static const char *const VARIANTS[] = {"forward,sense=bump",    "adaptive,plain,rules=usc",
                                       "rtaa,lookahead=2",      "theta,ancestors",
                                       "anya,no-squeeze",       "visibility,taut",
                                       "bidirectional,moves=4", "cell-astar,corners=any"};

START_TEST(following_pid_from_the_last_event_gives_the_path) {
    const Algorithm *algorithm = algorithm_at((size_t)_i);
    const Spec spec = algorithm != NULL ? spec_default(algorithm)
                                        : spec_of(VARIANTS[(size_t)_i - algorithm_count()]);
    Random random = {7};
    int reached = 0;
    for (int i = 0; i < MAPS; i++) {
        Map map = random_map(&random, i % 2 ? MAP_VERTEX : MAP_ASCII, SIDE, 0.1 * (i % 4));
        Error error;
        Run *run = run_create(&map, &spec, &(RunOptions){.remember = true}, &error);
        const Trace trace = trace_of(&map, &spec);
        if (run_finish(run) == RUN_REACHED)
            assert_ends_in_path(&trace, run);
        reached += run_status(run) == RUN_REACHED;
        ck_assert_uint_eq(count_of(&trace, "end"), run_status(run) == RUN_REACHED);
        ck_assert_uint_eq(count_of(&trace, "expanding"), run_metrics(run).counts.expanded);

        assert_no_parent_is_inherited(&trace);

        /* Field D* interpolates g, and D* Lite expands a node before its g is right. */
        if (spec.algorithm != &field_dstar_algorithm && spec.algorithm != &dstar_lite_algorithm)
            assert_chains_measure_g(&trace, spec.algorithm);
        free(trace.events);
        run_destroy(run);
        map_free(&map);
    }
    ck_assert_int_gt(reached, MAPS / 2);
}
END_TEST

START_TEST(every_trace_is_json) {
    if (!have_program("python3"))
        return;
    for (size_t i = 0; i < algorithm_count(); i++)
        shell("for map in detour walled-in; do fogpath run examples/$map.txt -a %s "
              "--posthoc $map-%zu.json; done",
              algorithm_at(i)->name, i);
    const Outcome outcome =
        shell("python3 -c 'import json, sys; print(sum(json.load(open(name))"
              "[\"version\"] == \"1.4.0\" for name in sys.argv[1:]))' ./*.json");
    ck_assert_str_eq(outcome.out, text_of("%zu\n", 2 * algorithm_count()));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, following_pid_from_the_last_event_gives_the_path, 0,
                        (int)(algorithm_count() + COUNT_OF(VARIANTS)));
    tcase_add_test(tests, every_trace_is_json);
}
