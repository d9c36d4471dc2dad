/* Making a failure small: cut out rows and columns, clear walls and bring the endpoints together,
 * in large steps first, and keep each change under which the program fails for the same cause. */
#include "judge/grade/shrink.h"

#include "base/clock.h"
#include "judge/grade/cases.h"

#include <string.h>

enum { MOST_RUNS = 900, MOST_SECONDS = 120, HANDY_SIDE = 6, FRESH_MAPS = 240 };

/* The patience with runs that do not end: so many of them, or so long for them all. */
enum { MOST_WAITS = 12, MOST_WAITED_SECONDS = 20 };

typedef struct {
    Exam exam;
    Shrinking *shrinking;
    Causes causes; /* to keep */
    double began;
    unsigned waits; /* for the timeout */
    double waited;
    bool failed;
    Error *error;
} Shrinker;

static const Map *current(const Shrinker *shrinker) {
    return &shrinker->shrinking->smallest->map;
}

static bool may_go_on(const Shrinker *shrinker) {
    return !shrinker->failed && shrinker->shrinking->runs < MOST_RUNS &&
           shrinker->waits < MOST_WAITS && shrinker->waited < MOST_WAITED_SECONDS &&
           clock_seconds() - shrinker->began < MOST_SECONDS;
}

/* Takes the map over, and says whether it has become the smallest. */
static bool try_map(Shrinker *shrinker, Map *map, bool is_made) {
    Shrinking *shrinking = shrinker->shrinking;
    if (!is_made || !shape_fit_ground(&shrinker->exam.shape, map))
        shrinker->failed = !FAIL_MEMORY(shrinker->error);
    if (!may_go_on(shrinker) || !shape_admits(&shrinker->exam.shape, map) ||
        !map_is_simpler(map, current(shrinker))) {
        map_free(map);
        return false;
    }
    Attempt *attempt = attempt_make(&shrinker->exam, map, 0, shrinker->error);
    shrinker->failed = attempt == NULL;
    if (attempt == NULL)
        return false;
    shrinking->runs++;
    if (program_ran_on(&attempt->run)) {
        shrinker->waits++;
        shrinker->waited += attempt->run.seconds;
    }
    const bool fails_alike = attempt->causes.count >= shrinker->causes.count &&
                             memcmp(attempt->causes.list, shrinker->causes.list,
                                    shrinker->causes.count * sizeof(Cause)) == 0;
    attempt_free(fails_alike ? shrinking->smallest : attempt);
    if (fails_alike)
        shrinking->smallest = attempt;
    if (shrinking->progress != NULL)
        shrinking->progress(current(shrinker), shrinking->runs);
    return fails_alike;
}

/* Some columns and some rows to leave out. */
typedef struct {
    Point first, count;
} Cut;

static int32_t after_cut(int32_t at, int32_t first, int32_t count, int32_t last) {
    const int32_t moved = at < first ? at : at < first + count ? first : at - count;
    return moved < last ? moved : last;
}

static Point endpoint_after(const Map *map, Cut cut, Point at) {
    const Point far = shape_far_corner(map);
    return (Point){after_cut(at.x, cut.first.x, cut.count.x, far.x),
                   after_cut(at.y, cut.first.y, cut.count.y, far.y)};
}

static bool copy_without(const Shrinker *shrinker, Cut cut, Map *map) {
    const Map *source = current(shrinker);
    const Point size = {source->walls.width - cut.count.x, source->walls.height - cut.count.y};
    bool ok = shape_new_map(&shrinker->exam.shape, source->name, size, map);
    memcpy(map->rules, source->rules, sizeof map->rules);
    for (Point at = {0, 0}; ok && at.y < size.y; at.y++) {
        for (at.x = 0; ok && at.x < size.x; at.x++) {
            const Point from = {at.x + (at.x < cut.first.x ? 0 : cut.count.x),
                                at.y + (at.y < cut.first.y ? 0 : cut.count.y)};
            ok = map_set_cell(map, at, map_cell(source, from)) &&
                 (!map_has_terrain(source) || map_set_ground(map, at, map_ground(source, from)));
        }
    }
    if (!ok)
        return false;
    map->start = endpoint_after(map, cut, source->start);
    map->goal = endpoint_after(map, cut, source->goal);
    shape_clear_endpoints(map);
    return true;
}

static bool try_cut(Shrinker *shrinker, Cut cut) {
    const Grid *walls = &current(shrinker)->walls;
    Map map;
    return cut.count.x < walls->width && cut.first.x + cut.count.x <= walls->width &&
           cut.count.y < walls->height && cut.first.y + cut.count.y <= walls->height &&
           may_go_on(shrinker) && try_map(shrinker, &map, copy_without(shrinker, cut, &map));
}

