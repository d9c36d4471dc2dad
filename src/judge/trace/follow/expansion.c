/* Whether a program with the policy could have made an expansion: of this node, with these values,
 * and now. */
#include "judge/trace/follow/expansion.h"

#include "judge/trace/follow/liberties.h"
#include "judge/trace/follow/order.h"
#include "judge/trace/follow/plan.h"
#include "judge/trace/follow/printed.h"
#include "judge/trace/follow/ways.h"

/* A printed g beyond this would not fit in a Cost. */
static const double LONGEST_G = 1e7;

static void keep_ways_with_g(const Shadow *shadow, PrintedValue g, Ways *ways) {
    size_t kept = 0;
    for (size_t i = 0; i < ways->count; i++) {
        if (printed_agrees(shadow, g, ways->list[i].g, ways->list[i].slack))
            ways->list[kept++] = ways->list[i];
    }
    ways->count = kept;
}

static void keep_ways_with_parent(const Printed *printed, Ways *ways) {
    size_t kept = 0;
    for (size_t i = 0; i < ways->count; i++) {
        if (!printed->has_parent || point_equal(ways->list[i].parent, printed->parent))
            ways->list[kept++] = ways->list[i];
    }
    ways->count = kept;
}

/* The liberty that the program needs for a way that it would not hold by the rules. */
static Liberty liberty_for_way(const Follower *follower, Point at, Way way) {
    const Policy *policy = &follower->policy;
    const ShadowNode *node = shadow_node(&follower->shadow, at);
    if (way.needs != LIBERTY_NONE)
        return way.needs;
    if (node == NULL || node->state != NODE_OPEN)
        return LIBERTY_NONE;
    /* Breadth-first search keeps the first way, which is the best only if the order is right. */
    if (policy->method.pick == PICK_SHALLOWEST && policy->allows[LIBERTY_ORDER])
        return LIBERTY_ORDER;
    if (way.g > node->g)
        return liberty_to_lack_way(follower, at, true);
    return node->has_lost_a_way ? LIBERTY_NONE : LIBERTY_WORSE_WAY;
}

/* Looks for one way that agrees with the line, and that some liberty of the policy allows. */
static bool take_irregular_way(Follower *follower, const Printed *printed, Way *way) {
    const Shadow *shadow = &follower->shadow;
    Ways ways;
    ways_conceivable(shadow, printed->at, &ways);
    if (ways.count == 0)
        return false;
    *way = ways.list[0];
    keep_ways_with_g(shadow, printed->g, &ways);
    const bool has_right_g = ways.count > 0;
    if (has_right_g)
        *way = ways.list[0];
    keep_ways_with_parent(printed, &ways);
    for (size_t i = 0; i < ways.count; i++) {
        const Liberty liberty = liberty_for_way(follower, printed->at, ways.list[i]);
        if (liberty_take_at(follower, liberty, printed->at)) {
            *way = ways.list[i];
            return true;
        }
    }
    /* What is left are values that belong to no one way. They are believed as they stand. */
    if (printed->has_parent && !shadow_was_expanded(shadow, printed->parent))
        return false;
    if (printed->has_parent)
        way->parent = printed->parent;
    if (has_right_g && ways.count == 0 && liberty_take(follower, LIBERTY_WORSE_WAY))
        return true; /* it changed only one of g and the parent */
    if (printed->g.is_given && printed->g.length >= 0 && printed->g.length < LONGEST_G)
        *way = (Way){.parent = way->parent, .g = cost_of_length(printed->g.length)};
    return liberty_take(follower, LIBERTY_G);
}

static bool blame_unreached(Follower *follower, Point at) {
    const Cause cause =
        policy_on_vertices(&follower->policy) ? CAUSE_WRONG_SIGHT : CAUSE_ILLEGAL_MOVE;
    for (int i = 0; i < DIRECTION_COUNT; i++) {
        const Point from = point_step(at, (Direction)i);
        if (shadow_was_expanded(&follower->shadow, from))
            return follower_blame(
                follower, SYMPTOM_UNREACHED, cause, at,
                "expanded %s, though no legal step leads there from %s or any other closed node",
                show_place(follower, at).text, show_place(follower, from).text);
    }
    return follower_blame(follower, SYMPTOM_UNREACHED, CAUSE_WRONG_ORDER, at,
                          "expanded %s, which was not open: this search had expanded no neighbour "
                          "of it",
                          show_place(follower, at).text);
}

