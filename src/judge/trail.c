/* An agent's trail alone.
 *
 * An honest trail can be cut into stretches, each the beginning of a shortest path by the walls
 * seen when it began. A stretch is one just if it lowers that distance by its own length, so its
 * end is found by bisection, with a few searches and not one a move. */
#include "judge/trail.h"

#include "judge/trace/follow/shadow.h"

/* A plan outlives the sight of a wall on it only if that was seen diagonally, and seldom long. */
enum { OLDEST_PLAN = 32 };

/* Expansions: a second or two. A long walk in a large maze would take hours. */
enum { MOST_WORK = 12000000 };

typedef struct {
    Point wall;
    size_t time; /* the moves made before it was seen, plus 1 */
} Sighting;

typedef struct {
    const Map *map;
    Point goal;
    Point *cells;
    size_t cell_count, cell_capacity;
    Sighting *sightings;
    size_t sighting_count, sighting_capacity, believed;
    Grid belief;
    Shadow search;
    uint64_t work;
    bool out_of_memory;
} Walk;

/* What an agent knows at first, and how it learns more. */
typedef struct {
    Moves view;
    Moves at_start; /* the neighbours that it learns before its first move */
    const Grid *known;
} Senses;

static bool add_cell(Walk *walk, Point cell) {
    Point *cells =
        memory_grow(NULL, walk->cells, &walk->cell_capacity, walk->cell_count + 1, sizeof cell);
    if (cells == NULL)
        return false;
    walk->cells = cells;
    cells[walk->cell_count++] = cell;
    return true;
}

static bool spell_out(Walk *walk, const Path *trail) {
    Point at = nearest_point(trail->spots[0]);
    bool ok = add_cell(walk, at);
    for (size_t i = 1; ok && i < trail->count; i++) {
        for (const Point end = nearest_point(trail->spots[i]); ok && !point_equal(at, end);)
            ok = add_cell(walk, at = point_toward(at, end));
    }
    return ok;
}

static void sight(Walk *walk, Point cell, size_t time) {
    if (!grid_blocked(&walk->map->walls, cell) || grid_blocked(&walk->belief, cell))
        return;
    Sighting *sightings = memory_grow(NULL, walk->sightings, &walk->sighting_capacity,
                                      walk->sighting_count + 1, sizeof *sightings);
    walk->out_of_memory |= sightings == NULL;
    if (sightings == NULL)
        return;
    walk->sightings = sightings;
    sightings[walk->sighting_count++] = (Sighting){cell, time};
    grid_set(&walk->belief, cell, true);
}

/* Leaves the belief as it is at the end of the trail. */
static void look_along(Walk *walk, Senses senses) {
    if (senses.known != NULL && senses.known->words != NULL)
        grid_assign(&walk->belief, senses.known);
    else
        grid_fill(&walk->belief, false);
    walk->sighting_count = 0;
    for (size_t i = 0; i < walk->cell_count; i++) {
        for (Moves ways = i == 0 ? senses.at_start : senses.view; ways != 0; ways &= ways - 1)
            sight(walk, point_step(walk->cells[i], first_move(ways)), i + 1);
    }
    walk->believed = walk->sighting_count;
}

static void believe_at(Walk *walk, size_t time) {
    const Sighting *sightings = walk->sightings;
    while (walk->believed > 0 && sightings[walk->believed - 1].time > time)
        grid_set(&walk->belief, sightings[--walk->believed].wall, false);
    while (walk->believed < walk->sighting_count && sightings[walk->believed].time <= time)
        grid_set(&walk->belief, sightings[walk->believed++].wall, true);
}

static Cost distance_from(Walk *walk, Point from, Cost limit) {
    shadow_begin(&walk->search, from, walk->goal, walk->goal);
    const Cost length = shadow_solve(&walk->search, limit);
    walk->work += walk->search.expansions;
    return length;
}

/* Whether the cells from `first` to `last` begin a path of this length to the goal. */
static bool begins_plan(Walk *walk, size_t first, size_t last, Cost length) {
    const Cost rest = length - (Cost)(last - first) * COST_STRAIGHT;
    return last < walk->cell_count && distance_from(walk, walk->cells[last], rest) == rest;
}

/* How far a plan made at this time explains the trail, which is explained up to `reached`. */
static size_t follow_plan(Walk *walk, size_t time, size_t reached) {
    const size_t first = time > 0 ? time - 1 : 0;
    believe_at(walk, time);
    const Cost length = distance_from(walk, walk->cells[first], COST_INFINITE);
    size_t stride = 1;
    for (; length < COST_INFINITE && begins_plan(walk, first, reached + stride, length);
         stride *= 2)
        reached += stride;
    while ((stride /= 2) > 0)
        reached += begins_plan(walk, first, reached + stride, length) ? stride : 0;
    return reached;
}

/* How many of the moves such an agent could have made. */
static size_t honest_moves(Walk *walk, Senses senses) {
    look_along(walk, senses);
    size_t reached = 0;
    while (reached + 1 < walk->cell_count && walk->work < MOST_WORK) {
        const size_t before = reached, oldest = senses.view == ALL_MOVES ? OLDEST_PLAN : 0;
        for (size_t age = 0; reached == before && age <= oldest && age <= before + 1; age++)
            reached = follow_plan(walk, before + 1 - age, reached);
        if (reached == before)
            break;
    }
    return reached;
}

