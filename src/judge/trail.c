/* Whether an honest agent could have walked a trail.
 *
 * An honest trail can be cut into stretches, each the beginning of a shortest path by the walls
 * seen when it began. A stretch of n moves is such a beginning exactly if it ends n moves nearer
 * to the goal, by those walls. So its end can be found by bisection, with a few searches instead
 * of one for each move. */
#include "judge/trail.h"

#include "judge/trace/follow/shadow.h"

#include <assert.h>

/* An agent that sees diagonally may see a wall on its plan, and still follow the plan until the
 * wall is next. It is allowed to do so for this many moves. */
enum { OLDEST_PLAN = 32 };

/* After this many expansions, a second or two, the trail is left unjudged. A long walk in a large
 * maze would take hours. */
enum { MOST_WORK = 12000000 };

/* Time 0 is before the agent's first look, and at time t it has looked around from cells[t - 1]. */
typedef struct {
    Point wall;
    size_t time; /* at which it was first seen */
} Sighting;

/* A trail, and what its agent knew at some time. The sightings are in the order of their times, and
 * `belief` holds the walls known from the outset and those of the first `believed` sightings. */
typedef struct {
    const Map *map;
    Point goal;
    Point *cells;
    size_t cell_count, cell_capacity;
    Sighting *sightings;
    size_t sighting_count, sighting_capacity, believed;
    Grid belief;
    Shadow search;
    uint64_t work; /* expansions */
    bool out_of_memory;
} Walk;

