/* Guesses at why a path was judged illegal. Each guess is tried on the judge before it is made. */
#include "judge/path_hint.h"

#include "base/compiler.h"

#include <stdio.h>

static const struct {
    double shift;
    const char *looks, *option;
} SHIFTS[] = {{0, "", ""},
              {1, ", numbered one too low", " --shift 1"},
              {-1, ", numbered one too high", " --shift -1"},
              {-0.5, ", given as centres of cells", " --shift -0.5"}};

enum { READING_COUNT = COUNT_OF(SHIFTS) * 2 * 2 };

bool reading_apply(const Map *map, Reading reading, const Path *written, Path *path) {
    if (!path_assign(path, written))
        return false;
    const double shift = reading.shift - map_origin(map);
    for (size_t i = 0; i < path->count; i++) {
        const Spot spot = {path->spots[i].x + shift, path->spots[i].y + shift};
        path->spots[i] = reading.transpose ? (Spot){spot.y, spot.x} : spot;
    }
    if (reading.reverse)
        path_reverse(path);
    return true;
}

/* Reading 0 is the path as written, and the simpler ones come first. */
static Reading numbered_reading(size_t number) {
    return (Reading){
        .reverse = number & 1, .transpose = number & 2, .shift = SHIFTS[number / 4].shift};
}

static void describe_reading(size_t number, const char *outcome, char hint[HINT_SIZE]) {
    const Reading reading = numbered_reading(number);
    if (number == 0) {
        snprintf(hint, HINT_SIZE, "it %s as it is written", outcome);
        return;
    }
    char looks[HINT_SIZE / 2];
    snprintf(looks, sizeof looks, "%s%s%s", reading.reverse ? ", reversed (goal first)" : "",
             reading.transpose ? ", transposed (row, column)" : "", SHIFTS[number / 4].looks);
    snprintf(hint, HINT_SIZE, "it looks%s; with%s%s%s it %s", looks + 1,
             reading.reverse ? " --reverse" : "", reading.transpose ? " --transpose" : "",
             SHIFTS[number / 4].option, outcome);
}

static bool is_legal(Rules rules, const Path *path) {
    return judge_path(&rules, path).count == 0;
}

static const char *kinder_rules(const Rules *rules, const Path *path) {
    if (!rules_have_diagonals(rules) &&
        is_legal((Rules){.map = rules->map, .world = &cells_world}, path))
        return "it is legal with diagonal moves: try -a cell-astar";
    if (!is_legal((Rules){.map = rules->map, .world = &any_angle_world}, path))
        return "";
    if (rules->world->on_vertices)
        return "it is legal without no-squeeze";
    return "it is legal if its points are corners of cells and any angle will do: try -a theta";
}

/* The path with an endpoint added at either end. A point given twice does no harm. */
static bool complete(const Rules *rules, Path *path) {
    path_reverse(path);
    if (!path_add(path, point_spot(rules_endpoint(rules, rules->map->start))))
        return false;
    path_reverse(path);
    return path_add(path, point_spot(rules_endpoint(rules, rules->map->goal)));
}

/* With `legal` the whole path must pass; without, only its ends. */
static bool try_readings(const Rules *rules, const Path *written, bool legal, Path *path,
                         char hint[HINT_SIZE]) {
    for (size_t number = 0; number < READING_COUNT && hint[0] == '\0'; number++) {
        if (!reading_apply(rules->map, numbered_reading(number), written, path))
            return false;
        const Faults faults = judge_path(rules, path);
        if (legal ? faults.count == 0 : faults.joins_endpoints)
            describe_reading(number, legal ? "is legal" : "joins start to goal", hint);
    }
    return true;
}

static bool guess(const Rules *rules, Reading reading, const Path *written, Path *path,
                  char hint[HINT_SIZE]) {
    if (!try_readings(rules, written, true, path, hint) ||
        !reading_apply(rules->map, reading, written, path))
        return false;
    if (hint[0] != '\0' || path->count == 0)
        return true;
    if (judge_path(rules, path).joins_endpoints) {
        snprintf(hint, HINT_SIZE, "%s", kinder_rules(rules, path));
        return true;
    }
    if (!complete(rules, path))
        return false;
    const bool lacks_an_end = is_legal(*rules, path);
    if (!try_readings(rules, written, false, path, hint))
        return false;
    if (hint[0] == '\0' && lacks_an_end)
        snprintf(hint, HINT_SIZE, "it is legal once both the start and the goal are listed");
    return true;
}

bool hint_find(const Rules *rules, Reading reading, const Path *written, char hint[HINT_SIZE]) {
    Path path = {0};
    hint[0] = '\0';
    const bool ok = guess(rules, reading, written, &path, hint);
    path_free(&path);
    return ok;
}