/* The printed h over the distance that it should stand for at weight 1; 0 if that is not known. */
static double h_ratio(const Follower *follower, const Printed *printed) {
    const Shadow *shadow = &follower->shadow;
    const Metric bare = heuristic_metric(follower->policy.heuristic, 1);
    const double length = cost_length(distance(bare, printed->at, shadow->aim));
    return printed->h.is_given && length > 0 ? printed->h.length / length : 0;
}

static bool blame_g(Follower *follower, const Printed *printed, Way right) {
    const Policy *policy = &follower->policy;
    const double zero = policy->g_from_root ? follower->root_g : 0;
    const double right_g = zero + cost_length(right.g) * policy->unit;
    follower_blame(follower, SYMPTOM_G, CAUSE_WRONG_COST, printed->at,
                   "expanded %s with g=%s; it should have g=%s, with parent %s",
                   show_place(follower, printed->at).text, show_number(printed->g.as_printed).text,
                   show_number(right_g).text, show_place(follower, right.parent).text);
    follower_point_to(follower, right.parent);
    follower->finding.g_ratio = right.g > 0 ? printed->g.length / cost_length(right.g) : 0;
    follower->finding.h_ratio = h_ratio(follower, printed);
    follower->finding.root_has_g = follower->root_g != 0;
    return false;
}

static bool blame_parent(Follower *follower, const Printed *printed, Way right) {
    follower_blame(follower, SYMPTOM_PARENT, CAUSE_KEEPS_WORSE_PARENT, printed->at,
                   "expanded %s with parent %s; it should have parent %s, with g=%s",
                   show_place(follower, printed->at).text,
                   show_place(follower, printed->parent).text,
                   show_place(follower, right.parent).text, show_cost(follower, right.g).text);
    follower_point_to(follower, right.parent);
    return false;
}

/* Judges g and the parent, and leaves the ways that agree with them. */
static bool judge_way(Follower *follower, const Printed *printed, Ways *ways) {
    Shadow *shadow = &follower->shadow;
    ways_by_the_rules(shadow, printed->at, printed->has_parent ? &printed->parent : NULL, ways);
    const bool is_reached = ways->count > 0;
    Way right = is_reached ? ways->list[0] : (Way){0};
    keep_ways_with_g(shadow, printed->g, ways);
    const bool has_right_g = ways->count > 0;
    if (has_right_g)
        right = ways->list[0];
    keep_ways_with_parent(printed, ways);
    if (ways->count > 0)
        return true;
    if (follower->policy.is_faulty && take_irregular_way(follower, printed, &ways->list[0])) {
        const ShadowNode *node = shadow_node(shadow, printed->at);
        if (node != NULL && node->state == NODE_OPEN && ways->list[0].g > node->g)
            shadow_lose_way(shadow, printed->at, &ways->list[0]);
        ways->count = 1;
        return true;
    }
    if (!is_reached)
        return blame_unreached(follower, printed->at);
    return has_right_g ? blame_parent(follower, printed, right) : blame_g(follower, printed, right);
}

static bool judge_h(Follower *follower, const Printed *printed) {
    const Shadow *shadow = &follower->shadow;
    const Point at = printed->at;
    if (follower->is_lost)
        return whereabouts_narrow(follower, at, printed->h) || liberty_take_for_h(follower) ||
               follower_blame(follower, SYMPTOM_H, CAUSE_WRONG_HEURISTIC, at,
                              "expanded %s with h=%s, which is not the distance to any cell that "
                              "the agent can have walked to",
                              show_place(follower, at).text,
                              show_number(printed->h.as_printed).text);
    const Cost h = shadow_h(shadow, at);
    if (printed_h_agrees(shadow, printed->h, h) || liberty_take_for_h(follower))
        return true;
    const bool is_learned = h != distance(shadow->metric, at, shadow->aim);
    follower_blame(
        follower, SYMPTOM_H, is_learned ? CAUSE_FORGETS_LEARNED_H : CAUSE_WRONG_HEURISTIC, at,
        "expanded %s with h=%s; it should have h=%s, %s %s", show_place(follower, at).text,
        show_number(printed->h.as_printed).text, show_cost(follower, h).text,
        is_learned ? "as an earlier search learned of the way to" : "for the distance to",
        show_place(follower, shadow->aim).text);
    follower->finding.h_ratio = is_learned ? 0 : h_ratio(follower, printed);
    return false;
}

