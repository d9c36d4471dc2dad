/* The judge of traces against a pupil: no alarm for any convention, and a name for each fault. */
#include "grid/flood.h"
#include "judge/pupil.h"
#include "judge/trail.h"
#include "sim/run.h"
#include "support/geometry.h"
#include "support/harness.h"
#include "support/maps.h"

#include <string.h>

static void show_run(const Map *map, const char *spec, const char *output,
                     const Diagnosis *diagnosis) {
    fprintf(stderr, "%s on %s\n%s", spec, geometry_describe(&map->walls, map->start, map->goal),
            output);
    causes_print(stderr, &diagnosis->causes, " ");
    fprintf(stderr, " at line %zu: %s\n", diagnosis->plain.finding.line,
            diagnosis->plain.finding.message);
}

/* FOGPATH_RUNS searches further. */
START_TEST(a_correct_run_raises_no_alarm_under_any_convention) {
    const char *wanted = getenv("FOGPATH_RUNS");
    const long runs = wanted != NULL ? strtol(wanted, NULL, 10) : 1000;
    Random random = {(uint64_t)_i};
    uint64_t expansions = 0;
    for (long run = 0; run < runs; run++) {
        const Pupil pupil = pupil_random((PupilAlgorithm)_i, &random);
        Map map = pupil_map(&pupil, &random, run % 20 == 0 ? 32 : run % 2 == 0 ? 14 : 7);
        char spec[SPEC_TEXT_SIZE], *output = pupil_run(&pupil, &map);
        Diagnosis diagnosis;
        diagnose_text(&map, pupil_spec(&pupil, spec), output, &diagnosis);
        /* One that prints no expansions and no answer may have nothing to show. */
        const bool is_mute = diagnosis.best.habits.expansions == 0 && pupil.ending == ENDS_SILENTLY;
        if (diagnosis.ruling == RULING_FAULTY || (diagnosis.ruling != RULING_CORRECT && !is_mute)) {
            show_run(&map, spec, output, &diagnosis);
            ck_abort_msg("run %ld was called %s", run, ruling_name(diagnosis.ruling));
        }
        expansions += diagnosis.best.habits.expansions;
        free(output);
        map_free(&map);
    }
    ck_assert_uint_gt(expansions, 3 * (uint64_t)runs);
}
END_TEST

#define FOG (1 << PUPIL_FORWARD | 1 << PUPIL_BACKWARD | 1 << PUPIL_ADAPTIVE)
#define VERTICES (1 << PUPIL_ASTAR | 1 << PUPIL_THETA)
#define KNOWN (VERTICES | 1 << PUPIL_CELL_ASTAR)
#define CLASSICS (1 << PUPIL_DIJKSTRA | 1 << PUPIL_BFS | 1 << PUPIL_DFS | 1 << PUPIL_GREEDY)