/* What an agent knows at first, and how it learns more. */
typedef struct {
    Moves view;        /* the neighbours that it sees after each move */
    Moves at_start;    /* the neighbours that it learns before its first move */
    const Grid *known; /* may be NULL, or have no words, if it knows no wall */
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

/* Lists every cell of the trail, which may give only the ends of a run of equal moves. */
static bool spell_out(Walk *walk, const Path *trail) {
    Point at = nearest_point(trail->spots[0]);
    if (!add_cell(walk, at))
        return false;
    for (size_t i = 1; i < trail->count; i++) {
        const Point end = nearest_point(trail->spots[i]);
        while (!point_equal(at, end)) {
            at = point_toward(at, end);
            if (!add_cell(walk, at))
                return false;
        }
    }
    return true;
}

/* Notes a sighting of the cell, if it is a wall that the agent did not know. */
static void sight(Walk *walk, Point cell, size_t time) {
    if (!grid_blocked(&walk->map->walls, cell) || grid_blocked(&walk->belief, cell))
        return;
    Sighting *sightings = memory_grow(NULL, walk->sightings, &walk->sighting_capacity,
                                      walk->sighting_count + 1, sizeof *sightings);
    if (sightings == NULL) {
        walk->out_of_memory = true;
        return;
    }
    walk->sightings = sightings;
    sightings[walk->sighting_count++] = (Sighting){cell, time};
    grid_set(&walk->belief, cell, true);
}

/* Lists the sightings of an agent with these senses, and leaves the belief as it is at the end of
 * the trail. */
static void look_along(Walk *walk, Senses senses) {
    if (senses.known != NULL && senses.known->words != NULL)
        grid_assign(&walk->belief, senses.known);
    else
        grid_fill(&walk->belief, false);
    walk->sighting_count = 0;
    for (size_t i = 0; i < walk->cell_count; i++) {
        const Moves seen = i == 0 ? senses.at_start : senses.view;
        for (Direction way = EAST; way <= NORTH_EAST; way++) {
            if ((seen & move_if(true, way)) != 0)
                sight(walk, point_step(walk->cells[i], way), i + 1);
        }
    }
    walk->believed = walk->sighting_count;
}

/* Winds the belief back or forward, to what the agent knew at a time. */
static void believe_at(Walk *walk, size_t time) {
    const Sighting *sightings = walk->sightings;
    assert(walk->believed <= walk->sighting_count);
    while (walk->believed > 0 && sightings[walk->believed - 1].time > time) {
        walk->believed--;
        grid_set(&walk->belief, sightings[walk->believed].wall, false);
    }
    while (walk->believed < walk->sighting_count && sightings[walk->believed].time <= time) {
        grid_set(&walk->belief, sightings[walk->believed].wall, true);
        walk->believed++;
    }
}

/* Returns the distance to the goal by the walls believed, or COST_INFINITE if over `limit`. */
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

/* Returns how many moves of the trail are explained with the help of a plan made at this time. The
 * first `reached` are explained already. */
static size_t follow_plan(Walk *walk, size_t time, size_t reached) {
    const size_t first = time > 0 ? time - 1 : 0;
    assert(first <= reached);
    believe_at(walk, time);
    const Cost length = distance_from(walk, walk->cells[first], COST_INFINITE);
    if (length >= COST_INFINITE)
        return reached;

    /* The stride doubles until it overshoots the end of the stretch, and then halves to find it. */
    size_t stride = 1;
    while (begins_plan(walk, first, reached + stride, length)) {
        reached += stride;
        stride *= 2;
    }
    for (stride /= 2; stride > 0; stride /= 2) {
        if (begins_plan(walk, first, reached + stride, length))
            reached += stride;
    }
    return reached;
}

/* Explains more moves by the newest plan that can. Returns `reached` again if none can. */
static size_t follow_some_plan(Walk *walk, Senses senses, size_t reached) {
    const size_t now = reached + 1;
    const size_t oldest = senses.view == ALL_MOVES ? OLDEST_PLAN : 0;
    for (size_t age = 0; age <= oldest && age <= now; age++) {
        const size_t further = follow_plan(walk, now - age, reached);
        if (further > reached)
            return further;
    }
    return reached;
}

/* Returns how many of the trail's moves an honest agent with these senses could have made. */
static size_t honest_moves(Walk *walk, Senses senses) {
    look_along(walk, senses);
    size_t reached = 0;
    while (reached + 1 < walk->cell_count && walk->work < MOST_WORK) {
        const size_t further = follow_some_plan(walk, senses, reached);
        if (further == reached)
            break;
        reached = further;
    }
    return reached;
}

/* Describes the move that follows the honest ones, and finds the best that could have been made
 * instead. */
static void blame_move(Walk *walk, Senses senses, size_t moves, TrailVerdict *verdict) {
    assert(moves + 1 < walk->cell_count);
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

/* The senses that explain the most moves, of those tried so far. */
typedef struct {
    Senses senses;
    size_t moves;
} SensesFit;

static void try_senses(Walk *walk, Senses senses, SensesFit *best) {
    if (best->moves + 1 == walk->cell_count)
        return; /* the whole trail is explained */
    const size_t moves = honest_moves(walk, senses);
    if (moves > best->moves)
        *best = (SensesFit){senses, moves};
}

/* Tries an agent that looks around at its start, and then those that look only after a move. Such a
 * one knows the walls there that it ran into, which may be any set of them. */
static void try_first_looks(Walk *walk, Moves view, const Grid *known, SensesFit *best) {
    try_senses(walk, (Senses){view, view, known}, best);
    const Moves beside = walls_beside(&walk->map->walls, walk->cells[0]);
    for (int set = STRAIGHT_MOVES; set >= 0; set--) {
        const Moves bumped = (Moves)set;
        const bool are_all_walls = (bumped & beside) == bumped;
        if (are_all_walls)
            try_senses(walk, (Senses){view, bumped, known}, best);
    }
}

/* Finds the conventions under which most of the trail is honest. One of them is to take the map's
 * known walls for unseen. */
static SensesFit fit_senses(Walk *walk, Senses usual) {
    SensesFit best = {usual, 0};
    try_first_looks(walk, usual.view, usual.known, &best);
    if (usual.known->words != NULL)
        try_first_looks(walk, usual.view, NULL, &best);
    return best;
}

/* A dishonest trail is put down to hidden walls if an agent that saw more could have walked it. */
static void name_cause(Walk *walk, TrailVerdict *verdict) {
    const size_t moves = walk->cell_count - 1;
    const Senses knows_all = {.known = &walk->map->walls};
    const Senses sees_diagonals = {ALL_MOVES, ALL_MOVES, &walk->map->known};
    walk->work = 0;
    if (honest_moves(walk, knows_all) == moves) {
        verdict->cause = CAUSE_SEES_HIDDEN_WALLS;
    } else if (honest_moves(walk, sees_diagonals) == moves) {
        verdict->cause = CAUSE_SEES_HIDDEN_WALLS;
        verdict->sees_diagonals = true;
    } else {
        verdict->cause = CAUSE_NOT_SHORTEST;
    }
}

static void judge_walk(Walk *walk, const Spec *spec, TrailVerdict *verdict) {
    const Map *map = walk->map;
    const Moves view = spec->sense == SENSE_8 ? ALL_MOVES : STRAIGHT_MOVES;
    const size_t moves = walk->cell_count - 1;
    const Senses usual = {view, view, &map->known};
    look_along(walk, usual);
    verdict->is_stuck = distance_from(walk, walk->cells[moves], COST_INFINITE) == COST_INFINITE;
    if (method_of(spec, map).promise == PROMISE_NONE || spec->weight > 1 ||
        spec->sense == SENSE_BUMP)
        return;

    walk->work = 0;
    const SensesFit fit = fit_senses(walk, usual);
    verdict->judged = fit.moves == moves || walk->work < MOST_WORK;
    if (verdict->judged && fit.moves < moves) {
        name_cause(walk, verdict);
        blame_move(walk, fit.senses, fit.moves, verdict);
    }
}

bool trail_judge(const Map *map, const Spec *spec, const Path *trail, TrailVerdict *verdict) {
    assert(trail->count > 0);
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
