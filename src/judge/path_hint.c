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

/* Moves that are listed from the last to the first still lead from the start. */
static void place_moves(Spot start, bool reverse, Path *path) {
    const Spot end = path->spots[path->count - 1];
    for (size_t i = 0; i < path->count; i++) {
        const Spot spot = path->spots[i];
        const Spot offset = reverse ? (Spot){end.x - spot.x, end.y - spot.y} : spot;
        path->spots[i] = (Spot){start.x + offset.x, start.y + offset.y};
    }
}

bool reading_apply(const Rules *rules, Reading reading, const WrittenPath *written, Path *path) {
    if (!path_assign(path, &written->path))
        return false;
    if (written->notation == WRITTEN_AS_MOVES)
        place_moves(point_spot(rules_endpoint(rules, rules->map->start)), reading.reverse, path);
    const double shift = reading.shift - map_origin(rules->map);
    for (size_t i = 0; written->notation == WRITTEN_AS_POINTS && i < path->count; i++) {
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
    Rules cells = {.map = rules->map, .world = &cells_world};
    const bool on_cells = rules->world == &cells_world;
    if (!rules_have_diagonals(rules) && is_legal(cells, path))
        return on_cells ? "it is legal with diagonal moves: try --moves 8"
                        : "it is legal with diagonal moves: try -a cell-astar";
    if (on_cells && rules_have_diagonals(rules)) {
        cells.corners = CORNERS_ONE;
        if (is_legal(cells, path))
            return "it is legal if a diagonal may pass one wall: try --corners one";
        cells.corners = CORNERS_ANY;
        if (is_legal(cells, path))
            return "it is legal if a diagonal may pass between walls: try --corners any";
    }
    if (!is_legal((Rules){.map = rules->map, .world = &any_angle_world}, path))
        return "";
    if (rules->world->on_vertices)
        return "it is legal without no-squeeze";
    return "it is legal if its points are corners of cells and any angle will do: try -a theta";
}

bool path_complete(const Rules *rules, Path *path) {
    path_reverse(path);
    if (!path_add(path, point_spot(rules_endpoint(rules, rules->map->start))))
        return false;
    path_reverse(path);
    return path_add(path, point_spot(rules_endpoint(rules, rules->map->goal)));
}

typedef enum { TRY_LEGAL, TRY_JOINS, TRY_COMPLETED } Attempt;

/* Another reading and a missing end are two guesses, so the other end must bear them out. */
static bool succeeds(const Rules *rules, Attempt attempt, Path *path, bool *ok) {
    if (attempt == TRY_COMPLETED) {
        const Spot start = point_spot(rules_endpoint(rules, rules->map->start));
        const Spot goal = point_spot(rules_endpoint(rules, rules->map->goal));
        if (!spot_equal(path->spots[0], start) && !spot_equal(path->spots[path->count - 1], goal))
            return false;
        *ok = path_complete(rules, path);
    }
    const Faults faults = judge_path(rules, path);
    return *ok && (attempt == TRY_JOINS ? faults.joins_endpoints : faults.count == 0);
}

static bool try_readings(const Rules *rules, const WrittenPath *written, Attempt attempt,
                         Path *path, Hint *hint) {
    static const char *const outcomes[] = {"is legal", "joins start to goal",
                                           "is legal once both the start and the goal are listed"};
    bool ok = true;
    for (size_t number = 0; ok && number < READING_COUNT && hint->text[0] == '\0'; number++) {
        ok = reading_apply(rules, numbered_reading(number), written, path);
        if (ok && succeeds(rules, attempt, path, &ok)) {
            describe_reading(number, outcomes[attempt], hint->text);
            hint->only_misread = attempt == TRY_LEGAL;
        }
    }
    return ok;
}

static bool guess(const Rules *rules, Reading reading, const WrittenPath *written, Path *path,
                  Hint *hint) {
    if (written->path.count == 0)
        return true;
    if (!try_readings(rules, written, TRY_LEGAL, path, hint) ||
        !reading_apply(rules, reading, written, path))
        return false;
    if (hint->text[0] != '\0')
        return true;
    if (judge_path(rules, path).joins_endpoints) {
        snprintf(hint->text, HINT_SIZE, "%s", kinder_rules(rules, path));
        return true;
    }
    if (!path_complete(rules, path))
        return false;
    const bool lacks_an_end = is_legal(*rules, path);
    if (!try_readings(rules, written, TRY_JOINS, path, hint))
        return false;
    if (hint->text[0] == '\0' && lacks_an_end)
        snprintf(hint->text, HINT_SIZE, "it is legal once both the start and the goal are listed");
    return try_readings(rules, written, TRY_COMPLETED, path, hint);
}

bool hint_find(const Rules *rules, Reading reading, const WrittenPath *written, Hint *hint) {
    Path path = {0};
    *hint = (Hint){"", false};
    const bool ok = guess(rules, reading, written, &path, hint);
    path_free(&path);
    return ok;
}
