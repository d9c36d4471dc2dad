/* Taking a liberty, and what that costs. */
#include "judge/trace/follow/liberties.h"

#include "judge/trace/follow/ways.h"

#include <assert.h>

/* A liberty that applies only at a wall or at a tie says more, and so costs less, than one that
 * applies anywhere. */
static const unsigned BITS[LIBERTY_COUNT] = {
    [LIBERTY_SEE] = 2,       [LIBERTY_FORGET] = 2, [LIBERTY_BORDER] = 2,    [LIBERTY_TIE] = 3,
    [LIBERTY_REPEAT] = 3,    [LIBERTY_SIGHT] = 3,  [LIBERTY_WORSE_WAY] = 5, [LIBERTY_CROSS] = 4,
    [LIBERTY_SHUN] = 5,      [LIBERTY_STALE] = 5,  [LIBERTY_STRAY] = 4,     [LIBERTY_ORDER] = 5,
    [LIBERTY_LEARNED_H] = 5, [LIBERTY_MISS] = 6,   [LIBERTY_H] = 6,         [LIBERTY_STOP] = 6,
    [LIBERTY_G] = 8,         [LIBERTY_JUMP] = 8,
};

/* Circumstances that make one use of a liberty more or less of a coincidence. */
enum {
    LIKELY_MISS_SAVES = 3,
    UNSEEN_VALUE_COSTS = 2, /* a wrong g or h is supposed of a node that was not printed */
    LUCKY_WALL_COSTS = 4    /* the node that is passed over happens to be an unseen wall */
};

bool liberty_take(Follower *follower, Liberty liberty) {
    if (!follower->policy.allows[liberty])
        return false;
    assert(BITS[liberty] > 0);
    /* A g or an h of its own accounts for the place in the order too, so that is paid for once. */
    const bool covers_line =
        liberty == LIBERTY_G || liberty == LIBERTY_H || liberty == LIBERTY_LEARNED_H;
    if (covers_line && follower->covered_event == follower->habits.events)
        return true;
    if (covers_line)
        follower->covered_event = follower->habits.events;
    follower->choice_bits += BITS[liberty];
    return true;
}

static bool is_unseen_wall(const Follower *follower, Point at) {
    return policy_in_fog(&follower->policy) && grid_blocked(&follower->map->walls, at);
}

/* Whether a missing step to an open node is one of a pattern: a direction that has been left out
 * before, or the edge of the map, where tests of bounds go wrong. */
static bool is_likely_miss(Follower *follower, Point at) {
    const Shadow *shadow = &follower->shadow;
    const Point parent = shadow_point(shadow, shadow_node(shadow, at)->parent);
    const Moves move = move_if(true, direction_toward(parent, at));
    const bool is_repeat = (follower->missed_moves & move) != 0;
    follower->missed_moves |= move;
    return is_repeat || at.x == 0 || at.y == 0 ||
           !shadow_has_node(shadow, (Point){at.x + 1, at.y + 1});
}

bool liberty_take_at(Follower *follower, Liberty liberty, Point at) {
    if (!liberty_take(follower, liberty))
        return false;
    if (liberty == LIBERTY_MISS && is_likely_miss(follower, at))
        follower->choice_bits -= LIKELY_MISS_SAVES;
    return true;
}

bool liberty_take_to_pass_over(Follower *follower, Point passed, bool is_tie) {
    const bool is_covered = follower->covered_event == follower->habits.events;
    const bool is_by_tie = is_tie && follower->policy.allows[LIBERTY_TIE];
    if (!liberty_take(follower, is_by_tie ? LIBERTY_TIE : LIBERTY_ORDER)) {
        /* A program with its own g or h has keys that the shadow cannot know. */
        if (!liberty_take_for_h(follower) && !liberty_take(follower, LIBERTY_G))
            return false;
        if (!is_covered)
            follower->choice_bits += UNSEEN_VALUE_COSTS;
    }
    if (is_unseen_wall(follower, passed))
        follower->choice_bits += LUCKY_WALL_COSTS;
    return true;
}

bool liberty_take_for_h(Follower *follower) {
    const bool may_have_learned = follower->policy.method.learns && follower->habits.searches > 1;
    if (may_have_learned && liberty_take(follower, LIBERTY_LEARNED_H))
        return true;
    /* What Adaptive A* learns is made of g, so a wrong g spoils it too. */
    if (may_have_learned && liberty_take(follower, LIBERTY_G))
        return true;
    return liberty_take(follower, LIBERTY_H);
}

/* Whether a vertex touches a wall of the map. The outside does not count. */
static bool touches_wall(const Grid *walls, Point vertex) {
    for (int32_t y = vertex.y - 1; y <= vertex.y; y++) {
        for (int32_t x = vertex.x - 1; x <= vertex.x; x++) {
            if (grid_has_cell(walls, (Point){x, y}) && grid_blocked(walls, (Point){x, y}))
                return true;
        }
    }
    return false;
}

Liberty liberty_to_lack_way(const Follower *follower, Point at, bool has_another) {
    const Policy *policy = &follower->policy;
    const Shadow *shadow = &follower->shadow;
    const ShadowNode *node = shadow_node(shadow, at);
    assert(node != NULL && node->state == NODE_OPEN);
    const Point parent = shadow_point(shadow, node->parent);
    const bool is_shortcut = !point_touches(parent, at);
    const Grid *walls = &follower->map->walls;
    const struct {
        Liberty liberty;
        bool applies;
    } reasons[] = {
        {LIBERTY_SEE, is_unseen_wall(follower, at)},
        {LIBERTY_SIGHT, has_another && (is_shortcut || node->has_lost_a_way)},
        {LIBERTY_WORSE_WAY, has_another},
        {LIBERTY_SHUN, touches_wall(walls, parent) && touches_wall(walls, at)},
        {LIBERTY_STALE, node->was_reached_before},
        {LIBERTY_MISS, true},
    };
    for (size_t i = 0; i < COUNT_OF(reasons); i++) {
        if (reasons[i].applies && policy->allows[reasons[i].liberty])
            return reasons[i].liberty;
    }
    return LIBERTY_NONE;
}

bool liberty_take_to_lack_way(Follower *follower, Point at) {
    Shadow *shadow = &follower->shadow;
    if (liberty_to_lack_way(follower, at, true) == LIBERTY_NONE)
        return false;
    const ShadowNode *node = shadow_node(shadow, at);
    const Cost tolerance = shadow_tolerance(shadow, node->g);
    Ways ways;
    ways_conceivable(shadow, at, &ways);
    const Way *worse = NULL;
    size_t equal_ways = 0;
    for (size_t i = 0; i < ways.count; i++) {
        const Way *way = &ways.list[i];
        if (way->g > node->g + tolerance && (worse == NULL || way->g < worse->g))
            worse = way;
        if (llabs(way->g - node->g) <= tolerance && way->needs == LIBERTY_NONE)
            equal_ways++;
    }
    const Liberty liberty = liberty_to_lack_way(follower, at, worse != NULL);
    if (!liberty_take_at(follower, liberty, at))
        return false;
    if (liberty == LIBERTY_SEE) {
        follower_learn(follower, at, LEARNS_SURELY);
        worse = NULL;
    }
    /* Each of several equal ways is a step of its own that must have been left out. */
    for (size_t i = 1; liberty == LIBERTY_MISS && i < equal_ways; i++)
        liberty_take_at(follower, liberty, at);
    shadow_lose_way(shadow, at, worse);
    return true;
}
