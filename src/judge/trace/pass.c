/* One pass over a trace. */
#include "judge/trace/pass.h"

#include "judge/trace/ending.h"
#include "judge/trace/journey.h"

/* Moves that come between searches refute the hypothesis that there are none. */
static bool refutes(const Follower *follower, const TraceEvent *event) {
    const Path *walk = &follower->walk;
    return event->kind == EVENT_EXPAND && follower_has(follower, QUIRK_MOVES_UNTOLD) &&
           walk->count > 0 &&
           !spot_equal(walk->spots[walk->count - 1], point_spot(follower->start));
}

/* On a large map, a wide search waits on memory for each node unless it is asked for early. */
static void look_ahead(const Follower *follower) {
    enum { EVENTS_AHEAD = 6 };
    const Shadow *shadow = &follower->shadow;
    const TraceEvent *event = trace_glance(&follower->cursor, EVENTS_AHEAD);
    if (event == NULL)
        return;
    const Point at = frame_read(follower->hypothesis.frame, event->at);
    if (at.x < 1 || at.y < 1 || at.x + 1 >= shadow->columns || at.y >= shadow->walls->height)
        return;
    for (int32_t y = at.y - 1; y <= at.y + 1; y++) {
        PREFETCH(&shadow->nodes[shadow_index(shadow, (Point){at.x - 1, y})]);
        PREFETCH(&shadow->nodes[shadow_index(shadow, (Point){at.x + 1, y})]);
    }
}

uint64_t follow_trace(Follower *follower, uint64_t horizon) {
    Habits *habits = &follower->habits;
    bool right = true;
    for (const TraceEvent *event; right && !habits->runs_again && !follower->out_of_memory &&
                                  (event = trace_next(&follower->cursor)) != NULL;) {
        if (refutes(follower, event))
            return 0;
        if (++habits->events > horizon)
            return UINT64_MAX;
        look_ahead(follower);
        right = judge_event(follower, event);
    }
    const uint64_t events = habits->events + right;
    habits->has_ended = right;
    if (right && (follower->out_of_memory || judge_ending(follower)))
        return UINT64_MAX;
    return events * SYMPTOM_COUNT + follower->finding.symptom;
}
