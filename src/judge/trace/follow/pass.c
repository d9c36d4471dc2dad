/* One pass over a trace. */
#include "judge/trace/follow/pass.h"

#include "judge/trace/follow/ending.h"
#include "judge/trace/follow/searches.h"
#include "judge/trace/follow/walking.h"

#include <assert.h>

/* Whether moves were set aside, as a policy that expects none between searches does with them. */
static bool has_set_moves_aside(const Follower *follower) {
    const Path *walk = &follower->walk;
    return follower->policy.telling == TELLS_NO_MOVE && walk->count > 0 &&
           !spot_equal(walk->spots[walk->count - 1], point_spot(follower->start));
}

/* The moves after a single search are that search's, and must keep to its plan. So a pass that has
 * set them aside does not count. */
static bool has_evaded_plan(const Follower *follower) {
    return has_set_moves_aside(follower) && follower->habits.searches <= 1;
}

/* On a large map, a wide search waits on memory for each node unless it is asked for early. */
static void look_ahead(const Follower *follower) {
    enum { EVENTS_AHEAD = 6 };
    const Shadow *shadow = &follower->shadow;
    const TraceEvent *event = trace_glance(&follower->cursor, EVENTS_AHEAD);
    if (event == NULL)
        return;
    const Point at = frame_read(follower->policy.frame, event->at);
    if (at.x < 1 || at.y < 1 || at.x + 1 >= shadow->columns || at.y >= shadow->walls->height)
        return;
    for (int32_t y = at.y - 1; y <= at.y + 1; y++) {
        PREFETCH(&shadow->nodes[shadow_index(shadow, (Point){at.x - 1, y})]);
        PREFETCH(&shadow->nodes[shadow_index(shadow, (Point){at.x + 1, y})]);
    }
}

static bool follow_event(Follower *follower, const TraceEvent *event) {
    follower->line = follower->habits.last_line = event->line;
    if (policy_in_fog(&follower->policy) && point_equal(follower->agent, follower->goal))
        return follow_after_arrival(follower, event);
    return event->kind == EVENT_EXPAND ? follow_expansion(follower, event)
                                       : follow_move(follower, event);
}

/* Whether the agent may know all that it must, and nothing that is not so. */
static bool knowledge_is_sound(const Follower *follower) {
    const Grid *walls = &follower->map->walls;
    for (Point at = {0, 0}; at.y < walls->height; at.y++) {
        for (at.x = 0; at.x < walls->width; at.x++) {
            const bool may_know = grid_blocked(&follower->may_know, at);
            if (may_know && !grid_blocked(walls, at))
                return false;
            if (!may_know && grid_blocked(&follower->known, at))
                return false;
        }
    }
    return true;
}

bool follow_trace(Follower *follower, PassLimits limits) {
    Habits *habits = &follower->habits;
    while (!habits->runs_again) {
        const TraceEvent *event = trace_next(&follower->cursor);
        if (event == NULL)
            break;
        if (event->kind == EVENT_EXPAND && has_set_moves_aside(follower))
            return false; /* there are moves between searches after all */
        if (habits->events == limits.events)
            return true;
        habits->events++;
        look_ahead(follower);
        const bool is_accepted = follow_event(follower, event);
        assert(is_accepted == (follower->finding.symptom == SYMPTOM_NONE));
        if (!is_accepted)
            return !has_evaded_plan(follower);
        if (follower->choice_bits > limits.choice_bits || follower->out_of_memory ||
            follower->shadow.out_of_memory)
            return false;
    }
    if (has_evaded_plan(follower))
        return false;
    habits->has_ended = true;
    const bool ends_well = judge_ending(follower);
    assert(ends_well == (follower->finding.symptom == SYMPTOM_NONE));
    (void)ends_well;
    if (CHECKS_COSTLY_INVARIANTS && policy_in_fog(&follower->policy))
        assert(knowledge_is_sound(follower));
    return true;
}