/* Judges a node that is on the map by whether it is a wall that the program must know. */
static bool judge_ground(Follower *follower, Point at) {
    const Policy *policy = &follower->policy;
    const Shadow *shadow = &follower->shadow;
    /* A search from inside a wall follows from a fault that was judged when the agent moved. */
    if (policy_on_vertices(policy) || !grid_blocked(shadow->walls, at) || shadow->expansions == 0)
        return true;
    if (!policy_in_fog(policy) && policy->allows[LIBERTY_CROSS])
        return true; /* it is paid for with the step */
    if (liberty_take(follower, LIBERTY_FORGET)) {
        grid_set(&follower->known, at, false);
        return true;
    }
    if (policy_in_fog(policy))
        follower_blame(follower, SYMPTOM_WALL, CAUSE_DOES_NOT_SENSE, at,
                       "expanded %s, which is a wall that the agent had already seen",
                       show_place(follower, at).text);
    else
        follower_blame(follower, SYMPTOM_WALL, CAUSE_ILLEGAL_MOVE, at,
                       "expanded %s, which is a wall", show_place(follower, at).text);
    follower_point_to_wall(follower, at);
    return false;
}

/* Whether rounding can have put a closed node back on the open list. Its key is then the one that
 * it had, so unless h is inflated it comes off again before any node with a larger one. */
static bool repeats_by_rounding(const Shadow *shadow, const Printed *printed,
                                const ShadowNode *node) {
    const bool is_overdue = shadow->policy->spec.weight <= 1 && !shadow->policy->reopens &&
                            shadow->last_key > node->key + shadow_tolerance(shadow, node->key);
    return node->may_repeat && !is_overdue && printed_agrees(shadow, printed->g, node->g, 0);
}

/* A node that is expanded again changes nothing, unless it comes with a shorter way. */
static bool judge_repeat(Follower *follower, const Printed *printed, const ShadowNode *node) {
    Shadow *shadow = &follower->shadow;
    if (repeats_by_rounding(shadow, printed, node)) {
        const Way way = shadow_way_held(shadow, node);
        shadow_close(shadow, printed->at, &way, 1);
        shadow_open_successors(shadow, printed->at);
        return true;
    }
    if (!liberty_take(follower, LIBERTY_REPEAT))
        return follower_blame(follower, SYMPTOM_CLOSED, CAUSE_EXPANDS_TWICE, printed->at,
                              "expanded %s again; this search had already closed it, with g=%s",
                              show_place(follower, printed->at).text,
                              show_cost(follower, node->g).text);
    Ways ways;
    ways_conceivable(shadow, printed->at, &ways);
    keep_ways_with_g(shadow, printed->g, &ways);
    keep_ways_with_parent(printed, &ways);
    if (printed->g.is_given && ways.count > 0 && ways.list[0].g < node->g) {
        shadow_close(shadow, printed->at, ways.list, ways.count);
        shadow_open_successors(shadow, printed->at);
    }
    return true;
}

static Cost least_g(const Ways *ways) {
    Cost least = COST_INFINITE;
    for (size_t i = 0; i < ways->count; i++) {
        if (ways->list[i].g - ways->list[i].slack < least)
            least = ways->list[i].g - ways->list[i].slack;
    }
    return least;
}

bool judge_expansion(Follower *follower, const TraceEvent *event) {
    Shadow *shadow = &follower->shadow;
    const Printed printed = printed_expansion(follower, event);
    const Point at = printed.at;
    if (!shadow_has_node(shadow, at))
        return follower_blame(follower, SYMPTOM_OFF_MAP, CAUSE_OUTSIDE_IS_FREE, at,
                              "expanded %s, which is off the map", show_place(follower, at).text);
    /* Where Theta* reopens, rounding alone can make a way seem shorter. And a vertex that is
     * reopened forgets the ways that it offered, so only a printed g can then tell f. */
    const bool theta_reopens = follower->policy.method.shortcuts && follower->policy.reopens;
    const ShadowNode *node = shadow_node(shadow, at);
    if (node != NULL && node->state == NODE_CLOSED && !theta_reopens)
        return judge_repeat(follower, &printed, node);
    Ways ways;
    if (!judge_ground(follower, at) || !judge_way(follower, &printed, &ways) ||
        !judge_h(follower, &printed))
        return false;
    const bool f_is_known = !follower->is_lost && (printed.g.is_given || !theta_reopens);
    if (f_is_known && !judge_order(follower, at, least_g(&ways)))
        return false;
    shadow_close(shadow, at, ways.list, ways.count);
    shadow_open_successors(shadow, at);
    return true;
}
