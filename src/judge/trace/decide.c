/* The second stage of the judge: whether a run is correct, faulty or undecided. */
#include "judge/trace/decide.h"

#include <stdio.h>

/* Whether the first event could be a run's first in some frame. A search begins at one end of the
 * map, and so does a walk. */
static bool could_begin_run(const Rules *rules, Point at, EventKind kind) {
    const Point start = rules_endpoint(rules, rules->map->start);
    const Point goal = rules_endpoint(rules, rules->map->goal);
    if (kind == EVENT_EXPAND)
        return point_equal(at, start) || point_equal(at, goal);
    const int32_t step = rules_have_diagonals(rules) ? 2 : 1;
    return rules->world->on_vertices || point_manhattan(at, start) <= step ||
           point_manhattan(at, goal) <= step;
}

/* The first event tells which frames are possible. If none is, the expected one takes the blame. A
 * path with no events before it is tried in every frame when it is read. */
static void propose_frames(Inquiry *inquiry) {
    const Spec *spec = &inquiry->claim.spec;
    const Rules rules = spec_rules(spec, inquiry->map);
    const bool judges_expansions = method_of(spec, inquiry->map).pick != PICK_UNKNOWN;
    TraceCursor cursor = {.trace = inquiry->trace};
    const TraceEvent *first = trace_next(&cursor);
    while (first != NULL && first->kind == EVENT_EXPAND && !judges_expansions)
        first = trace_next(&cursor);
    for (int number = 0; first != NULL && number < FRAME_COUNT; number++) {
        const Point at = frame_read(frame_near(inquiry_frame(inquiry), number), first->at);
        if (could_begin_run(&rules, at, (EventKind)first->kind))
            inquiry_propose(inquiry, &(Hypothesis){.frame = number});
    }
    trace_cursor_free(&cursor);
    if (inquiry->count == 0)
        inquiry_propose(inquiry, &(Hypothesis){.frame = 0});
}

/* Returns the first reading that found no fault, though no proof either; or NULL. */
static const Account *find_doubt(const Inquiry *inquiry) {
    for (size_t i = 0; i < inquiry->count; i++) {
        const Account *account = &inquiry->accounts[i];
        if (account->state == ACCOUNT_TRIED && account->finding.symptom == SYMPTOM_DOUBT)
            return account;
    }
    return NULL;
}

/* A line that could not be read may be the very one whose lack looks like a fault. */
static void doubt_after_skipped_line(Finding *finding, const TraceFacts *facts) {
    const size_t skipped = facts->first_skipped;
    if (skipped == 0 || (finding->line != 0 && finding->line < skipped))
        return;
    *finding = (Finding){.symptom = SYMPTOM_DOUBT, .cause = CAUSE_UNREADABLE, .line = skipped};
    snprintf(finding->message, sizeof finding->message,
             "expected two whole numbers, as in 'expand 3,4' or 'move to 3,4'; without this "
             "line the run is undecided");
}

Ruling decide(Inquiry *inquiry, Account *reading) {
    static const PassLimits whole_trace = {UINT64_MAX, UINT64_MAX};
    propose_frames(inquiry);
    /* The list grows as it is worked through. Two conventions may fit together where neither does
     * alone, so one that has not helped is still tried with the others. */
    for (size_t i = 0; i < inquiry->count && !inquiry->out_of_memory; i++) {
        Account *account = &inquiry->accounts[i];
        inquiry_try(inquiry, account, whole_trace, NULL);
        if (account->state == ACCOUNT_DISMISSED)
            continue;
        if (account->finding.symptom == SYMPTOM_NONE) {
            *reading = *account;
            return RULING_CORRECT;
        }
        inquiry_extend(inquiry, i, ADD_CONVENTIONS);
    }
    if (inquiry->out_of_memory)
        return RULING_UNDECIDED;
    const Account *doubt = find_doubt(inquiry);
    *reading = doubt != NULL ? *doubt : *inquiry_furthest_innocent(inquiry, NULL);
    /* Where only the path is judged, the lines before it do not matter. */
    if (policy_in_fog(&reading->policy) || reading->policy.method.pick != PICK_UNKNOWN)
        doubt_after_skipped_line(&reading->finding, trace_facts(inquiry->trace));
    return reading->finding.symptom == SYMPTOM_DOUBT ? RULING_UNDECIDED : RULING_FAULTY;
}
