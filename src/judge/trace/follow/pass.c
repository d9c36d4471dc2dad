/* One pass over a trace. */
#include "judge/trace/follow/pass.h"

#include "judge/trace/follow/ending.h"
#include "judge/trace/follow/searches.h"
#include "judge/trace/follow/walking.h"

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
        if (!follow_event(follower, event))
            return !has_evaded_plan(follower);
        if (follower->choice_bits > limits.choice_bits || follower->out_of_memory ||
            follower->shadow.out_of_memory)
            return false;
    }
    if (has_evaded_plan(follower))
        return false;
    habits->has_ended = true;
    judge_ending(follower);
    return true;
}