static const struct {
    Bug bug;
    Cause cause;
    int algorithms;
    int most_passed; /* of 50 runs that it changes; more where it often only moves a tie */
} BUGS[] = {
    {BUG_SEES_ALL, CAUSE_SEES_HIDDEN_WALLS, FOG, 16},
    {BUG_SEES_TWO_CELLS, CAUSE_SEES_HIDDEN_WALLS, FOG, 12},
    {BUG_ONLY_BUMPS, CAUSE_DOES_NOT_SENSE, FOG, 5},
    {BUG_FORGETS_OLD_WALLS, CAUSE_DOES_NOT_SENSE, FOG, 5},
    {BUG_KEEPS_OLD_ENTRIES, CAUSE_EXPANDS_TWICE, 1 << PUPIL_BACKWARD | KNOWN, 5},
    {BUG_BROKEN_HEAP, CAUSE_WRONG_ORDER, FOG | KNOWN | CLASSICS, 5},
    {BUG_STALE_KEYS, CAUSE_WRONG_ORDER, 1 << PUPIL_BACKWARD | KNOWN, 13},
    {BUG_OTHER_TIES, CAUSE_WRONG_TIES, FOG, 5},
    {BUG_NO_TIES, CAUSE_WRONG_TIES, FOG, 5},
    {BUG_ORDERS_BY_G, CAUSE_H_UNUSED, FOG | KNOWN, 5},
    {BUG_OTHER_H, CAUSE_WRONG_HEURISTIC, FOG | KNOWN | 1 << PUPIL_GREEDY, 5},
    {BUG_ODD_H, CAUSE_WRONG_HEURISTIC, FOG | KNOWN, 5},
    {BUG_NEVER_LEARNS, CAUSE_FORGETS_LEARNED_H, 1 << PUPIL_ADAPTIVE, 5},
    {BUG_LEARNS_TOO_MUCH, CAUSE_FORGETS_LEARNED_H, 1 << PUPIL_ADAPTIVE, 5},
    {BUG_DIAGONAL_IS_ONE, CAUSE_WRONG_COST, KNOWN | 1 << PUPIL_DIJKSTRA, 5},
    {BUG_STEP_IS_TWO, CAUSE_WRONG_COST, FOG | KNOWN, 5},
    {BUG_NEVER_UPDATES, CAUSE_KEEPS_WORSE_PARENT, 1 << PUPIL_BACKWARD | KNOWN, 11},
    {BUG_ALWAYS_UPDATES, CAUSE_KEEPS_WORSE_PARENT, 1 << PUPIL_BACKWARD | KNOWN, 5},
    {BUG_SEES_THROUGH_WALLS, CAUSE_WRONG_SIGHT, VERTICES, 5},
    {BUG_SHORT_SIGHTED, CAUSE_WRONG_SIGHT, 1 << PUPIL_THETA, 5},
    {BUG_OUTSIDE_IS_FREE, CAUSE_OUTSIDE_IS_FREE, VERTICES, 5},
    {BUG_CUTS_CORNERS, CAUSE_ILLEGAL_MOVE, 1 << PUPIL_CELL_ASTAR | CLASSICS, 5},
    {BUG_WALKS_INTO_WALLS, CAUSE_ILLEGAL_MOVE, FOG, 5},
    {BUG_JUMPS, CAUSE_ILLEGAL_MOVE, FOG, 5},
    {BUG_STOPS_AT_FIRST_SIGHT, CAUSE_NOT_SHORTEST, 1 << PUPIL_DIJKSTRA, 5},
    {BUG_WANDERS, CAUSE_NOT_SHORTEST, FOG, 5},
    {BUG_TIRES, CAUSE_GIVES_UP, FOG | KNOWN | CLASSICS, 5},
    {BUG_DENIES_PATH, CAUSE_GIVES_UP, KNOWN | CLASSICS, 5},
};

static Map square_map(const Pupil *pupil, Random *random) {
    enum { SIDE = 16 };
    const bool on_vertices = (1 << pupil->algorithm & VERTICES) != 0;
    Map map;
    if (!map_init(&map, "square", on_vertices ? MAP_VERTEX : MAP_ASCII, SIDE, SIDE))
        abort();
    for (Point at = {0, 0}; at.y < SIDE; at.y++) {
        for (at.x = 0; at.x < SIDE; at.x++) {
            grid_set(&map.walls, at, random_chance(random, 0.25));
            if (pupil->algorithm == PUPIL_DIJKSTRA)
                map_set_ground(&map, at, (Ground){1 + random_below(random, 9), false});
        }
    }
    map.start = (Point){random_below(random, 4), random_below(random, 2)};
    map.goal = (Point){SIDE - 1 - random_below(random, 2), random_below(random, SIDE)};
    grid_set(&map.walls, map.start, false);
    grid_set(&map.walls, map.goal, false);
    return map;
}

/* A node that keeps its worse key and is never expanded does not show whether its g fell. */
static bool names(const Diagnosis *diagnosis, Bug bug, Cause cause) {
    return causes_have(&diagnosis->causes, cause) ||
           (bug == BUG_STALE_KEYS && causes_have(&diagnosis->alternatives, cause));
}

/* Of the runs in which a bug changed the output. */
typedef struct {
    int changed, passed, found, named, named_alone;
} Catch;

