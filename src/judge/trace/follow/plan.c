/* The plans that a finished search allows, and where they may have taken the agent. */
#include "judge/trace/follow/plan.h"

/* Whether `parent` could be the parent of its neighbour `child`. */
static bool leads(const Shadow *shadow, Point parent, Point child) {
    const ShadowNode *to = shadow_node(shadow, child);
    return to != NULL && shadow_was_expanded(shadow, parent) &&
           shadow_node(shadow, parent)->g < to->g;
}

static void mark(Follower *follower, Point cell, Path *marked) {
    ShadowNode *node = shadow_node(&follower->shadow, cell);
    if (node != NULL && !node->on_plan) {
        node->on_plan = true;
        follower_append(follower, marked, cell);
    }
}

/* Goes breadth first from the cells already marked toward the root, by every parent that is not in
 * `avoid`, and marks and lists what it passes. `avoid` may be NULL. */
static void mark_toward_root(Follower *follower, const Grid *avoid, Path *marked) {
    for (size_t i = 0; i < marked->count; i++) {
        const Point child = nearest_point(marked->spots[i]);
        for (Direction move = EAST; move <= NORTH; move++) {
            const Point parent = point_step(child, move);
            if (leads(&follower->shadow, parent, child) &&
                (avoid == NULL || !grid_blocked(avoid, parent)))
                mark(follower, parent, marked);
        }
    }
}

static void unmark(const Shadow *shadow, const Path *marked) {
    for (size_t i = 0; i < marked->count; i++)
        shadow_node(shadow, nearest_point(marked->spots[i]))->on_plan = false;
}

bool plan_allows(Follower *follower, Point next) {
    const Shadow *shadow = &follower->shadow;
    if (follower->stage != STAGE_FOUND)
        return false;
    if (follower->policy.backward)
        return leads(shadow, next, follower->agent);
    if (!follower->has_marked_plans) {
        Path marked = {0};
        mark(follower, shadow->target, &marked);
        mark_toward_root(follower, NULL, &marked);
        path_free(&marked);
        follower->has_marked_plans = true;
    }
    return leads(shadow, follower->agent, next) && shadow_node(shadow, next)->on_plan;
}

static Cost g_at(const Shadow *shadow, Spot cell) {
    return shadow_node(shadow, nearest_point(cell))->g;
}

/* The cells are those of all the ways that the agent may have walked, in order of g. It surely
 * stood on each that is alone at its distance from the root, if its plans are shortest ones. */
static void look_along(Follower *follower, const Path *cells) {
    const Shadow *shadow = &follower->shadow;
    for (size_t i = 0; i < cells->count; i++) {
        const Cost g = g_at(shadow, cells->spots[i]);
        const bool is_alone = (i == 0 || g_at(shadow, cells->spots[i - 1]) != g) &&
                              (i + 1 == cells->count || g_at(shadow, cells->spots[i + 1]) != g);
        const bool stood_there = is_alone && follower->policy.spec.weight <= 1;
        if (g > 0)
            follower_look(follower, nearest_point(cells->spots[i]),
                          stood_there ? LEARNS_SURELY : LEARNS_PERHAPS);
    }
}

bool plan_walk_to(Follower *follower, Point end) {
    const Shadow *shadow = &follower->shadow;
    const Grid *walls = &follower->map->walls;
    if (follower->stage != STAGE_FOUND || grid_blocked(walls, end))
        return false;
    Path marked = {0};
    mark(follower, end, &marked);
    mark_toward_root(follower, walls, &marked);
    const bool joins = shadow_node(shadow, shadow->root)->on_plan;
    if (joins)
        look_along(follower, &marked);
    unmark(shadow, &marked);
    path_free(&marked);
    return joins;
}

bool whereabouts_walk_on(Follower *follower) {
    Path *whereabouts = &follower->whereabouts;
    Path marked = {0};
    if (!follower->is_lost)
        mark(follower, follower->agent, &marked);
    for (size_t i = 0; i < whereabouts->count; i++)
        mark(follower, nearest_point(whereabouts->spots[i]), &marked);
    mark_toward_root(follower, &follower->map->walls, &marked);
    bool may_have_arrived = false;
    whereabouts->count = 0;
    for (size_t i = 0; i < marked.count; i++) {
        const Point cell = nearest_point(marked.spots[i]);
        if (point_equal(cell, follower->goal))
            may_have_arrived = true;
        else
            follower_append(follower, whereabouts, cell);
    }
    path_free(&marked);
    return may_have_arrived;
}

bool whereabouts_narrow(Follower *follower, Point at, PrintedValue h) {
    const Shadow *shadow = &follower->shadow;
    Path *whereabouts = &follower->whereabouts;
    if (!h.is_given)
        return true;
    size_t kept = 0;
    for (size_t i = 0; i < whereabouts->count; i++) {
        const Spot cell = whereabouts->spots[i];
        if (printed_h_agrees(shadow, h, distance(shadow->metric, at, nearest_point(cell))))
            whereabouts->spots[kept++] = cell;
    }
    if (kept > 0)
        whereabouts->count = kept;
    return kept > 0;
}

bool whereabouts_are_reached(const Follower *follower) {
    const Path *whereabouts = &follower->whereabouts;
    for (size_t i = 0; i < whereabouts->count; i++) {
        if (shadow_node(&follower->shadow, nearest_point(whereabouts->spots[i])) != NULL)
            return true;
    }
    return false;
}
