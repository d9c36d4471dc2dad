/* Whether some correct planner could have made an expansion: of this node, with these values,
 * and now. */
#include "judge/trace/expansion.h"

#include "judge/trace/ways.h"

#include <string.h>

static Shown show_cost(Cost cost) {
    return show_number(cost_length(cost));
}

/* A printed value may be rounded or cut, to some decimals or to some digits. A format such as %g
 * drops trailing zeros, so it is the most that any value has shown that counts. */
static double printing_error(Precision own, Precision other, double value) {
    static const double tenths[] = {0.999, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8};
    enum { MOST = COUNT_OF(tenths) - 1 };
    const Precision precision = own.decimals > 0 ? own : other;
    const double unit = tenths[precision.decimals < MOST ? precision.decimals : MOST];
    if (own.decimals == 0 || own.digits < 3)
        return unit;
    double last_digit = tenths[own.digits - 1 < MOST ? own.digits - 1 : MOST];
    for (int64_t power = 10; (double)power <= value && last_digit < 0.05; power *= 10)
        last_digit *= 10;
    return unit > last_digit ? unit : last_digit;
}

static bool is_near(const Shadow *shadow, double printed, double error, Cost most, Cost slack) {
    const double margin = error + cost_length(shadow_tolerance(shadow, most));
    return printed <= cost_length(most) + margin && printed >= cost_length(most - slack) - margin;
}

/* Breadth-first search may print its depth or its cost, and two others have no use for g. */
static bool g_matters(const Shadow *shadow) {
    const Pick pick = shadow->method.pick;
    if (pick == PICK_SHALLOWEST)
        return !rules_have_diagonals(&shadow->rules) && !map_has_terrain(shadow->rules.map);
    return pick != PICK_NEWEST &&
           (pick != PICK_SMALLEST_H || shadow_has(shadow, QUIRK_ORDERS_BY_H));
}

static bool blame_unreached(Follower *follower, Point at) {
    const Shadow *shadow = &follower->shadow;
    for (int i = 0; i < DIRECTION_COUNT; i++) {
        const Point from = point_step(at, (Direction)i);
        if (shadow_was_expanded(shadow, from))
            return follower_blame(
                follower, SYMPTOM_UNREACHED,
                shadow->rules.world->on_vertices ? CAUSE_WRONG_SIGHT : CAUSE_ILLEGAL_MOVE, at,
                "expanded %s, though no legal step leads there from %s or any other closed node",
                show_place(follower, at).text, show_place(follower, from).text);
    }
    return follower_blame(follower, SYMPTOM_UNREACHED, CAUSE_WRONG_ORDER, at,
                          "expanded %s, which was not open: this search had expanded no neighbour "
                          "of it",
                          show_place(follower, at).text);
}

/* Leaves the ways that agree with what was printed. */
static bool judge_g(Follower *follower, const TraceEvent *event, Point at, Ways *ways) {
    const Shadow *shadow = &follower->shadow;
    if (isnan(event->g) || !g_matters(shadow) || shadow_has(shadow, QUIRK_ANY_G))
        return true;
    const TracePrecision *precision = &follower->facts->precision;
    const double error = printing_error(precision->g, precision->h, event->g);
    const Way right = ways->list[0];
    size_t kept = 0;
    for (size_t i = 0; i < ways->count; i++) {
        if (is_near(shadow, event->g, error, ways->list[i].g, ways->list[i].slack))
            ways->list[kept++] = ways->list[i];
    }
    ways->count = kept;
    if (kept > 0)
        return true;
    if (point_equal(at, shadow->root))
        return follower_blame(follower, SYMPTOM_G, CAUSE_WRONG_COST, at,
                              "began a search at %s with g=%s, not 0",
                              show_place(follower, at).text, show_number(event->g).text);
    follower_blame(follower, SYMPTOM_G, CAUSE_WRONG_COST, at,
                   "expanded %s with g=%s; it should have g=%s, with parent %s",
                   show_place(follower, at).text, show_number(event->g).text,
                   show_cost(right.g).text, show_place(follower, right.parent).text);
    follower_point_to(follower, right.parent);
    return false;
}

static bool judge_parent(Follower *follower, Point at, Point parent, Ways *ways) {
    const Shadow *shadow = &follower->shadow;
    for (size_t i = 0; i < ways->count; i++) {
        if (point_equal(ways->list[i].parent, parent)) {
            ways->list[0] = ways->list[i];
            ways->count = 1;
            return true;
        }
    }
    /* A program may lower g and leave the parent. */
    if (shadow_has(shadow, QUIRK_ANY_WAY | QUIRK_ANY_G) && shadow_was_expanded(shadow, parent))
        return true;
    follower_blame(follower, SYMPTOM_PARENT, CAUSE_KEEPS_WORSE_PARENT, at,
                   "expanded %s with parent %s; it should have parent %s, with g=%s",
                   show_place(follower, at).text, show_place(follower, parent).text,
                   show_place(follower, ways->list[0].parent).text,
                   show_cost(ways->list[0].g).text);
    follower_point_to(follower, ways->list[0].parent);
    return false;
}

