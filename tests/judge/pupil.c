/* The pupil: its conventions, and its agent. */
#include "judge/pupil.h"

#include "judge/pupil_search.h"
#include "support/harness.h"
#include "support/maps.h"

#include <string.h>

enum { MOST_MOVES = 4 * PUPIL_NODES, MOST_SEARCHES = 600 };

Pupil pupil_plain(PupilAlgorithm algorithm) {
    return (Pupil){.algorithm = algorithm,
                   .weight = 1,
                   .rules = {"moves=8", 8, 0, false},
                   .root_2 = sqrt(2),
                   .replan_rule = AT_BLOCKED_PLAN};
}

static void choose_spec(Pupil *pupil, Random *random) {
    static const double weights[] = {1, 1, 1, 1, 0.5, 0.7, 1.3, 2};
    const PupilAlgorithm algorithm = pupil->algorithm;
    if (algorithm != PUPIL_ADAPTIVE && algorithm < PUPIL_DIJKSTRA)
        pupil->weight = weights[random_below(random, COUNT_OF(weights))];
    pupil->smaller_g = algorithm < PUPIL_BFS && random_chance(random, 0.25);
    pupil->sees_diagonals = pupil_in_fog(pupil) && random_chance(random, 0.25);
    pupil->reopens = (pupil->weight > 1 || algorithm == PUPIL_THETA) && random_chance(random, 0.3);
    pupil->rules = cell_rules_at(random_below(random, CELL_RULE_COUNT));
}

Pupil pupil_random(PupilAlgorithm algorithm, Random *random) {
    Pupil pupil = pupil_plain(algorithm);
    choose_spec(&pupil, random);
    pupil.seed = random_next(random);
    pupil.goal_rule = (GoalRule)random_below(random, GOAL_RULE_COUNT);
    pupil.look_rule = (LookRule)random_below(random, LOOK_RULE_COUNT);
    pupil.replan_rule = (ReplanRule)random_below(random, REPLAN_RULE_COUNT);
    pupil.ignores_ties = !pupil_in_fog(&pupil) && !pupil.smaller_g && random_chance(random, 0.5);
    pupil.marks_when_pushed = algorithm >= PUPIL_BFS && random_chance(random, 0.5);
    pupil.uses_floats = random_chance(random, 0.25);
    pupil.transposed = random_chance(random, 0.25);
    pupil.origin = random_chance(random, 0.8) ? 0 : pupil_on_vertices(&pupil) ? -1 : 1;
    pupil.omits_g = random_chance(random, 0.2);
    pupil.omits_h = random_chance(random, 0.2);
    pupil.prints_parent = random_chance(random, 0.5);
    pupil.omits_moves = random_chance(random, 0.15);
    pupil.omits_expansions = random_chance(random, 0.15);
    pupil.chatters = random_chance(random, 0.3);
    pupil.style = random_below(random, 10);
    pupil.ending = (PupilEnding)random_below(random, ENDING_COUNT);
    if (pupil.omits_expansions && (pupil.omits_moves || !pupil_in_fog(&pupil)))
        pupil.ending = ENDS_IN_PATH;
    if (algorithm != PUPIL_THETA && !pupil.omits_expansions && random_chance(random, 0.2))
        pupil.root_2 = random_chance(random, 0.5) ? 1.414 : 1.41;
    return pupil;
}

const char *pupil_spec(const Pupil *pupil, char text[SPEC_TEXT_SIZE]) {
    static const char *const names[] = {"forward",    "backward", "adaptive", "astar", "theta",
                                        "cell-astar", "dijkstra", "bfs",      "dfs",   "greedy"};
    char weight[32] = "";
    if (pupil->weight != 1)
        snprintf(weight, sizeof weight, ",weight=%g", pupil->weight);
    snprintf(text, SPEC_TEXT_SIZE, "%s%s%s%s%s,%s", names[pupil->algorithm], weight,
             pupil->smaller_g ? ",ties=smaller-g" : "", pupil->sees_diagonals ? ",sense=8" : "",
             pupil->reopens && pupil->algorithm == PUPIL_THETA ? ",reopen" : "",
             pupil->algorithm >= PUPIL_CELL_ASTAR ? pupil->rules.options : "");
    return text;
}

Map pupil_map(const Pupil *pupil, Random *random, int32_t side) {
    if (pupil->algorithm >= PUPIL_CELL_ASTAR)
        return random_priced_map(random, side, random_chance(random, 0.5));
    const double density = 0.05 * (1 + random_below(random, 7));
    return random_map(random, pupil_on_vertices(pupil) ? MAP_VERTEX : MAP_ASCII, side, density);
}

static void look(Desk *desk, Point from) {
    const Pupil *pupil = desk->pupil;
    const int32_t range = pupil->bug == BUG_SEES_ALL         ? 2 * PUPIL_SIDE
                          : pupil->bug == BUG_SEES_TWO_CELLS ? 2
                                                             : pupil->bug != BUG_ONLY_BUMPS;
    for (Point at = {0, 0}; at.y < desk->map->walls.height; at.y++) {
        for (at.x = 0; at.x < desk->map->walls.width; at.x++) {
            const bool diagonal = abs(at.x - from.x) == 1 && abs(at.y - from.y) == 1;
            if (point_manhattan(at, from) <= range || (pupil->sees_diagonals && diagonal))
                desk->knows[at.y][at.x] = grid_blocked(&desk->map->walls, at);
            else if (pupil->bug == BUG_FORGETS_OLD_WALLS && point_manhattan(at, from) > 2)
                desk->knows[at.y][at.x] = false;
        }
    }
}

