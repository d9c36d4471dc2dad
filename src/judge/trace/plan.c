/* The plans that a finished search allows. */
#include "judge/trace/plan.h"

/* Whether `parent` could be the parent of its neighbour `child`. */
static bool leads(const Shadow *shadow, Point parent, Point child) {
    const ShadowNode *to = shadow_node(shadow, child);
    return to != NULL && shadow_was_expanded(shadow, parent) &&
           shadow_node(shadow, parent)->g + COST_STRAIGHT <= to->g;
}

/* Marks every way back from `end` that keeps off `avoid`, and lists its cells, a move at a time. */
static void mark_ways(Follower *follower, Point end, const Grid *avoid, Path *cells) {
    const Shadow *shadow = &follower->shadow;
    shadow_node(shadow, end)->on_plan = true;
    bool ok = path_add(cells, point_spot(end));
    for (size_t i = 0; ok && i < cells->count; i++) {
        const Point child = {(int32_t)cells->spots[i].x, (int32_t)cells->spots[i].y};
        for (Direction move = EAST; ok && move <= NORTH; move++) {
            const Point parent = point_step(child, move);
            if (!leads(shadow, parent, child) || shadow_node(shadow, parent)->on_plan ||
                (avoid != NULL && grid_blocked(avoid, parent)))
                continue;
            shadow_node(shadow, parent)->on_plan = true;
            ok = path_add(cells, point_spot(parent));
        }
    }
    follower->out_of_memory |= !ok;
}

bool plan_allows(Follower *follower, Point next) {
    const Shadow *shadow = &follower->shadow;
    if (!follower->found)
        return false;
    if (follower_goes_backward(follower))
        return leads(shadow, next, follower->agent);
    if (!follower->has_plan) {
        Path cells = {0};
        mark_ways(follower, shadow->target, NULL, &cells);
        path_free(&cells);
        follower->has_plan = true;
    }
    return leads(shadow, follower->agent, next) && shadow_node(shadow, next)->on_plan;
}

static Cost g_at(const Shadow *shadow, Spot cell) {
    return shadow_node(shadow, nearest_point(cell))->g;
}

bool plan_walk_to(Follower *follower, Point end) {
    const Shadow *shadow = &follower->shadow;
    const Grid *walls = &follower->map->walls;
    if (!follower->found || shadow_node(shadow, end) == NULL || grid_blocked(walls, end))
        return false;
    Path cells = {0};
    mark_ways(follower, end, walls, &cells);
    /* The agent stood on each cell that is alone at its distance from the root. */
    for (size_t i = 0; i < cells.count; i++) {
        const Cost g = g_at(shadow, cells.spots[i]);
        const bool alone = (i == 0 || g_at(shadow, cells.spots[i - 1]) != g) &&
                           (i + 1 == cells.count || g_at(shadow, cells.spots[i + 1]) != g);
        if (g > 0)
            follower_look(follower, nearest_point(cells.spots[i]),
                          alone && follower->hypothesis.spec.weight <= 1);
    }
    path_free(&cells);
    return shadow_node(shadow, shadow->root)->on_plan;
}
