/* The ways by which a program may have reached a node. */
#include "judge/trace/ways.h"

bool ways_step(const Shadow *shadow, Point from, Point to, Cost *cost) {
    const Rules *rules = &shadow->rules;
    const Direction move = direction_toward(from, to);
    const Moves wanted = move_if(true, move);
    const bool allowed = (rules->world->moves(rules, shadow->walls, from) & wanted) ||
                         (shadow_has(shadow, QUIRK_MAY_CROSS_WALLS) &&
                          (rules_have_diagonals(rules) || !is_diagonal(move))) ||
                         (shadow_has(shadow, HUGS_BORDER) && shadow_along_border(shadow, from, to));
    if (allowed)
        *cost = shadow_step(shadow, from, (Successor){to, rules_step_cost(rules, from, move)});
    return allowed;
}

/* Of the g that the program can have. */
typedef struct {
    Cost least, most;
} Bound;

/* Whether a way is within the bound, and not among those found. */
static bool is_wanted(const Ways *ways, Way way, Bound bound) {
    for (size_t i = 0; i < ways->count; i++) {
        if (point_equal(ways->list[i].parent, way.parent))
            return false;
    }
    return way.g >= bound.least && way.g - way.slack <= bound.most;
}

/* Path 1 over a clear line is as long as path 2 if the three are in a row. Rounding may then
 * favour it, but that is believed only of a parent that is printed. */
static void add_shortcuts(const Shadow *shadow, Point at, Way path_1, bool is_named, Bound bound,
                          Ways *ways) {
    Point parents[MOST_PARENTS];
    for (size_t i = 0, count = shadow_parents(shadow, path_1.parent, parents); i < count; i++) {
        const Way path_2 = shadow_way_from(shadow, parents[i], distance(EUCLID, parents[i], at));
        if (point_equal(parents[i], at) ||
            (!is_wanted(ways, path_1, bound) && !is_wanted(ways, path_2, bound)))
            continue;
        const Seen seen = shadow_sees(shadow, parents[i], at);
        if (seen != SIGHT_BLOCKED && is_wanted(ways, path_2, bound))
            ways->list[ways->count++] = path_2;
        const bool in_a_row = path_1.g <= path_2.g + shadow_tolerance(shadow, path_2.g);
        if ((seen != SIGHT_CLEAR || (is_named && in_a_row)) && is_wanted(ways, path_1, bound))
            ways->list[ways->count++] = path_1;
    }
}

static bool takes_any_way(const Shadow *shadow) {
    return shadow->method.pick == PICK_NEWEST || shadow->method.pick == PICK_SMALLEST_H ||
           shadow_has(shadow, QUIRK_ANY_WAY | QUIRK_ANY_G) ||
           (shadow->method.pick == PICK_SHALLOWEST && shadow_has(shadow, QUIRK_ANY_ORDER));
}

/* A wall that the program turns out not to know was open to it all along, like any other cell. */
static void keep_best(Ways *ways) {
    size_t kept = 0;
    for (size_t i = 0; i < ways->count; i++) {
        if (kept > 0 && ways->list[i].g < ways->list[0].g)
            kept = 0;
        if (kept == 0 || ways->list[i].g == ways->list[0].g)
            ways->list[kept++] = ways->list[i];
    }
    ways->count = kept;
}

void ways_find(const Shadow *shadow, Point at, const Point *named, Ways *ways) {
    const ShadowNode *node = shadow_node(shadow, at);
    Bound bound = {0, COST_INFINITE};
    ways->count = 0;
    if (node != NULL && !takes_any_way(shadow)) {
        bound.most = node->g + shadow_tolerance(shadow, node->g);
        if (shadow_has(shadow, QUIRK_KEEPS_FIRST_WAY | QUIRK_KEEPS_LAST_WAY))
            bound.least = node->g - shadow_tolerance(shadow, node->g);
    }
    if (node != NULL && node->state == NODE_OPEN) {
        Way own = shadow_way_from(shadow, shadow_point(shadow, node->parent), 0);
        own.g = node->g;
        ways->list[ways->count++] = own;
    }
    for (int i = 0; i < DIRECTION_COUNT; i++) {
        const Point from = point_step(at, (Direction)i);
        Cost cost;
        if (!shadow_was_expanded(shadow, from) || !ways_step(shadow, from, at, &cost))
            continue;
        const Way way = shadow_way_from(shadow, from, cost);
        if (shadow->method.shortcuts)
            add_shortcuts(shadow, at, way, named != NULL && point_equal(*named, from), bound, ways);
        else if (is_wanted(ways, way, bound))
            ways->list[ways->count++] = way;
    }
    if (node == NULL && shadow->doubtful != NULL && !takes_any_way(shadow) &&
        !shadow_has(shadow, QUIRK_KEEPS_FIRST_WAY | QUIRK_KEEPS_LAST_WAY))
        keep_best(ways);
}
