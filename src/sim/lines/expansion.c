/* The lines of pseudocode for the neighbours of one expansion. */
#include "sim/lines/expansion.h"

#include <assert.h>

/* The orders in which the plain searches try their neighbours. */
static const Direction CLOCKWISE[] = {EAST,       SOUTH,      WEST,       NORTH,
                                      SOUTH_EAST, SOUTH_WEST, NORTH_WEST, NORTH_EAST};
static const Direction ON_CELLS[] = {NORTH,      SOUTH,      EAST,       WEST,
                                     NORTH_EAST, NORTH_WEST, SOUTH_EAST, SOUTH_WEST};

typedef struct {
    Script *script;
    LineStep *now;
    const Spec *spec;
    Rules rules;
    const Node *change; /* what the search made of this neighbour; NULL if it left it alone */
} NeighbourTelling;

/* The three lines that give a neighbour a new way. */
typedef struct {
    CodeRole set_g, set_parent, insert;
} NewWayLines;

static const NewWayLines THROUGH_S = {CODE_SET_G, CODE_SET_PARENT, CODE_INSERT};
static const NewWayLines FROM_P = {CODE_PATH_2_SET_G, CODE_PATH_2_SET_PARENT, CODE_PATH_2_INSERT};

void seen_expansion_begin(SeenExpansion *seen, const Run *run, const Node *s) {
    seen->s = *s;
    seen->parent = s->has_parent ? run_node(run, s->parent) : *s;
    seen->change_count = 0;
    for (Direction move = EAST; move <= NORTH_EAST; move++)
        seen->before[move] = run_node(run, point_step(s->at, move));
}

void seen_expansion_add(SeenExpansion *seen, const Node *changed) {
    assert(seen->change_count < DIRECTION_COUNT);
    seen->changes[seen->change_count++] = *changed;
}

static bool has_line(const NeighbourTelling *telling, CodeRole role) {
    CodeLine line;
    return pseudocode_find(telling->spec, role, &line);
}

static void tell(const NeighbourTelling *telling, CodeRole role, bool holds) {
    script_add(telling->script, telling->now, role, holds);
}

/* Tells the last line for a neighbour. */
static void settle(const NeighbourTelling *telling, CodeRole role, bool holds, Fate fate) {
    telling->now->fate = fate;
    tell(telling, role, holds);
}

static void tell_assignment(const NeighbourTelling *telling, NewWayLines lines) {
    LineStep *now = telling->now;
    const Node *change = telling->change;
    assert(change != NULL);
    now->n.g = change->g;
    tell(telling, lines.set_g, true);
    now->n.parent = change->parent;
    now->n.has_parent = true;
    now->n.via = change->via;
    tell(telling, lines.set_parent, true);
    now->n = *change;
    if (now->old.state == NODE_UNTOUCHED) {
        now->counts.generated++;
        settle(telling, lines.insert, true, FATE_NEW);
    } else {
        settle(telling, lines.insert, true,
               has_line(telling, CODE_COMPARE) ? FATE_IMPROVED : FATE_PUSHED_AGAIN);
    }
}

static Fate unchanged(const Node *n) {
    return n->state == NODE_CLOSED ? FATE_CLOSED : FATE_NO_BETTER;
}

static void tell_way_through_s(const NeighbourTelling *telling) {
    if (telling->change == NULL) {
        settle(telling, CODE_COMPARE, false, unchanged(&telling->now->n));
        return;
    }
    if (has_line(telling, CODE_COMPARE))
        tell(telling, CODE_COMPARE, true);
    tell_assignment(telling, THROUGH_S);
}

/* As in theta.c, the line of sight is looked along only if path 2 would lower g. */
static void tell_both_paths(const NeighbourTelling *telling) {
    LineStep *now = telling->now;
    if (telling->change == NULL && now->path_2 + cost_length(COST_TOLERANCE) >= now->n.g) {
        settle(telling, CODE_SIGHT, false, unchanged(&now->n));
        return;
    }
    now->has_looked = true;
    now->barrier = sight_walk(&telling->rules, now->p.at, now->n.at, NULL, NULL);
    now->counts.sight_checks++;
    const bool sees = telling->change != NULL && telling->change->via == VIA_PATH_2;
    tell(telling, CODE_SIGHT, sees);
    if (sees) {
        tell(telling, CODE_PATH_2_COMPARE, true);
        tell_assignment(telling, FROM_P);
    } else {
        tell_way_through_s(telling);
    }
}

