/* Query after query on one map, from any thread, without setting up a search for each. */
#include "cli/query_runs.h"

#include "sim/run.h"

#include <pthread.h>
#include <string.h>

enum { WORK_BETWEEN_CHECKS = 1 << 20 };

/* The map as a traveller on land finds it, or one on water. */
typedef struct {
    Map map;
    uint64_t walls;
    Run **idle; /* a thread takes one for a query, or makes one, and leaves it here */
    size_t idle_count, capacity;
} Element;

enum { USUAL_ELEMENT, OTHER_ELEMENT, ELEMENT_COUNT };

struct QueryRuns {
    Spec spec;
    Element elements[ELEMENT_COUNT]; /* the other one is empty unless the map has water */
    pthread_mutex_t lock;            /* guards the idle runs */
};

/* Takes an idle run, or makes one if there is none. NULL on failure. */
static Run *take_run(QueryRuns *runs, Element *element, Error *error) {
    pthread_mutex_lock(&runs->lock);
    Run *run = element->idle_count > 0 ? element->idle[--element->idle_count] : NULL;
    pthread_mutex_unlock(&runs->lock);
    if (run != NULL)
        return run;
    return run_create(&element->map, &runs->spec, &(RunOptions){.no_trail = true}, error);
}

static void leave_run(QueryRuns *runs, Element *element, Run *run) {
    pthread_mutex_lock(&runs->lock);
    Run **idle = memory_grow(NULL, element->idle, &element->capacity, element->idle_count + 1,
                             sizeof(Run *));
    if (idle != NULL) {
        element->idle = idle;
        idle[element->idle_count++] = run;
    } else {
        run_destroy(run);
    }
    pthread_mutex_unlock(&runs->lock);
}

/* Whatever the file, queries name cells and count from 0. */
static void prepare(Element *element) {
    element->map.format = MAP_MOVINGAI;
    element->map.start = element->map.goal = (Point){0, 0};
    element->walls = grid_count_blocked(&element->map.walls);
}

/* Copies the map, with land and water changing places. */
static bool add_other_element(const Map *map, Element *other) {
    Map *copy = &other->map;
    bool ok = map_init(copy, map->name, map->format, map->walls.width, map->walls.height) &&
              grid_copy(&copy->beyond, &map->beyond, NULL);
    for (Point cell = {0, 0}; ok && cell.y < map->walls.height; cell.y++) {
        for (cell.x = 0; ok && cell.x < map->walls.width; cell.x++)
            ok = map_set_cell(copy, cell, map_cell(map, cell)) &&
                 map_set_ground(copy, cell, map_ground(map, cell));
    }
    if (!ok)
        return false;
    grid_assign(&copy->beyond, &map->beyond);
    memcpy(copy->rules, map->rules, sizeof copy->rules);
    map_change_element(copy);
    prepare(other);
    return true;
}

QueryRuns *query_runs_open(Map *map, const Spec *spec, Error *error) {
    QueryRuns *runs = malloc(sizeof *runs);
    if (runs == NULL) {
        error_set(error, "out of memory");
        return NULL;
    }
    *runs = (QueryRuns){.spec = *spec, .lock = PTHREAD_MUTEX_INITIALIZER};
    Element *first = &runs->elements[USUAL_ELEMENT];
    first->map = *map;
    *map = (Map){0};
    prepare(first);
    const bool has_water = first->map.beyond.words != NULL;
    if (has_water && !add_other_element(&first->map, &runs->elements[OTHER_ELEMENT])) {
        error_set(error, "out of memory");
        query_runs_close(runs);
        return NULL;
    }

    /* An algorithm that does not suit the map says so now, and only once. */
    Run *run = take_run(runs, first, error);
    if (run == NULL) {
        query_runs_close(runs);
        return NULL;
    }
    leave_run(runs, first, run);
    return runs;
}

void query_runs_close(QueryRuns *runs) {
    for (size_t i = 0; runs != NULL && i < COUNT_OF(runs->elements); i++) {
        Element *element = &runs->elements[i];
        while (element->idle_count > 0)
            run_destroy(element->idle[--element->idle_count]);
        memory_free(element->idle);
        map_free(&element->map);
    }
    free(runs);
}

static bool check_endpoint(const Map *map, const char *what, Point cell, Error *error) {
    if (!grid_blocked(&map->walls, cell) || map_is_beyond(map, cell))
        return true;
    return FAIL(error, "the %s, %d,%d, is %s", what, cell.x, cell.y,
                grid_has_cell(&map->walls, cell) ? "inside a wall" : "off the grid");
}

bool query_runs_answer(QueryRuns *runs, Point start, Point goal, bool (*cancelled)(void),
                       Result *result, Error *error) {
    Element *element = &runs->elements[USUAL_ELEMENT];
    if (map_is_beyond(&element->map, start))
        element = &runs->elements[OTHER_ELEMENT];
    if (!check_endpoint(&element->map, "start", start, error) ||
        !check_endpoint(&element->map, "goal", goal, error))
        return false;
    Run *run = take_run(runs, element, error);
    if (run == NULL)
        return false;
    run_restart(run, start, goal);
    while (run_advance(run, WORK_BETWEEN_CHECKS) == RUN_ACTIVE && !cancelled())
        continue;
    const RunStatus status = run_status(run);
    const bool ok = status == RUN_REACHED || status == RUN_UNREACHABLE;
    if (ok)
        *result = result_of(run, element->walls);
    else
        error_set(error, "%s", status == RUN_FAILED ? run_failure(run) : "interrupted");
    leave_run(runs, element, run);
    return ok;
}