static bool h_is_open_question(const Follower *follower) {
    return follower->is_lost || follower_has(follower, QUIRK_ANY_H) ||
           (follower_has(follower, QUIRK_ANY_LEARNED_H | QUIRK_ANY_G) &&
            follower->shadow.method.learns && follower->habits.searches > 1);
}

/* It may be printed with or without its weight. */
static bool judge_h(Follower *follower, const TraceEvent *event, Point at) {
    const Shadow *shadow = &follower->shadow;
    if (isnan(event->h) || follower->hypothesis.spec.algorithm->is_uninformed ||
        h_is_open_question(follower))
        return true;
    const TracePrecision *precision = &follower->facts->precision;
    const double error = printing_error(precision->h, precision->g, event->h);
    const Cost h = shadow_h(shadow, at);
    if (is_near(shadow, event->h, error, h, 0))
        return true;
    const double weight = cost_length(shadow->metric.straight);
    const bool learned = h != distance(shadow->metric, at, shadow->aim);
    const double bare = weight > 0 ? cost_length(h) / weight : 0;
    if (bare > 0 && bare < 1e7 && is_near(shadow, event->h, error, cost_of_length(bare), 0))
        return true;
    follower_blame(follower, SYMPTOM_H, learned ? CAUSE_FORGETS_LEARNED_H : CAUSE_WRONG_HEURISTIC,
                   at, "expanded %s with h=%s; it should have h=%s, %s %s",
                   show_place(follower, at).text, show_number(event->h).text, show_cost(h).text,
                   learned ? "as an earlier search learned of the way to" : "for the distance to",
                   show_place(follower, shadow->aim).text);
    follower->finding.h_scale = bare > 0 && !learned ? event->h / bare : 0;
    return false;
}

/* Completes a finding with the node that should have come first. */
static bool blame_passing_over(Follower *follower, Point other) {
    char *message = follower->finding.message;
    const size_t used = strlen(message);
    if (follower_in_fog(follower) && grid_blocked(&follower->map->walls, other))
        snprintf(message + used, MESSAGE_SIZE - used,
                 " (%s is a wall, but the agent had not seen it)",
                 show_place(follower, other).text);
    follower_point_to(follower, other);
    return false;
}

static bool blame_order(Follower *follower, Point at, Cost key, const ShadowEntry *best) {
    const Shadow *shadow = &follower->shadow;
    const Point other = shadow_point(shadow, best->index);
    const Pick pick = shadow->method.pick;
    const char *name = pick == PICK_SMALLEST_F   ? "f"
                       : pick == PICK_SMALLEST_G ? "g"
                       : pick == PICK_SMALLEST_H ? "h"
                                                 : "depth";
    if (pick == PICK_NEWEST)
        follower_blame(follower, SYMPTOM_ORDER, CAUSE_WRONG_ORDER, at,
                       "expanded %s while %s, which was reached later, was open",
                       show_place(follower, at).text, show_place(follower, other).text);
    else
        follower_blame(follower, SYMPTOM_ORDER, CAUSE_WRONG_ORDER, at,
                       "expanded %s with %s=%s while %s was open with %s=%s",
                       show_place(follower, at).text, name, show_cost(key).text,
                       show_place(follower, other).text, name, show_cost(best->key).text);
    return blame_passing_over(follower, other);
}

static bool judge_tie(Follower *follower, Point at, Cost g, const ShadowEntry *best) {
    const Shadow *shadow = &follower->shadow;
    const ShadowNode *node = shadow_node(shadow, at);
    const Cost tie = shadow_tie(shadow, g, node != NULL ? node->opened : 0);
    if (tie <= best->tie)
        return true;
    follower->habits.ties_broken++;
    if (shadow_has(shadow, QUIRK_ANY_TIES) || shadow->rounding > 0)
        return true;
    const Point other = shadow_point(shadow, best->index);
    const char *rule = shadow->ties == TIES_FIFO        ? "the one opened first"
                       : shadow->ties == TIES_SMALLER_G ? "the smaller g"
                                                        : "the larger g";
    follower_blame(follower, SYMPTOM_TIE, CAUSE_WRONG_TIES, at,
                   "expanded %s with g=%s while %s was open with g=%s; both have f=%s, and %s "
                   "goes first",
                   show_place(follower, at).text, show_cost(g).text,
                   show_place(follower, other).text, show_cost(shadow->nodes[best->index].g).text,
                   show_cost(best->key).text, rule);
    return blame_passing_over(follower, other);
}

