/* Making a failure small: cut out rows and columns, clear walls and bring the endpoints together,
 * in large steps first, and keep each change under which the program fails for the same cause. */
#include "judge/grade/shrink.h"

#include "base/clock.h"
#include "judge/grade/cases.h"

#include <assert.h>
#include <string.h>

enum { MOST_RUNS = 900, MOST_SECONDS = 120, HANDY_SIDE = 6, FRESH_MAPS = 240 };

/* Shrinking also stops after this many runs that did not end, or after waiting this long for them
 * in all. */
enum { MOST_WAITS = 12, MOST_WAITED_SECONDS = 20 };

/* The smallest attempt always begins its causes with `causes`. It gives way only to one on a
 * simpler map, so shrinking cannot go round in circles. Each function that tries a change returns
 * whether it was kept. */
typedef struct {
    Exam exam;
    Shrinking *shrinking;
    Causes causes;
    double began;
    unsigned waits; /* runs that did not end */
    double waited;
    bool failed; /* through no fault of the program; the error says why */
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

static bool fails_alike(const Shrinker *shrinker, const Attempt *attempt) {
    if (attempt->causes.count < shrinker->causes.count)
        return false;
    for (size_t i = 0; i < shrinker->causes.count; i++) {
        if (attempt->causes.list[i] != shrinker->causes.list[i])
            return false;
    }
    return true;
}

/* Runs the program on a map, and takes the map over. `is_made` is false if memory ran out while the
 * map was being made. */
static bool try_map(Shrinker *shrinker, Map *map, bool is_made) {
    Shrinking *shrinking = shrinker->shrinking;
    if (!is_made || !shape_fit_ground(&shrinker->exam.shape, map)) {
        error_set(shrinker->error, "out of memory");
        shrinker->failed = true;
    }
    if (!may_go_on(shrinker) || !shape_admits(&shrinker->exam.shape, map) ||
        !map_is_simpler(map, current(shrinker))) {
        map_free(map);
        return false;
    }
    Attempt *attempt = attempt_make(&shrinker->exam, map, 0, shrinker->error);
    if (attempt == NULL) {
        shrinker->failed = true;
        return false;
    }
    shrinking->runs++;
    if (program_ran_on(&attempt->run)) {
        shrinker->waits++;
        shrinker->waited += attempt->run.seconds;
    }
    const bool is_kept = fails_alike(shrinker, attempt);
    if (is_kept) {
        attempt_free(shrinking->smallest);
        shrinking->smallest = attempt;
    } else {
        attempt_free(attempt);
    }
    if (shrinking->progress != NULL)
        shrinking->progress(current(shrinker), shrinking->runs);
    return is_kept;
}

/* Some columns and some rows to leave out. */
typedef struct {
    Point first, count;
} Cut;

static const Cut NO_CUT = {{0, 0}, {0, 0}};

/* Returns the number that a row or column has after a cut. One that is cut out gives way to the
 * next that is left, or else to the last. */
static int32_t after_cut(int32_t at, int32_t first, int32_t count, int32_t last) {
    if (at >= first + count)
        at -= count;
    else if (at >= first)
        at = first;
    return at < last ? at : last;
}

static Point endpoint_after(const Map *map, Cut cut, Point at) {
    const Point far = shape_far_corner(map);
    return (Point){after_cut(at.x, cut.first.x, cut.count.x, far.x),
                   after_cut(at.y, cut.first.y, cut.count.y, far.y)};
}

static bool copy_cell(const Map *source, Point from, Map *map, Point to) {
    if (!map_set_cell(map, to, map_cell(source, from)))
        return false;
    return !map_has_terrain(source) || map_set_ground(map, to, map_ground(source, from));
}

/* Copies the smallest map, but for the cut. False when memory runs out. */
static bool copy_without(const Shrinker *shrinker, Cut cut, Map *map) {
    const Map *source = current(shrinker);
    const Point size = {source->walls.width - cut.count.x, source->walls.height - cut.count.y};
    if (!shape_new_map(&shrinker->exam.shape, source->name, size, map))
        return false;
    memcpy(map->rules, source->rules, sizeof map->rules);
    for (Point at = {0, 0}; at.y < size.y; at.y++) {
        for (at.x = 0; at.x < size.x; at.x++) {
            const Point from = {at.x < cut.first.x ? at.x : at.x + cut.count.x,
                                at.y < cut.first.y ? at.y : at.y + cut.count.y};
            if (!copy_cell(source, from, map, at))
                return false;
        }
    }
    map->start = endpoint_after(map, cut, source->start);
    map->goal = endpoint_after(map, cut, source->goal);
    shape_clear_endpoints(map);
    return true;
}

static bool try_cut(Shrinker *shrinker, Cut cut) {
    const Grid *walls = &current(shrinker)->walls;
    const bool is_on_map =
        cut.first.x + cut.count.x <= walls->width && cut.first.y + cut.count.y <= walls->height;
    const bool leaves_a_cell = cut.count.x < walls->width && cut.count.y < walls->height;
    if (!is_on_map || !leaves_a_cell || !may_go_on(shrinker))
        return false;
    Map map;
    const bool is_made = copy_without(shrinker, cut, &map);
    return try_map(shrinker, &map, is_made);
}

/* Tries cutting out some columns, and then the rows with the same numbers. A map that must stay
 * square loses as many rows as columns at once: the same ones, or those at an edge. */
static bool try_cuts_at(Shrinker *shrinker, int32_t first, int32_t count) {
    if (!shrinker->exam.shape.square) {
        const bool lost_columns = try_cut(shrinker, (Cut){{first, 0}, {count, 0}});
        const bool lost_rows = try_cut(shrinker, (Cut){{0, first}, {0, count}});
        return lost_columns || lost_rows;
    }
    const Point both = {count, count};
    const int32_t last = current(shrinker)->walls.width - count;
    if (try_cut(shrinker, (Cut){{first, first}, both}))
        return true;
    if (first >= last)
        return false;
    return try_cut(shrinker, (Cut){{first, last}, both}) ||
           try_cut(shrinker, (Cut){{last, first}, both});
}

static int32_t longer_side(const Shrinker *shrinker) {
    const Grid *walls = &current(shrinker)->walls;
    return walls->width > walls->height ? walls->width : walls->height;
}

/* Tries bands of lines from the far side to the near one: halves of the map, then quarters, and so
 * on. */
static bool cut_lines(Shrinker *shrinker) {
    bool helped = false;
    for (int32_t count = longer_side(shrinker) / 2; count > 0; count /= 2) {
        for (int32_t first = longer_side(shrinker) - count; first > -count; first -= count) {
            if (try_cuts_at(shrinker, first > 0 ? first : 0, count))
                helped = true;
        }
    }
    return helped;
}

/* Tries freeing `count` walls from number `first` on, where walls are numbered row by row. */
static bool try_clearing(Shrinker *shrinker, uint64_t first, uint64_t count) {
    Map map;
    const bool is_made = copy_without(shrinker, NO_CUT, &map);
    uint64_t number = 0;
    for (Point at = {0, 0}; is_made && at.y < map.walls.height; at.y++) {
        for (at.x = 0; at.x < map.walls.width; at.x++) {
            if (!grid_blocked(&map.walls, at))
                continue;
            if (number >= first && number < first + count &&
                !shape_walls_in(&shrinker->exam.shape, &map, at))
                map_set_cell(&map, at, CELL_FREE);
            number++;
        }
    }
    return try_map(shrinker, &map, is_made);
}

/* Tries freeing all the walls, then each half of them, each quarter, and so on. */
static bool clear_walls(Shrinker *shrinker) {
    bool helped = false;
    for (uint64_t count = grid_count_blocked(&current(shrinker)->walls); count > 0; count /= 2) {
        uint64_t first = 0;
        while (may_go_on(shrinker) && first < grid_count_blocked(&current(shrinker)->walls)) {
            if (try_clearing(shrinker, first, count))
                helped = true; /* and the next walls have taken over these numbers */
            else
                first += count;
        }
    }
    return helped;
}

/* Tries moving the start, or else the goal, some steps toward the other. */
static bool try_endpoint(Shrinker *shrinker, bool of_start, int32_t steps) {
    Map map;
    const bool is_made = copy_without(shrinker, NO_CUT, &map);
    if (is_made) {
        Point *moved = of_start ? &map.start : &map.goal;
        const Point other = of_start ? map.goal : map.start;
        for (int32_t i = 0; i < steps; i++)
            *moved = point_toward(*moved, other);
        shape_clear_endpoints(&map);
    }
    return try_map(shrinker, &map, is_made);
}

static bool join_endpoints(Shrinker *shrinker) {
    bool helped = false;
    for (int32_t steps = (longer_side(shrinker) + 1) / 2; steps > 0; steps /= 2) {
        while (try_endpoint(shrinker, true, steps) || try_endpoint(shrinker, false, steps))
            helped = true;
    }
    return helped;
}

/* Tries every kind of change, again and again until none helps. */
static void shrink_locally(Shrinker *shrinker) {
    while (may_go_on(shrinker)) {
        const bool has_cut = !shrinker->exam.shape.fixed_size && cut_lines(shrinker);
        const bool has_joined = join_endpoints(shrinker);
        const bool has_cleared = clear_walls(shrinker);
        if (!has_cut && !has_joined && !has_cleared)
            return;
    }
}

/* Tries small random maps until one fails alike. Small failures may be common, even where no small
 * change leads from a large failure to one of them. */
static bool try_fresh_maps(Shrinker *shrinker) {
    for (uint32_t number = 1; number <= FRESH_MAPS && may_go_on(shrinker); number++) {
        Map map;
        const Point size = {HANDY_SIDE, HANDY_SIDE};
        const bool is_made = random_case_map(&shrinker->exam.shape, size, 0, number, &map);
        if (try_map(shrinker, &map, is_made))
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
    assert(first->ruling == RULING_FAULTY);
    const bool fault_comes_second =
        first->output_is_faulty && first->causes.list[0] != first->diagnosis.causes.list[0];
    shrinker.causes.count = fault_comes_second ? 2 : 1;
    /* A program that has finished larger maps need not be given all its time on smaller ones. */
    if (shrinking->usual_seconds > 0)
        shrinker.exam.timeout = fmin(exam->timeout, 1 + 5 * shrinking->usual_seconds);
    shrink_locally(&shrinker);
    const bool is_still_large = longer_side(&shrinker) > HANDY_SIDE && !exam->shape.fixed_size;
    if (is_still_large && try_fresh_maps(&shrinker))
        shrink_locally(&shrinker);
    return !shrinker.failed;
}
