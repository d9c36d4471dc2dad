/* The ways by which a program may have reached a node.
 *
 * The shadow holds one way to each open node, but a right program may hold another that is just as
 * short. Every way comes from a neighbour that has been expanded, so the others are found by going
 * over those neighbours again, and keeping the ways whose g is in the range that is wanted. */
#include "judge/trace/follow/ways.h"

#include <assert.h>

/* What is being looked for, and what has been found. */
typedef struct {
    const Shadow *shadow;
    Point at;
    const Point *named;
    Cost least, most; /* of the g that is wanted */
    bool with_liberties;
    Ways *found;
} WaySearch;

static bool is_in_range(const WaySearch *search, Way way) {
    return way.g >= search->least && way.g - way.slack <= search->most;
}

/* Keeps a way if it is wanted. Of two with the same parent, one that needs no liberty is kept. */
static void add_way(WaySearch *search, Way way, Liberty needs) {
    const bool may_take =
        needs == LIBERTY_NONE || (search->with_liberties && search->shadow->policy->allows[needs]);
    if (!may_take || !is_in_range(search, way))
        return;
    way.needs = needs;
    Ways *ways = search->found;
    for (size_t i = 0; i < ways->count; i++) {
        if (point_equal(ways->list[i].parent, way.parent)) {
            if (ways->list[i].needs != LIBERTY_NONE && needs == LIBERTY_NONE)
                ways->list[i] = way;
            return;
        }
    }
    assert(ways->count < COUNT_OF(ways->list));
    ways->list[ways->count++] = way;
}

/* The liberty that would explain passing from one place to another although walls forbid it. */
static Liberty liberty_to_pass(const Shadow *shadow, Point from, Point to, Liberty usual) {
    const bool by_border =
        shadow->policy->allows[LIBERTY_BORDER] && shadow_along_border(shadow, from, to);
    return by_border ? LIBERTY_BORDER : usual;
}

/* Theta* takes path 2, straight from the neighbour's parent, just if that line is clear. Otherwise
 * it takes path 1, the step from the neighbour. */
static void add_theta_ways(WaySearch *search, Way path_1, Liberty step_needs) {
    const Shadow *shadow = search->shadow;
    Point parents[MOST_PARENTS];
    const size_t count = shadow_parents(shadow, path_1.parent, parents);
    for (size_t i = 0; i < count; i++) {
        const Way path_2 = shadow_way_by_sight(shadow, parents[i], search->at);
        if (point_equal(parents[i], search->at) ||
            (!is_in_range(search, path_1) && !is_in_range(search, path_2)))
            continue;
        if (!shadow_sees(shadow, parents[i], search->at)) {
            add_way(search, path_1, step_needs);
            add_way(search, path_2, liberty_to_pass(shadow, parents[i], search->at, LIBERTY_SIGHT));
            continue;
        }
        add_way(search, path_2, step_needs);
        /* If the three vertices are in a row, both paths are as long, and rounding may favour
         * path 1. That is believed only where its parent is printed, or sight may fail. */
        const bool in_a_row = path_1.g <= path_2.g + shadow_tolerance(shadow, path_2.g);
        const bool is_named = search->named != NULL && point_equal(*search->named, path_1.parent);
        const bool is_believed = is_named || shadow->policy->allows[LIBERTY_SIGHT];
        add_way(search, path_1, in_a_row && is_believed ? step_needs : LIBERTY_SIGHT);
    }
}

/* Adds the ways that one expanded neighbour has offered. */
static void add_ways_from(WaySearch *search, Point from) {
    const Shadow *shadow = search->shadow;
    const Policy *policy = shadow->policy;
    const Rules *rules = &policy->rules;
    const Direction move = direction_toward(from, search->at);
    if ((is_diagonal(move) && !rules_have_diagonals(rules)) ||
        shadow_lacks_step(shadow, from, search->at))
        return;
    const bool is_legal =
        (rules->world->moves(rules, shadow->walls, from) & move_if(true, move)) != 0 ||
        (policy->hugs_border && shadow_along_border(shadow, from, search->at));
    const Liberty needs =
        is_legal ? LIBERTY_NONE : liberty_to_pass(shadow, from, search->at, LIBERTY_CROSS);
    if (!is_legal && !policy->allows[needs])
        return;
    const Successor step = {search->at, rules_step_cost(rules, from, move)};
    const Way way = shadow_way_by_step(shadow, from, step);
    if (policy->method.shortcuts)
        add_theta_ways(search, way, needs);
    else
        add_way(search, way, needs);
}

static void add_ways_from_neighbours(WaySearch *search) {
    for (int i = 0; i < DIRECTION_COUNT; i++) {
        const Point from = point_step(search->at, (Direction)i);
        if (shadow_was_expanded(search->shadow, from))
            add_ways_from(search, from);
    }
}

static void keep_shortest(Ways *ways) {
    Cost shortest = COST_INFINITE;
    for (size_t i = 0; i < ways->count; i++) {
        if (ways->list[i].g < shortest)
            shortest = ways->list[i].g;
    }
    size_t kept = 0;
    for (size_t i = 0; i < ways->count; i++) {
        if (ways->list[i].g == shortest)
            ways->list[kept++] = ways->list[i];
    }
    ways->count = kept;
}

/* Most lines agree with the way that the shadow holds, and need no search for others. Only Theta*
 * makes it matter which of two equal ways was taken. */
static bool held_way_will_do(const Shadow *shadow, Point at, Way held, const Point *named) {
    if (point_equal(at, shadow->root))
        return true;
    if (named != NULL)
        return point_equal(*named, held.parent);
    return !shadow->policy->method.shortcuts;
}

void ways_by_the_rules(const Shadow *shadow, Point at, const Point *named, Ways *ways) {
    const Policy *policy = shadow->policy;
    const ShadowNode *node = shadow_node(shadow, at);
    WaySearch search = {
        .shadow = shadow, .at = at, .named = named, .most = COST_INFINITE, .found = ways};
    ways->count = 0;
    if (node == NULL) {
        /* A wall that the program turns out not to know was open all along, like any other cell. */
        if (shadow_doubts(shadow, at))
            add_ways_from_neighbours(&search);
        if (policy->update == UPDATE_IF_BETTER)
            keep_shortest(ways);
        return;
    }
    if (node->state == NODE_OPEN)
        ways->list[ways->count++] = shadow_way_held(shadow, node);
    if (!policy_keeps_any_way(policy)) {
        if (ways->count == 1 && held_way_will_do(shadow, at, ways->list[0], named))
            return;
        /* A longer way than the one held is not wanted. A shorter one is, unless the policy or a
         * lost way says that the program has none. */
        search.most = node->g + shadow_tolerance(shadow, node->g);
        if (policy->update != UPDATE_IF_BETTER || node->has_lost_a_way)
            search.least = node->g - shadow_tolerance(shadow, node->g);
    } else if (named == NULL && !policy->g_matters) {
        return; /* nothing that was printed could tell the ways apart */
    }
    add_ways_from_neighbours(&search);
}

void ways_conceivable(const Shadow *shadow, Point at, Ways *ways) {
    ways->count = 0;
    WaySearch search = {
        .shadow = shadow, .at = at, .most = COST_INFINITE, .with_liberties = true, .found = ways};
    add_ways_from_neighbours(&search);
}