/* A search may end as soon as it reaches its target; whether that was too soon is asked then. */
static bool judge_order(Follower *follower, Point at, const Ways *ways) {
    Shadow *shadow = &follower->shadow;
    const Pick pick = shadow->method.pick;
    const ShadowNode *node = shadow_node(shadow, at);
    const bool is_target = point_equal(at, shadow->target);
    if (shadow_has(shadow, QUIRK_ANY_ORDER | QUIRK_ANY_G) || h_is_open_question(follower) ||
        (is_target && node != NULL && node->opened == shadow->expansions))
        return true;
    Cost g = COST_INFINITE;
    for (size_t i = 0; i < ways->count; i++)
        g = ways->list[i].g - ways->list[i].slack < g ? ways->list[i].g - ways->list[i].slack : g;
    const Cost key = pick == PICK_NEWEST && node != NULL ? node->key : shadow_key(shadow, at, g);
    const ShadowEntry *best = shadow_best(shadow);
    if (best == NULL || key < best->key)
        return true;
    if (key > best->key + (pick == PICK_NEWEST ? 0 : shadow_tolerance(shadow, key)))
        return blame_order(follower, at, key, best);
    const bool has_ties = spec_takes(&follower->hypothesis.spec, OPTION_TIES) &&
                          (pick == PICK_SMALLEST_F || pick == PICK_SMALLEST_G);
    return key != best->key || !has_ties || is_target || judge_tie(follower, at, g, best);
}

static bool judge_place(Follower *follower, Point at) {
    const Shadow *shadow = &follower->shadow;
    if (!shadow_has_node(shadow, at))
        return follower_blame(follower, SYMPTOM_OFF_MAP, CAUSE_OUTSIDE_IS_FREE, at,
                              "expanded %s, which is off the map", show_place(follower, at).text);
    /* With reopening at any angle, rounding alone can make a way seem shorter. */
    const ShadowNode *node = shadow_node(shadow, at);
    if (node != NULL && node->state == NODE_CLOSED &&
        !(shadow->method.shortcuts && follower->hypothesis.spec.reopen))
        return follower_blame(follower, SYMPTOM_CLOSED, CAUSE_EXPANDS_TWICE, at,
                              "expanded %s again; this search had already closed it, with g=%s",
                              show_place(follower, at).text, show_cost(node->g).text);
    if (shadow->rules.world->on_vertices || !grid_blocked(shadow->walls, at) ||
        shadow_has(shadow, QUIRK_MAY_CROSS_WALLS))
        return true;
    const bool fog = follower_in_fog(follower);
    return follower_blame(follower, SYMPTOM_WALL, fog ? CAUSE_DOES_NOT_SENSE : CAUSE_ILLEGAL_MOVE,
                          at, "expanded %s, which is a wall%s", show_place(follower, at).text,
                          fog ? " that the agent had already seen" : "");
}

/* Most lines agree with the way that the shadow holds, and need no search for others. Only a
 * shortcut makes it matter which of two equal ways was taken. */
static bool holds_only_way(const Shadow *shadow, Point at, const Point *parent, Ways *ways) {
    const ShadowNode *node = shadow_node(shadow, at);
    const uint32_t widening = QUIRK_MAY_HUG_BORDER | QUIRK_MAY_CROSS_WALLS | QUIRK_MAY_SHUN_WALLS |
                              QUIRK_ANY_WAY | QUIRK_STALE_KEYS | QUIRK_ANY_SIGHT | QUIRK_ANY_ORDER;
    if (node == NULL || node->state != NODE_OPEN)
        return false;
    ways->list[0] = shadow_way_from(shadow, shadow_point(shadow, node->parent), 0);
    ways->list[0].g = node->g;
    ways->count = 1;
    return point_equal(at, shadow->root) ||
           (!shadow_has(shadow, widening) &&
            (parent != NULL ? point_equal(*parent, ways->list[0].parent)
                            : !shadow->method.shortcuts));
}

static void count_descents(Follower *follower, Point at, Cost g) {
    const Cost f = g + shadow_h(&follower->shadow, at);
    const Cost tolerance = shadow_tolerance(&follower->shadow, f);
    follower->habits.g_falls += g > 0 && g < follower->last_g - tolerance;
    follower->habits.f_falls += g > 0 && f < follower->last_f - tolerance;
    follower->last_g = g;
    follower->last_f = f;
}

bool judge_expansion(Follower *follower, const TraceEvent *event) {
    Shadow *shadow = &follower->shadow;
    const Frame frame = follower->hypothesis.frame;
    const Point at = frame_read(frame, event->at), printed = frame_read(frame, event->parent);
    const Point *parent = event->has_parent && !point_equal(at, shadow->root) ? &printed : NULL;
    if (shadow_has(shadow, QUIRK_MAY_REPEAT) && shadow_was_expanded(shadow, at))
        return true;
    if (!judge_place(follower, at))
        return false;
    Ways ways;
    if (!holds_only_way(shadow, at, parent, &ways))
        ways_find(shadow, at, parent, &ways);
    if (ways.count == 0)
        return blame_unreached(follower, at);
    /* A vertex that is reopened forgets the ways that it offered, so only g can then tell f. */
    const bool has_f =
        !isnan(event->g) || !(shadow->method.shortcuts && shadow_has(shadow, QUIRK_REOPENS));
    if (!judge_g(follower, event, at, &ways) ||
        (parent != NULL && !judge_parent(follower, at, *parent, &ways)) ||
        !judge_h(follower, event, at) || (has_f && !judge_order(follower, at, &ways)))
        return false;
    if (shadow_has(shadow, QUIRK_ANY_ORDER))
        count_descents(follower, at, ways.list[0].g);
    shadow_expand(shadow, at, ways.list, ways.count);
    return true;
}