static void reverse(Point *path, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        const Point first = path[i];
        path[i] = path[count - 1 - i];
        path[count - 1 - i] = first;
    }
}

typedef struct {
    Point cells[MOST_MOVES + PUPIL_NODES];
    size_t count;
} Trail;

static void move_to(Desk *desk, Trail *trail, Point cell) {
    trail->cells[trail->count++] = cell;
    look(desk, cell);
    if (desk->pupil->omits_moves)
        return;
    fputs("move to ", desk->out);
    desk_print_point(desk, cell);
    fputs("\n", desk->out);
}

static bool keeps_plan(const Desk *desk, const Point *plan, size_t step, size_t count) {
    const ReplanRule rule = desk->pupil->replan_rule;
    for (size_t i = step; rule == AT_BLOCKED_PLAN && i < count; i++) {
        if (desk->knows[plan[i].y][plan[i].x])
            return false;
    }
    /* With a weight, a plan that is made anew at every move need lead nowhere. */
    return step == 1 || rule != AT_EVERY_MOVE || desk->pupil->weight > 1;
}

static void walk(Desk *desk, Trail *trail, const Point *plan, size_t count) {
    const Bug bug = desk->pupil->bug;
    for (size_t step = 1; step < count && keeps_plan(desk, plan, step, count); step++) {
        const Point next = plan[step];
        if (grid_blocked(&desk->map->walls, next) && bug != BUG_WALKS_INTO_WALLS) {
            desk->knows[next.y][next.x] = true;
            return;
        }
        if (bug == BUG_WANDERS && step == 3) {
            move_to(desk, trail, plan[1]);
            move_to(desk, trail, plan[2]);
        }
        if (bug != BUG_JUMPS || step != 2 || count == 3)
            move_to(desk, trail, next);
    }
}

/* Leaves the trail empty if the agent gives up. */
static void travel(Desk *desk, Trail *trail) {
    const Pupil *pupil = desk->pupil;
    const Point goal = desk->map->goal;
    const bool backward = pupil->algorithm == PUPIL_BACKWARD;
    Point plan[PUPIL_NODES], agent = desk->map->start;
    trail->cells[trail->count++] = agent;
    if (pupil->look_rule == LOOKS_FIRST)
        look(desk, agent);
    for (int searches = 0; !point_equal(agent, goal); searches++) {
        const size_t count =
            desk_search(desk, backward ? goal : agent, backward ? agent : goal, plan);
        if (count == 0 || searches == MOST_SEARCHES || trail->count > MOST_MOVES) {
            trail->count = 0;
            return;
        }
        if (!backward)
            reverse(plan, count);
        if (pupil->look_rule == LOOKS_AFTER_SEARCH)
            look(desk, agent);
        walk(desk, trail, plan, count);
        agent = trail->cells[trail->count - 1];
    }
}

static void print_ending(const Desk *desk, Trail *trail) {
    const Pupil *pupil = desk->pupil;
    if (trail->count == 0 || pupil->bug == BUG_DENIES_PATH) {
        fputs(pupil->ending != ENDS_SILENTLY ? "I cannot reach the target.\n" : "", desk->out);
    } else if (pupil->ending != ENDS_SILENTLY) {
        if (pupil->ending == ENDS_IN_REVERSED_PATH)
            reverse(trail->cells, trail->count);
        fputs("Path found: ", desk->out);
        for (size_t i = 0; i < trail->count; i++) {
            desk_print_point(desk, trail->cells[i]);
            fputs(i + 1 < trail->count ? " -> " : "\n", desk->out);
        }
    }
    if (pupil->chatters)
        fputs("Nodes expanded: 12, 3.5 ms\nMoves: 3\nStart (1, 1)\nGoal (2, 2)\n", desk->out);
}

char *pupil_run(const Pupil *pupil, const Map *map) {
    char *text = NULL;
    size_t size = 0;
    Desk *desk = calloc(1, sizeof *desk);
    Trail *trail = calloc(1, sizeof *trail);
    FILE *out = open_memstream(&text, &size);
    if (desk == NULL || trail == NULL || out == NULL)
        abort();
    desk->pupil = pupil;
    desk->map = map;
    desk->out = out;
    desk->random = (Random){pupil->seed};
    desk->least_price = map_price_range(map).least_step;
    if (pupil->chatters)
        fputs("Loading 2 maps...\n0 1 0\n1 0 0\n", out);
    if (pupil_in_fog(pupil)) {
        travel(desk, trail);
    } else {
        trail->count = desk_search(desk, map->start, map->goal, trail->cells);
        reverse(trail->cells, trail->count);
    }
    print_ending(desk, trail);
    fclose(out);
    free(trail);
    free(desk);
    return text;
}

void diagnose_text(const Map *map, const char *spec, const char *output, Diagnosis *diagnosis) {
    char *copy = strdup(output[0] != '\0' ? output : "\n");
    FILE *in = copy != NULL ? fmemopen(copy, strlen(copy), "r") : NULL;
    TraceFile *trace = in != NULL ? trace_for_map(in, "t", map) : NULL;
    TraceClaim claim = {0};
    Error refusal;
    ck_assert_msg(spec_parse_claim(spec, &claim.spec, &refusal), "%s", refusal.text);
    Error error;
    if (trace == NULL || !diagnose(map, &claim, trace, diagnosis, &error))
        abort();
    trace_close(trace);
    fclose(in);
    free(copy);
}
