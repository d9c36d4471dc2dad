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
        /* One that prints no moves and no verdict has only its chatter to show. */
        const bool is_mute = diagnosis.best.habits.events == 0 && pupil.ending == ENDS_SILENTLY &&
                             causes_have(&diagnosis.causes, CAUSE_UNREADABLE);
        if (diagnosis.causes.count > 0 && !is_mute) {
            show_run(&map, spec, output, &diagnosis);
            ck_abort_msg("run %ld was accused", run);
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
} BUGS[] = {
    {BUG_SEES_ALL, CAUSE_SEES_HIDDEN_WALLS, FOG},
    {BUG_SEES_TWO_CELLS, CAUSE_SEES_HIDDEN_WALLS, FOG},
    {BUG_ONLY_BUMPS, CAUSE_DOES_NOT_SENSE, FOG},
    {BUG_FORGETS_OLD_WALLS, CAUSE_DOES_NOT_SENSE, FOG},
    {BUG_KEEPS_OLD_ENTRIES, CAUSE_EXPANDS_TWICE, 1 << PUPIL_BACKWARD | KNOWN},
    {BUG_BROKEN_HEAP, CAUSE_WRONG_ORDER, FOG | KNOWN | CLASSICS},
    {BUG_STALE_KEYS, CAUSE_WRONG_ORDER, 1 << PUPIL_BACKWARD | KNOWN},
    {BUG_OTHER_TIES, CAUSE_WRONG_TIES, FOG},
    {BUG_NO_TIES, CAUSE_WRONG_TIES, FOG},
    {BUG_ORDERS_BY_G, CAUSE_H_UNUSED, FOG | KNOWN},
    {BUG_OTHER_H, CAUSE_WRONG_HEURISTIC, FOG | KNOWN | 1 << PUPIL_GREEDY},
    {BUG_ODD_H, CAUSE_WRONG_HEURISTIC, FOG | KNOWN},
    {BUG_NEVER_LEARNS, CAUSE_FORGETS_LEARNED_H, 1 << PUPIL_ADAPTIVE},
    {BUG_LEARNS_TOO_MUCH, CAUSE_FORGETS_LEARNED_H, 1 << PUPIL_ADAPTIVE},
    {BUG_DIAGONAL_IS_ONE, CAUSE_WRONG_COST, KNOWN | 1 << PUPIL_DIJKSTRA},
    {BUG_STEP_IS_TWO, CAUSE_WRONG_COST, FOG | KNOWN},
    {BUG_NEVER_UPDATES, CAUSE_KEEPS_WORSE_PARENT, 1 << PUPIL_BACKWARD | KNOWN},
    {BUG_ALWAYS_UPDATES, CAUSE_KEEPS_WORSE_PARENT, 1 << PUPIL_BACKWARD | KNOWN},
    {BUG_SEES_THROUGH_WALLS, CAUSE_WRONG_SIGHT, VERTICES},
    {BUG_SHORT_SIGHTED, CAUSE_WRONG_SIGHT, 1 << PUPIL_THETA},
    {BUG_OUTSIDE_IS_FREE, CAUSE_OUTSIDE_IS_FREE, VERTICES},
    {BUG_CUTS_CORNERS, CAUSE_ILLEGAL_MOVE, 1 << PUPIL_CELL_ASTAR | CLASSICS},
    {BUG_WALKS_INTO_WALLS, CAUSE_ILLEGAL_MOVE, FOG},
    {BUG_JUMPS, CAUSE_ILLEGAL_MOVE, FOG},
    {BUG_STOPS_AT_FIRST_SIGHT, CAUSE_NOT_SHORTEST, 1 << PUPIL_DIJKSTRA},
    {BUG_WANDERS, CAUSE_NOT_SHORTEST, FOG},
    {BUG_TIRES, CAUSE_GIVES_UP, FOG | KNOWN | CLASSICS},
    {BUG_DENIES_PATH, CAUSE_GIVES_UP, KNOWN | CLASSICS},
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

/* A fault does not show on every map, and on a few it leaves the trace of another. */
START_TEST(each_fault_is_found_and_named) {
    enum { RUNS = 100 };
    for (PupilAlgorithm algorithm = 0; algorithm < PUPIL_ALGORITHM_COUNT; algorithm++) {
        Random random = {(uint64_t)_i};
        int found = 0, named = 0, named_alone = 0;
        for (int run = 0; run < RUNS && (BUGS[_i].algorithms >> algorithm & 1); run++) {
            Pupil pupil = pupil_plain(algorithm);
            pupil.bug = BUGS[_i].bug;
            pupil.seed = random_next(&random);
            pupil.goal_rule = (GoalRule)(run % GOAL_RULE_COUNT);
            pupil.look_rule = (LookRule)(run / 3 % LOOK_RULE_COUNT);
            pupil.prints_parent = run % 2 == 0;
            pupil.transposed = run % 5 == 0;
            pupil.ending = pupil.bug == BUG_DENIES_PATH ? ENDS_IN_PATH : ENDS_SILENTLY;
            Map map = square_map(&pupil, &random);
            char spec[SPEC_TEXT_SIZE], *output = pupil_run(&pupil, &map);
            Diagnosis diagnosis;
            diagnose_text(&map, pupil_spec(&pupil, spec), output, &diagnosis);
            found += diagnosis.causes.count > 0;
            named += names(&diagnosis, pupil.bug, BUGS[_i].cause);
            named_alone +=
                diagnosis.causes.count == 1 && names(&diagnosis, pupil.bug, BUGS[_i].cause);
            free(output);
            map_free(&map);
        }
        if (BUGS[_i].algorithms >> algorithm & 1)
            ck_assert_msg(found >= 5 && named >= 0.85 * found && named_alone >= 0.7 * found,
                          "%s in algorithm %d: found %d times, named %d, and alone %d",
                          cause_name(BUGS[_i].cause), algorithm, found, named, named_alone);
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

START_TEST(real_traces_get_their_expected_verdicts) {
    const char *table = shared_file("data/traces/expected.tsv");
    if (table == NULL)
        return;
    const Outcome outcome =
        shell("cd \"$(dirname '%s')\" && tail -n +2 expected.tsv | while read -r trace map spec "
              "causes; do said=$(fogpath check --trace -a $spec --format json $map $trace); "
              "verdict=WRONG; for cause in ${causes:-correct}; do case $said in "
              "*\\\"causes\\\":\\[*\\\"$cause\\\"*\\]*|*\\\"$cause\\\":true*) verdict=right;; "
              "esac; done; "
              "echo $verdict $trace; done",
              table);
    assert_contains(outcome.out, "right");
    ck_assert_msg(strstr(outcome.out, "WRONG") == NULL, "%s", outcome.out);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_correct_run_raises_no_alarm_under_any_convention, 0,
                        PUPIL_ALGORITHM_COUNT);
    tcase_add_loop_test(tests, each_fault_is_found_and_named, 0, COUNT_OF(BUGS));
    tcase_add_test(tests, a_trail_is_honest_just_if_every_move_is_on_a_shortest_plan);
    tcase_add_test(tests, real_traces_get_their_expected_verdicts);
}