static void blame_move(Walk *walk, Senses senses, size_t moves, TrailVerdict *verdict) {
    look_along(walk, senses);
    believe_at(walk, moves + 1);
    verdict->move = moves + 1;
    verdict->from = verdict->better = walk->cells[moves];
    verdict->to = walk->cells[moves + 1];
    verdict->plan = 1 + cost_length(distance_from(walk, verdict->to, COST_INFINITE));
    verdict->best_plan = INFINITY;
    Successor steps[DIRECTION_COUNT];
    const size_t count =
        rules_successors(&walk->search.policy->rules, &walk->belief, verdict->from, steps);
    for (size_t i = 0; i < count; i++) {
        const double plan = 1 + cost_length(distance_from(walk, steps[i].to, COST_INFINITE));
        if (plan < verdict->best_plan) {
            verdict->best_plan = plan;
            verdict->better = steps[i].to;
        }
    }
}

static Moves walls_beside(const Grid *walls, Point cell) {
    Moves found = 0;
    for (Direction way = EAST; way <= NORTH; way++) {
        const Point next = point_step(cell, way);
        found |= move_if(grid_has_cell(walls, next) && grid_blocked(walls, next), way);
    }
    return found;
}

/* An agent that looks only after a move knows, of the walls at its start, those that it ran into.
 * And its program may take the map's known walls for unseen. `senses` becomes the best fit. */
static size_t most_honest_moves(Walk *walk, Senses *senses) {
    const Moves beside = walls_beside(&walk->map->walls, walk->cells[0]);
    const Grid *known[] = {senses->known, NULL};
    size_t most = 0;
    for (size_t i = 0; i < (known[0]->words != NULL ? 2U : 1U); i++) {
        for (Moves bumped = STRAIGHT_MOVES + 1; most + 1 < walk->cell_count; bumped--) {
            const Senses other = {senses->view, bumped > STRAIGHT_MOVES ? senses->view : bumped,
                                  known[i]};
            const size_t moves =
                bumped > STRAIGHT_MOVES || (bumped & ~beside) == 0 ? honest_moves(walk, other) : 0;
            *senses = moves > most ? other : *senses;
            most = moves > most ? moves : most;
            if (bumped == 0)
                break;
        }
    }
    return most;
}

static void judge_walk(Walk *walk, const Spec *spec, TrailVerdict *verdict) {
    const Map *map = walk->map;
    const Moves view = spec->sense == SENSE_8 ? ALL_MOVES : STRAIGHT_MOVES;
    const size_t moves = walk->cell_count - 1;
    Senses senses = {view, view, &map->known};
    look_along(walk, senses);
    verdict->is_stuck = distance_from(walk, walk->cells[moves], COST_INFINITE) == COST_INFINITE;
    verdict->judged = method_of(spec, map).promise != PROMISE_NONE && spec->weight <= 1 &&
                      spec->sense != SENSE_BUMP;
    walk->work = 0;
    const size_t honest = verdict->judged ? most_honest_moves(walk, &senses) : moves;
    verdict->judged &= honest == moves || walk->work < MOST_WORK;
    if (honest == moves || !verdict->judged)
        return;
    walk->work = 0;
    const bool sees_all = honest_moves(walk, (Senses){0, 0, &map->walls}) == moves;
    verdict->sees_diagonals =
        !sees_all && honest_moves(walk, (Senses){ALL_MOVES, ALL_MOVES, &map->known}) == moves;
    verdict->cause =
        sees_all || verdict->sees_diagonals ? CAUSE_SEES_HIDDEN_WALLS : CAUSE_NOT_SHORTEST;
    blame_move(walk, senses, honest, verdict);
}

bool trail_judge(const Map *map, const Spec *spec, const Path *trail, TrailVerdict *verdict) {
    const Spec forward = spec_default(&forward_algorithm);
    const Policy policy = policy_of(&forward, map, (Frame){0});
    const Rules rules = spec_rules(spec, map);
    Walk walk = {.map = map, .goal = rules_endpoint(&rules, map->goal)};
    *verdict = (TrailVerdict){0};
    bool ok = spell_out(&walk, trail) &&
              grid_init(&walk.belief, map->walls.width, map->walls.height, NULL) &&
              shadow_init(&walk.search, &policy, &walk.belief, NULL);
    if (ok)
        judge_walk(&walk, spec, verdict);
    ok = ok && !walk.out_of_memory && !walk.search.out_of_memory;
    shadow_free(&walk.search);
    grid_free(&walk.belief);
    memory_free(walk.cells);
    memory_free(walk.sightings);
    return ok;
}

void trail_describe(const TrailVerdict *verdict, Point from, Point to, Point better, char *text,
                    size_t size) {
    if (isfinite(verdict->best_plan))
        snprintf(text, size,
                 "move %zu goes from %d,%d to %d,%d, but by the walls seen until then the goal was "
                 "%.0f moves away by %d,%d, and %.0f that way",
                 verdict->move, from.x, from.y, to.x, to.y, verdict->best_plan, better.x, better.y,
                 verdict->plan);
    else
        snprintf(text, size,
                 "move %zu goes from %d,%d to %d,%d, though the walls seen until then showed that "
                 "there is no path",
                 verdict->move, from.x, from.y, to.x, to.y);
}
