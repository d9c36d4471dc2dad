/* Whether a node may be the next to leave the open list. */
#include "judge/trace/follow/order.h"

#include "judge/trace/follow/liberties.h"

#include <string.h>

/* A node's place in the open list. */
typedef struct {
    Point at;
    Cost g, key, tie;
} Rank;

static bool has_tie_rule(const Policy *policy) {
    const Pick pick = policy->method.pick;
    return spec_takes(&policy->spec, OPTION_TIES) &&
           (pick == PICK_SMALLEST_F || pick == PICK_SMALLEST_G);
}

static Rank rank_of(const Shadow *shadow, Point at, Cost g) {
    const Policy *policy = shadow->policy;
    const ShadowNode *node = shadow_node(shadow, at);
    Rank rank = {.at = at, .g = g, .key = shadow_key(shadow, at, g)};
    if (node != NULL && policy->method.pick == PICK_NEWEST) {
        rank.key = node->key;
    } else if (node != NULL && policy->rerank != RANK_BY_NEW_G) {
        if (has_tie_rule(policy))
            rank.g += node->key - rank.key; /* the g that its place was given for */
        rank.key = node->key;
    }
    rank.tie = shadow_tie(shadow, rank.g, node != NULL ? node->opened : 0);
    return rank;
}

/* By how much a key may exceed the best one and still go first. The keys c*f - g and f - c*g leave
 * some, since all that is known of c is that it is meant to be larger than any f on the map. */
static Cost leeway(const Shadow *shadow, Rank rank, const ShadowEntry *best) {
    const Policy *policy = shadow->policy;
    if (policy->method.pick == PICK_NEWEST)
        return 0;
    const Cost rounding = shadow_tolerance(shadow, rank.key);
    if (!policy->folds_ties && policy->method.pick != PICK_LARGEST_G)
        return rounding;
    const Cost h = shadow_h(shadow, rank.at);
    const Cost lead_in_g = rank.g - shadow->nodes[best->index].g;
    const Cost lead_in_h = h - shadow_h(shadow, shadow_point(shadow, best->index));
    const int32_t across = shadow->walls->width + shadow->walls->height;
    const double least_c = fmax(cost_length(rank.g + h), across);
    if (policy->method.pick == PICK_LARGEST_G && llabs(lead_in_g) > rounding)
        return rounding + (Cost)((double)llabs(lead_in_h) / least_c);
    if (policy->folds_ties && lead_in_g > 0)
        return rounding + (Cost)((double)lead_in_g / least_c);
    return rounding;
}

/* Compares a node with the best open one. The target may win any tie, since it ends the search. */
static Symptom compare(const Shadow *shadow, Rank rank, const ShadowEntry *best) {
    if (best == NULL || rank.key < best->key)
        return SYMPTOM_NONE;
    if (rank.key > best->key + leeway(shadow, rank, best))
        return SYMPTOM_ORDER;
    const bool breaks_tie = rank.key == best->key && rank.tie > best->tie &&
                            has_tie_rule(shadow->policy) && !point_equal(rank.at, shadow->target);
    return breaks_tie ? SYMPTOM_TIE : SYMPTOM_NONE;
}

static void blame_key(Follower *follower, Rank rank, Point other, Cost other_key) {
    static const char *const key_names[] = {
        [PICK_SMALLEST_F] = "f",      [PICK_SMALLEST_G] = "g", [PICK_LARGEST_F] = "-f",
        [PICK_LARGEST_G] = "h/c - g", [PICK_SMALLEST_H] = "h", [PICK_SHALLOWEST] = "depth"};
    const Pick pick = follower->policy.method.pick;
    if (pick == PICK_NEWEST) {
        follower_blame(follower, SYMPTOM_ORDER, CAUSE_WRONG_ORDER, rank.at,
                       "expanded %s while %s, which was reached later, was open",
                       show_place(follower, rank.at).text, show_place(follower, other).text);
        return;
    }
    follower_blame(follower, SYMPTOM_ORDER, CAUSE_WRONG_ORDER, rank.at,
                   "expanded %s with %s=%s while %s was open with %s=%s",
                   show_place(follower, rank.at).text, key_names[pick],
                   show_cost(follower, rank.key).text, show_place(follower, other).text,
                   key_names[pick], show_cost(follower, other_key).text);
}

static void blame_tie(Follower *follower, Rank rank, Point other) {
    static const char *const winners[] = {[TIES_LARGER_G] = "the larger g",
                                          [TIES_SMALLER_G] = "the smaller g",
                                          [TIES_FIFO] = "the one opened first"};
    follower_blame(follower, SYMPTOM_TIE, CAUSE_WRONG_TIES, rank.at,
                   "expanded %s with g=%s while %s was open with g=%s; both have f=%s, and %s "
                   "goes first",
                   show_place(follower, rank.at).text, show_cost(follower, rank.g).text,
                   show_place(follower, other).text,
                   show_cost(follower, shadow_node(&follower->shadow, other)->g).text,
                   show_cost(follower, rank.key).text, winners[follower->policy.ties]);
}

static bool blame_passing_over(Follower *follower, Symptom symptom, Rank rank,
                               const ShadowEntry *best) {
    const Point other = shadow_point(&follower->shadow, best->index);
    if (symptom == SYMPTOM_TIE)
        blame_tie(follower, rank, other);
    else
        blame_key(follower, rank, other, best->key);
    follower_point_to(follower, other);
    if (policy_in_fog(&follower->policy) && grid_blocked(&follower->map->walls, other)) {
        char *message = follower->finding.message;
        const size_t used = strlen(message);
        snprintf(message + used, MESSAGE_SIZE - used,
                 " (%s is a wall, but the agent had not seen it)",
                 show_place(follower, other).text);
        follower_point_to_wall(follower, other);
    }
    return false;
}

bool judge_order(Follower *follower, Point at, Cost g) {
    Shadow *shadow = &follower->shadow;
    const Policy *policy = &follower->policy;
    const ShadowNode *node = shadow_node(shadow, at);
    /* A search may end as soon as it reaches its target; whether that was too soon is asked then.
     */
    if (point_equal(at, shadow->target) && node != NULL && node->opened == shadow->expansions)
        return true;
    const Rank rank = rank_of(shadow, at, g);
    for (;;) {
        const ShadowEntry *best = shadow_best(shadow);
        const Symptom symptom = compare(shadow, rank, best);
        if (symptom == SYMPTOM_NONE)
            return true;
        if (symptom == SYMPTOM_TIE) {
            follower->habits.ties_broken++;
            if (!policy->ties_bind || shadow->rounding > 0)
                return true;
        }
        /* Of two liberties, the one to see a wall goes first, since it says more. */
        const Point other = shadow_point(shadow, best->index);
        const bool may_see = liberty_to_lack_way(follower, other, false) == LIBERTY_SEE;
        if (!may_see && liberty_take_to_pass_over(follower, other, symptom == SYMPTOM_TIE))
            return true;
        if (point_equal(other, at) || !liberty_take_to_lack_way(follower, other))
            return blame_passing_over(follower, symptom, rank, best);
    }
}