static Pupil pupil_with_bug(PupilAlgorithm algorithm, Bug bug, int run, Random *random) {
    Pupil pupil = pupil_plain(algorithm);
    pupil.bug = bug;
    pupil.seed = random_next(random);
    pupil.goal_rule = (GoalRule)(run % GOAL_RULE_COUNT);
    pupil.look_rule = (LookRule)(run / 3 % LOOK_RULE_COUNT);
    pupil.replan_rule = run % 4 < 2 ? AT_BLOCKED_PLAN : AT_BLOCKED_STEP;
    pupil.prints_parent = run % 2 == 0;
    pupil.transposed = run % 5 == 0;
    pupil.ending =
        bug == BUG_DENIES_PATH || bug == BUG_STOPS_AT_FIRST_SIGHT ? ENDS_IN_PATH : ENDS_SILENTLY;
    return pupil;
}

/* To stop at the first sight of the goal is wrong only where that changes the path. */
static bool has_changed(Bug bug, const char *output, const char *right_output) {
    const char *path = strstr(output, "Path"), *right_path = strstr(right_output, "Path");
    if (bug == BUG_STOPS_AT_FIRST_SIGHT)
        return path != NULL && right_path != NULL && strcmp(path, right_path) != 0;
    return strcmp(output, right_output) != 0;
}

static void judge_if_changed(const Pupil *pupil, const Map *map, Cause cause, Catch *catch) {
    Pupil healthy = *pupil;
    healthy.bug = BUG_NONE;
    char *output = pupil_run(pupil, map), *right_output = pupil_run(&healthy, map);
    if (has_changed(pupil->bug, output, right_output)) {
        char spec[SPEC_TEXT_SIZE];
        Diagnosis diagnosis;
        diagnose_text(map, pupil_spec(pupil, spec), output, &diagnosis);
        const bool is_named = names(&diagnosis, pupil->bug, cause);
        catch->changed++;
        catch->passed += diagnosis.ruling == RULING_CORRECT;
        catch->found += diagnosis.ruling == RULING_FAULTY;
        catch->named += is_named;
        catch->named_alone += is_named && diagnosis.causes.count == 1;
    }
    free(output);
    free(right_output);
}

/* Maps are drawn until the bug has changed the output often enough. A change may still be one that
 * a right program could make, such as another order of ties, and on a few maps it leaves the trace
 * of another bug. */
START_TEST(each_fault_is_found_and_named) {
    enum { WANTED = 50, MOST_RUNS = 2000 };
    for (PupilAlgorithm algorithm = 0; algorithm < PUPIL_ALGORITHM_COUNT; algorithm++) {
        if ((BUGS[_i].algorithms & (1 << algorithm)) == 0)
            continue;
        Random random = {(uint64_t)_i};
        Catch catch = {0};
        for (int run = 0; run < MOST_RUNS && catch.changed < WANTED; run++) {
            const Pupil pupil = pupil_with_bug(algorithm, BUGS[_i].bug, run, &random);
            Map map = square_map(&pupil, &random);
            judge_if_changed(&pupil, &map, BUGS[_i].cause, &catch);
            map_free(&map);
        }
        ck_assert_msg(
            catch.changed == WANTED && catch.passed <= BUGS[_i].most_passed &&
                catch.named >= 0.9 * catch.found && catch.named_alone >= 0.8 * catch.found,
            "%s in algorithm %d: changed %d runs, passed %d, found in %d, named in %d, alone in %d",
            cause_name(BUGS[_i].cause), algorithm, catch.changed, catch.passed, catch.found,
            catch.named, catch.named_alone);
    }
}
END_TEST

/* By a flood before every move. */
static bool is_honest(const Map *map, const Path *trail, int seen_at_start) {
    Grid seen;
    bool honest = grid_init(&seen, map->walls.width, map->walls.height, NULL);
    for (size_t i = 0; honest && i + 1 < trail->count; i++) {
        const Point at = nearest_point(trail->spots[i]), next = nearest_point(trail->spots[i + 1]);
        for (Direction way = EAST; way <= NORTH; way++) {
            const Point cell = point_step(at, way);
            if ((i > 0 || (seen_at_start >> way & 1)) && grid_has_cell(&seen, cell) &&
                grid_blocked(&map->walls, cell))
                grid_set(&seen, cell, true);
        }
        double before, after;
        honest = flood_distance(&seen, FLOOD_STRAIGHT, at, map->goal, &before) &&
                 flood_distance(&seen, FLOOD_STRAIGHT, next, map->goal, &after) &&
                 isfinite(before) && after == before - 1;
    }
    grid_free(&seen);
    return honest;
}

