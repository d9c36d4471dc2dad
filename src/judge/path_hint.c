/* Guesses at why a path was judged illegal. Each guess is tried on the judge before it is made. */
#include "judge/path_hint.h"

#include "base/compiler.h"

#include <stdio.h>
#include <string.h>

static const struct {
    double shift;
    const char *looks, *option;
} SHIFTS[] = {{0, "", ""},
              {1, ", numbered one too low", " --shift 1"},
              {-1, ", numbered one too high", " --shift -1"},
              {-0.5, ", given as centres of cells", " --shift -0.5"}};

/* A path may be reversed or not, transposed or not, shifted, and upside down or not. */
enum { GUESS_COUNT = COUNT_OF(SHIFTS) * 2 * 2 * 2 };

/* Makes a path of moves, which is counted from 0,0, begin at the start. Moves that are listed from
 * the last to the first still lead from the start. */
static void place_moves(Spot start, bool reverse, Path *path) {
    const Spot end = path->spots[path->count - 1];
    for (size_t i = 0; i < path->count; i++) {
        const Spot spot = path->spots[i];
        const Spot offset = reverse ? (Spot){end.x - spot.x, end.y - spot.y} : spot;
        path->spots[i] = (Spot){start.x + offset.x, start.y + offset.y};
    }
}

/* Brings a path of points into the map's numbering. */
static void place_points(const Rules *rules, Reading reading, bool y_up, Path *path) {
    const double shift = reading.shift - map_origin(rules->map);
    const int32_t height = rules->map->walls.height;
    const double bottom = rules->world->on_vertices ? height : height - 1;
    for (size_t i = 0; i < path->count; i++) {
        Spot spot = {path->spots[i].x + shift, path->spots[i].y + shift};
        if (reading.transpose)
            spot = (Spot){spot.y, spot.x};
        if (y_up)
            spot.y = bottom - spot.y;
        path->spots[i] = spot;
    }
}

bool reading_apply(const Rules *rules, Reading reading, const WrittenPath *written, Path *path) {
    if (!path_assign(path, &written->path))
        return false;
    if (written->notation == WRITTEN_AS_MOVES)
        place_moves(point_spot(rules_endpoint(rules, rules->map->start)), reading.reverse, path);
    if (written->notation == WRITTEN_AS_POINTS)
        place_points(rules, reading, written->y_up, path);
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

/* Returns one of the guesses, by taking each of its four choices as a digit of the number. Guess 0
 * is the path as written, and the simpler ones come first. */
static Guess numbered_guess(size_t number) {
    Guess guess;
    guess.reading.reverse = number % 2 == 1;
    number /= 2;
    guess.reading.transpose = number % 2 == 1;
    number /= 2;
    guess.shift = number % COUNT_OF(SHIFTS);
    guess.reading.shift = SHIFTS[guess.shift].shift;
    number /= COUNT_OF(SHIFTS);
    guess.y_up = number == 1;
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
        snprintf(hint, HINT_SIZE, "it looks%s; with%s%s%s%s it %s", looks + strlen(","),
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

/* Returns the hint for a path that is legal under the rules of another world, or else "". */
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

/* What a guess must make of the path in order to be worth a hint. */
typedef enum { HOPE_LEGAL, HOPE_JOINS_ENDPOINTS, HOPE_LEGAL_WITH_ENDS } Hope;

static const char *const OUTCOMES[] = {[HOPE_LEGAL] = "is legal",
                                       [HOPE_JOINS_ENDPOINTS] = "joins start to goal",
                                       [HOPE_LEGAL_WITH_ENDS] =
                                           "is legal once both the start and the goal are listed"};

/* Whether a path begins at the start or ends at the goal. */
static bool has_an_end(const Rules *rules, const Path *path) {
    const Spot start = point_spot(rules_endpoint(rules, rules->map->start));
    const Spot goal = point_spot(rules_endpoint(rules, rules->map->goal));
    return spot_equal(path->spots[0], start) || spot_equal(path->spots[path->count - 1], goal);
}

/* Writes the hint for the first guess that fulfils the hope, unless there is a hint already. `path`
 * is only for working in. False when memory runs out. */
static bool try_readings(const Rules *rules, const WrittenPath *written, Hope hope, Path *path,
                         Hint *hint) {
    for (size_t number = 0; number < GUESS_COUNT && hint->text[0] == '\0'; number++) {
        const Guess guess = numbered_guess(number);
        WrittenPath meant = *written;
        meant.y_up = guess.y_up;
        if (!reading_apply(rules, guess.reading, &meant, path))
            return false;
        if (hope == HOPE_LEGAL_WITH_ENDS) {
            /* Another reading and a missing end are two guesses, so the other end must bear them
             * out. */
            if (!has_an_end(rules, path))
                continue;
            if (!path_complete(rules, path))
                return false;
        }
        const Faults faults = judge_path(rules, path);
        const bool is_fulfilled =
            hope == HOPE_JOINS_ENDPOINTS ? faults.joins_endpoints : faults.count == 0;
        if (is_fulfilled) {
            describe_guess(guess, OUTCOMES[hope], hint->text);
            hint->only_misread = hope == HOPE_LEGAL;
            hint->needs_y_up = guess.y_up;
        }
    }
    return true;
}

/* Tries the hints from the most useful to the least: another reading that is legal, other rules, a
 * reading that at least joins the endpoints, and a missing end. */
static bool find_hint(const Rules *rules, Reading reading, const WrittenPath *written, Path *path,
                      Hint *hint) {
    if (written->path.count == 0)
        return true;
    if (!try_readings(rules, written, HOPE_LEGAL, path, hint) ||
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
    if (!try_readings(rules, written, HOPE_JOINS_ENDPOINTS, path, hint))
        return false;
    if (hint->text[0] == '\0' && lacks_an_end)
        snprintf(hint->text, HINT_SIZE, "it %s", OUTCOMES[HOPE_LEGAL_WITH_ENDS]);
    return try_readings(rules, written, HOPE_LEGAL_WITH_ENDS, path, hint);
}

bool hint_find(const Rules *rules, Reading reading, const WrittenPath *written, Hint *hint) {
    Path path = {0};
    *hint = (Hint){0};
    const bool ok = find_hint(rules, reading, written, &path, hint);
    path_free(&path);
    return ok;
}