/* Tells a line that skips the neighbours in some state. Returns true if it skips this one. */
static bool tell_skip(const NeighbourTelling *telling, CodeRole role, NodeState state, Fate fate) {
    if (!has_line(telling, role))
        return false;
    const bool skips = telling->now->n.state == state;
    assert(!skips || telling->change == NULL);
    settle(telling, role, skips, skips ? fate : FATE_PENDING);
    return skips;
}

static void tell_successor(const NeighbourTelling *telling) {
    tell(telling, CODE_EACH_NEIGHBOUR, true);
    if (tell_skip(telling, CODE_SKIP_CLOSED, NODE_CLOSED, FATE_CLOSED) ||
        tell_skip(telling, CODE_SKIP_OPEN, NODE_OPEN, FATE_WAITING))
        return;
    if (has_line(telling, CODE_FIRST_MET))
        tell(telling, CODE_FIRST_MET, telling->now->n.state == NODE_UNTOUCHED);
    if (has_line(telling, CODE_UPDATE))
        tell(telling, CODE_UPDATE, true);
    if (has_line(telling, CODE_SIGHT))
        tell_both_paths(telling);
    else
        tell_way_through_s(telling);
}

static void tell_barred(const NeighbourTelling *telling, const Run *run) {
    LineStep *now = telling->now;
    Fate fate = FATE_WALL;
    if (telling->rules.world->on_vertices)
        now->barrier = sight_walk(&telling->rules, now->s.at, now->n.at, NULL, NULL);
    else if (!run_node_is_wall(run, now->n.at))
        fate = FATE_CORNER;
    now->has_looked = telling->rules.world->on_vertices;
    settle(telling, CODE_EACH_NEIGHBOUR, false, fate);
}

/* Sets the values with which the lines for one neighbour begin. */
static void turn_to(const NeighbourTelling *telling, const SeenExpansion *seen, Direction move) {
    LineStep *now = telling->now;
    now->has_n = true;
    now->n = now->old = seen->before[move];
    now->fate = FATE_PENDING;
    now->has_looked = false;
    now->barrier = (Barrier){.kind = BARRIER_NONE};
    now->p = seen->parent;
    now->path_1 = now->s.g + cost_length(rules_step_cost(&telling->rules, now->s.at, move));
    now->path_2 = now->p.g + cost_length(distance(EUCLID, now->p.at, now->n.at));
}

void script_add_neighbours(Script *script, LineStep *now, const Run *run,
                           const SeenExpansion *seen) {
    NeighbourTelling telling = {script, now, run_spec(run), spec_rules(run_spec(run), run_map(run)),
                                NULL};
    const World *world = run_world(run);
    const Grid *walls = run_known_walls(run);
    const Direction *order = world == &cells_world ? ON_CELLS : CLOCKWISE;
    const bool has_diagonals = world->on_vertices || rules_have_diagonals(&telling.rules);
    const Moves legal = world->moves(&telling.rules, walls, seen->s.at);
    size_t told = 0; /* of the changes */
    for (size_t i = 0; i < DIRECTION_COUNT; i++) {
        const Point n = point_step(seen->s.at, order[i]);
        if (!world_has_node(world, walls, n) || (is_diagonal(order[i]) && !has_diagonals))
            continue;
        turn_to(&telling, seen, order[i]);
        const bool changes = told < seen->change_count && point_equal(seen->changes[told].at, n);
        telling.change = changes ? &seen->changes[told++] : NULL;
        if ((legal & move_if(true, order[i])) != 0)
            tell_successor(&telling);
        else
            tell_barred(&telling, run);
    }
    assert(told == seen->change_count);
    now->has_n = now->has_looked = false;
    now->fate = FATE_PENDING;
}