/* An agent that knew the walls, or some of them, when it should not have. */
START_TEST(a_trail_is_honest_just_if_every_move_is_on_a_shortest_plan) {
    Random random = {7};
    const Pupil pupil = pupil_plain(PUPIL_FORWARD);
    const Spec spec = spec_of("forward");
    int cheats = 0, honest_trails = 0;
    for (int number = 0; number < 600; number++) {
        Map map = square_map(&pupil, &random);
        const bool knows_all = number % 2 == 0;
        for (Point at = {0, 0}; at.y < map.walls.height; at.y++) {
            for (at.x = 0; at.x < map.walls.width; at.x++) {
                if (grid_blocked(&map.walls, at) && (knows_all || random_chance(&random, 0.5)))
                    map_set_cell(&map, at, CELL_KNOWN_WALL);
            }
        }
        Error error;
        Path trail = {0};
        TrailVerdict verdict;
        Run *run = run_create(&map, &spec, &(RunOptions){0}, &error);
        run_finish(run);
        ck_assert(run_path(run, &trail) && map_set_walls_known(&map, false) &&
                  trail_judge(&map, &spec, &trail, &verdict));
        bool honest = false;
        for (int seen = STRAIGHT_MOVES; seen >= 0 && !honest; seen--)
            honest = is_honest(&map, &trail, seen);
        ck_assert(honest == (verdict.cause == CAUSE_NONE));
        ck_assert(honest || !knows_all || verdict.cause == CAUSE_SEES_HIDDEN_WALLS);
        cheats += !honest;
        honest_trails += honest;
        run_destroy(run);
        path_free(&trail);
        map_free(&map);
    }
    ck_assert(cheats > 50 && honest_trails > 50);
}
END_TEST

/* Whether the JSON of a verdict names one of some causes, which stand between spaces. */
static bool names_any(const char *json, const char *causes) {
    const char *list = strstr(json, "\"causes\":[");
    const char *named = text_of("%.*s", (int)strcspn(list, "]"), list);
    while (*causes != '\0') {
        const size_t length = strcspn(causes, " ");
        if (strstr(named, text_of("\"%.*s\"", (int)length, causes)) != NULL)
            return true;
        causes += length + strspn(causes + length, " ");
    }
    return false;
}

/* A row has a trace, its map, its SPEC, the causes of which one is due, and those that are not. */
START_TEST(real_traces_get_their_expected_verdicts) {
    enum { TRACE, MAP, SPEC, CAUSES, NEVER, COLUMNS };
    const char *table = shared_file(text_of("data/%s/expected.tsv", _i ? "verdicts" : "traces"));
    if (table == NULL)
        return;
    int rows = 0;
    for (const char *row = strchr(read_file(table), '\n') + 1; *row != '\0'; rows++) {
        const char *cells[COLUMNS], *at = row;
        for (int i = 0; i < COLUMNS; i++) {
            const size_t length = strcspn(at, "\t\n");
            cells[i] = text_of("%.*s", (int)length, at);
            at += at[length] == '\t' ? length + 1 : length;
        }
        const char *json = shell("cd \"$(dirname '%s')\" && fogpath check --trace --format json "
                                 "-a %s %s %s",
                                 table, cells[SPEC], cells[MAP], cells[TRACE])
                               .out;
        const bool is_right = cells[CAUSES][0] == '\0';
        assert_contains(json, is_right ? "\"verdict\":\"correct\"" : "\"verdict\":\"faulty\"");
        ck_assert_msg((is_right || names_any(json, cells[CAUSES])) &&
                          !names_any(json, cells[NEVER]),
                      "%s", json);
        row = strchr(row, '\n') + 1;
    }
    ck_assert_int_gt(rows, 30);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_correct_run_raises_no_alarm_under_any_convention, 0,
                        PUPIL_ALGORITHM_COUNT);
    tcase_add_loop_test(tests, each_fault_is_found_and_named, 0, COUNT_OF(BUGS));
    tcase_add_test(tests, a_trail_is_honest_just_if_every_move_is_on_a_shortest_plan);
    tcase_add_loop_test(tests, real_traces_get_their_expected_verdicts, 0, 2);
}