/* A map that must stay square loses as many rows as columns: the same ones, or those at an edge. */
static bool try_cuts_at(Shrinker *shrinker, int32_t first, int32_t count) {
    const Point both = {count, count};
    if (!shrinker->exam.shape.square) {
        const bool columns = try_cut(shrinker, (Cut){{first, 0}, {count, 0}});
        return try_cut(shrinker, (Cut){{0, first}, {0, count}}) || columns;
    }
    const int32_t last = current(shrinker)->walls.width - count;
    return try_cut(shrinker, (Cut){{first, first}, both}) ||
           (first < last && (try_cut(shrinker, (Cut){{first, last}, both}) ||
                             try_cut(shrinker, (Cut){{last, first}, both})));
}

static int32_t longer_side(const Shrinker *shrinker) {
    const Grid *walls = &current(shrinker)->walls;
    return walls->width > walls->height ? walls->width : walls->height;
}

static bool cut_lines(Shrinker *shrinker) {
    bool helped = false;
    for (int32_t count = longer_side(shrinker) / 2; count > 0; count /= 2) {
        for (int32_t first = longer_side(shrinker) - count; first > -count; first -= count)
            helped |= try_cuts_at(shrinker, first > 0 ? first : 0, count);
    }
    return helped;
}

/* Walls are counted row by row. */
static bool try_clearing(Shrinker *shrinker, uint64_t first, uint64_t count) {
    Map map;
    const bool ok = copy_without(shrinker, (Cut){{0, 0}, {0, 0}}, &map);
    uint64_t number = 0;
    for (Point at = {0, 0}; ok && at.y < map.walls.height; at.y++) {
        for (at.x = 0; at.x < map.walls.width; at.x++) {
            if (grid_blocked(&map.walls, at) && number++ - first < count &&
                !shape_walls_in(&shrinker->exam.shape, &map, at))
                map_set_cell(&map, at, CELL_FREE);
        }
    }
    return try_map(shrinker, &map, ok);
}

static bool clear_walls(Shrinker *shrinker) {
    bool helped = false;
    for (uint64_t count = grid_count_blocked(&current(shrinker)->walls); count > 0; count /= 2) {
        for (uint64_t first = 0;
             may_go_on(shrinker) && first < grid_count_blocked(&current(shrinker)->walls);) {
            const bool cleared = try_clearing(shrinker, first, count);
            first += cleared ? 0 : count;
            helped |= cleared;
        }
    }
    return helped;
}

static bool try_endpoint(Shrinker *shrinker, bool of_start, int32_t steps) {
    Map map;
    const bool ok = copy_without(shrinker, (Cut){{0, 0}, {0, 0}}, &map);
    Point *moved = of_start ? &map.start : &map.goal;
    for (int32_t i = 0; ok && i < steps; i++)
        *moved = point_toward(*moved, of_start ? map.goal : map.start);
    if (ok)
        shape_clear_endpoints(&map);
    return try_map(shrinker, &map, ok);
}

static bool join_endpoints(Shrinker *shrinker) {
    bool helped = false;
    for (int32_t steps = (longer_side(shrinker) + 1) / 2; steps > 0; steps /= 2) {
        while (try_endpoint(shrinker, true, steps) || try_endpoint(shrinker, false, steps))
            helped = true;
    }
    return helped;
}

static void shrink_locally(Shrinker *shrinker) {
    for (bool helped = true; helped && may_go_on(shrinker);) {
        helped = !shrinker->exam.shape.fixed_size && cut_lines(shrinker);
        helped |= join_endpoints(shrinker);
        helped |= clear_walls(shrinker);
    }
}

/* No small change may lead from a large failure to a small one, though small ones are common. */
static bool try_fresh_maps(Shrinker *shrinker) {
    for (uint32_t number = 1; number <= FRESH_MAPS && may_go_on(shrinker); number++) {
        Map map;
        const Point size = {HANDY_SIDE, HANDY_SIDE};
        if (try_map(shrinker, &map, random_case_map(&shrinker->exam.shape, size, 0, number, &map)))
            return true;
    }
    return false;
}

bool shrink(const Exam *exam, Shrinking *shrinking, Error *error) {
    Shrinker shrinker = {.exam = *exam,
                         .shrinking = shrinking,
                         .causes = shrinking->smallest->causes,
                         .began = clock_seconds(),
                         .error = error};
    /* The first cause is kept, and after a crash or a timeout the fault that led to it. */
    const Attempt *first = shrinking->smallest;
    shrinker.causes.count =
        first->output_is_faulty && first->causes.list[0] != first->diagnosis.causes.list[0] ? 2 : 1;
    /* A program that has finished larger maps need not be given all its time on smaller ones. */
    if (shrinking->usual_seconds > 0)
        shrinker.exam.timeout = fmin(exam->timeout, 1 + 5 * shrinking->usual_seconds);
    shrink_locally(&shrinker);
    if (longer_side(&shrinker) > HANDY_SIDE && !exam->shape.fixed_size && try_fresh_maps(&shrinker))
        shrink_locally(&shrinker);
    return !shrinker.failed;
}
