/* The second stage of the judge: whether a run is correct, faulty or undecided. */
#include "judge/trace/decide.h"

#include "judge/trace/follow/searches.h"

#include <assert.h>
#include <stdio.h>

/* Whether the first event could be a run's first in some frame. A search begins at one end of the
 * map, and so does a walk. */
static bool could_begin_run(const Rules *rules, const TraceEvent *event, Point at) {
    const Point start = rules_endpoint(rules, rules->map->start);
    const Point goal = rules_endpoint(rules, rules->map->goal);
    if (event->kind == EVENT_EXPAND)
        return point_equal(at, start) || point_equal(at, goal);
    const int32_t step = rules_have_diagonals(rules) ? 2 : 1;
    return rules->world->on_vertices || point_manhattan(at, start) <= step ||
           point_manhattan(at, goal) <= step;
}

static bool could_lack_root(const Rules *rules, const TraceEvent *event, Point at) {
    return event->kind == EVENT_EXPAND &&
           (could_follow_root(event, at, rules_endpoint(rules, rules->map->start)) ||
            could_follow_root(event, at, rules_endpoint(rules, rules->map->goal)));
}

/* The first event tells which frames are possible. If none is, the expected one takes the blame. A
 * path with no events before it is tried in every frame when it is read. */
static void propose_frames(Inquiry *inquiry) {
    const Spec *spec = &inquiry->claim.spec;
    const Rules rules = spec_rules(spec, inquiry->map);
    const bool judges_expansions = method_of(spec, inquiry->map).pick != PICK_UNKNOWN;
    const Frame expected = inquiry_frame(inquiry);
    TraceCursor cursor = {.trace = inquiry->trace};
    const TraceEvent *first = trace_next(&cursor);
    const uint64_t most_skipped = judges_expansions ? 0 : most_expansions_in_a_row(inquiry->map);
    for (uint64_t i = 0; i < most_skipped && first != NULL && first->kind == EVENT_EXPAND; i++)
        first = trace_next(&cursor);
    for (int number = 0; first != NULL && number < FRAME_COUNT; number++) {
        const Frame frame = frame_near(expected, number);
        const Point at = frame_read(frame, first->at);
        /* A missing root and other numbers are two guesses, with which too much would fit unless
         * a printed g bears one of them out. */
        const bool has_our_numbers = frame.shift == expected.shift && !frame.from_bottom;
        if (could_begin_run(&rules, first, at) ||
            ((has_our_numbers || first->g > 0) && could_lack_root(&rules, first, at)))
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

/* Replaces a finding by the doubt that the output cannot be read as it stands. */
static void doubt_reading(Finding *finding, size_t line, const char *message) {
    *finding = (Finding){.symptom = SYMPTOM_DOUBT, .cause = CAUSE_UNREADABLE, .line = line};
    snprintf(finding->message, sizeof finding->message, "%s", message);
}

/* A line that could not be read may be the very one whose lack looks like a fault. */
static void doubt_after_skipped_line(Finding *finding, const TraceFacts *facts) {
    const size_t skipped = facts->first_skipped;
    if (skipped == 0 || (finding->line != 0 && finding->line < skipped))
        return;
    doubt_reading(finding, skipped,
                  "expected two whole numbers, as in 'expand 3,4' or 'move to 3,4', and only for a "
                  "move that is made; without this line the run is undecided");
}

/* A trace whose first search has no root may be of another map, and without its roots there is no
 * telling where each search begins. So it can pass, but what looks like a fault is only a doubt. */
static void doubt_without_root(Account *reading) {
    Finding *finding = &reading->finding;
    if (finding->symptom == SYMPTOM_NO_ROOT) {
        finding->symptom = SYMPTOM_DOUBT;
    } else if (reading->policy.omits_root && finding->symptom != SYMPTOM_DOUBT) {
        doubt_reading(
            finding, finding->line,
            "its searches seem to begin at their second node, and cannot be followed here; "
            "print the first node of each search too");
    }
}

Ruling decide(Inquiry *inquiry, Account *reading) {
    static const PassLimits whole_trace = {UINT64_MAX, UINT64_MAX};
    assert(inquiry->count == 0);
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
    /* An accusation rests on a reading that supposes no mistake, and that met a wrong line. */
    assert(!reading->policy.is_faulty && reading->finding.symptom != SYMPTOM_NONE);
    doubt_without_root(reading);
    /* Where only the path is judged, the lines before it do not matter. */
    if (policy_in_fog(&reading->policy) || reading->policy.method.pick != PICK_UNKNOWN)
        doubt_after_skipped_line(&reading->finding, trace_facts(inquiry->trace));
    return reading->finding.symptom == SYMPTOM_DOUBT ? RULING_UNDECIDED : RULING_FAULTY;
}
