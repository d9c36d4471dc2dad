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

enum { READING_COUNT = COUNT_OF(SHIFTS) * 2 * 2, GUESS_COUNT = 2 * READING_COUNT };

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
    const int32_t height = rules->map->walls.height;
    const double bottom = rules->world->on_vertices ? height : height - 1;
    for (size_t i = 0; written->notation == WRITTEN_AS_POINTS && i < path->count; i++) {
        const Spot spot = {path->spots[i].x + shift, path->spots[i].y + shift};
        path->spots[i] = reading.transpose ? (Spot){spot.y, spot.x} : spot;
        if (written->y_up)
            path->spots[i].y = bottom - path->spots[i].y;
    }
    if (reading.reverse && written->notation != WRITTEN_AS_DRAWING)
        path_reverse(path);
    return true;
}

/* One way in which a path may have been meant. */
typedef struct {
    Reading reading;
    bool y_up;
    size_t shift; /* its place in SHIFTS */
} Guess;

/* Guess 0 is the path as written, and the simpler ones come first. */
static Guess numbered_guess(size_t number) {
    Guess guess = {.y_up = number >= READING_COUNT, .shift = number % READING_COUNT / 4};
    guess.reading = (Reading){.reverse = (number & 1) != 0,
                              .transpose = (number & 2) != 0,
                              .shift = SHIFTS[guess.shift].shift};
    return guess;
}

static void describe_guess(Guess guess, const char *outcome, char hint[HINT_SIZE]) {
    const Reading reading = guess.reading;
    char looks[HINT_SIZE / 2];
    snprintf(looks, sizeof looks, "%s%s%s%s", reading.reverse ? ", reversed (goal first)" : "",
             reading.transpose ? ", transposed (row, column)" : "", SHIFTS[guess.shift].looks,
             guess.y_up ? ", upside down (y from the bottom)" : "");
    if (looks[0] == '\0')
        snprintf(hint, HINT_SIZE, "it %s as it is written", outcome);
    else
        snprintf(hint, HINT_SIZE, "it looks%s; with%s%s%s%s it %s", looks + 1,
                 reading.reverse ? " --reverse" : "", reading.transpose ? " --transpose" : "",
                 SHIFTS[guess.shift].option, guess.y_up ? " --y-up" : "", outcome);
}

static bool is_legal(Rules rules, const Path *path) {
    return judge_path(&rules, path).count == 0;
}

/* Returns the hint for a path that is legal under some rule for diagonal moves, or else NULL. */
static const char *kinder_diagonals(const Rules *rules, const Path *path) {
    static const char *const IN_ANOTHER_WORLD[] = {
        [CORNERS_NEVER] = "it is legal with diagonal moves: try -a cell-astar",
        [CORNERS_ONE] = "it is legal with diagonal moves that cut corners: try "
                        "-a cell-astar,corners=any, or corners=one if none may pass between walls",
        [CORNERS_ANY] = "it is legal with diagonal moves that may pass between walls: try "
                        "-a cell-astar,corners=any"};
    static const char *const WITH_FOUR_MOVES[] = {
        [CORNERS_NEVER] = "it is legal with diagonal moves: try --moves 8",
        [CORNERS_ONE] = "it is legal with diagonal moves that cut corners: try moves=8 with "
                        "corners=any, or corners=one if none may pass between walls",
        [CORNERS_ANY] = "it is legal with diagonal moves that may pass between walls: try moves=8 "
                        "with corners=any"};
    static const char *const WITH_EIGHT_MOVES[] = {
        [CORNERS_ONE] = "it is legal if a diagonal may pass one wall: try --corners one, or "
                        "corners=any if it may also pass between two",
        [CORNERS_ANY] = "it is legal if a diagonal may pass between walls: try --corners any "
                        "(corners=any in a SPEC)"};
    const char *const *hints = IN_ANOTHER_WORLD;
    if (rules->world == &cells_world)
        hints = rules_have_diagonals(rules) ? WITH_EIGHT_MOVES : WITH_FOUR_MOVES;
    for (Corners corners = CORNERS_NEVER; corners <= CORNERS_ANY; corners++) {
        if (is_legal((Rules){.map = rules->map, .world = &cells_world, .corners = corners}, path))
            return hints[corners];
    }
    return NULL;
}

static const char *kinder_rules(const Rules *rules, const Path *path) {
    const bool by_sight = is_legal((Rules){.map = rules->map, .world = &any_angle_world}, path);
    if (rules->world->on_vertices)
        return by_sight ? "it is legal without no-squeeze" : "";
    const char *diagonals = kinder_diagonals(rules, path);
    if (diagonals != NULL)
        return diagonals;
    if (!by_sight)
        return "";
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
    for (size_t number = 0; ok && number < GUESS_COUNT && hint->text[0] == '\0'; number++) {
        const Guess guess = numbered_guess(number);
        WrittenPath meant = *written;
        meant.y_up = guess.y_up;
        ok = reading_apply(rules, guess.reading, &meant, path);
        if (ok && succeeds(rules, attempt, path, &ok)) {
            describe_guess(guess, outcomes[attempt], hint->text);
            hint->only_misread = attempt == TRY_LEGAL;
            hint->needs_y_up = guess.y_up;
        }
    }
    return ok;
}

static bool find_hint(const Rules *rules, Reading reading, const WrittenPath *written, Path *path,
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
    *hint = (Hint){0};
    const bool ok = find_hint(rules, reading, written, &path, hint);
    path_free(&path);
    return ok;
}
