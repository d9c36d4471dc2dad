/* Naming the cause of a trace's faults.
 *
 * The first wrong line seldom tells its cause: a program that sees every wall and one with a broken
 * heap both pass over an open node. So the trace is followed again under rival hypotheses, the
 * cheapest first, and one that gets further is added to in the same way. Conventions cost nothing,
 * so the run is correct just if the first hypothesis to account for all of it is free. */
#include "judge/trace/diagnosis.h"

#include "judge/trace/pass.h"
#include "judge/trace/picture.h"

#include <string.h>

enum {
    HORIZON = 200000,       /* events past the first fault that are evidence enough */
    MOST_EVENTS = 40000000, /* followed under all the hypotheses of faults together */
    MOST_CANDIDATES = 1024,
    MOST_FAULTS = 3,
    LEAST_GAIN = 4 /* events, for a fault that does not account for everything */
};

typedef struct {
    Explanation explanation;
    unsigned price, faults;
    int frame;
    uint64_t must_pass; /* the reach of the one that it was made from */
    uint64_t reach;
    bool tried;
} Candidate;

typedef struct {
    const Map *map;
    Trace *trace;
    Candidate *candidates;
    size_t count, capacity;
    uint64_t spent;
    bool out_of_memory;
} Inquiry;

static uint64_t try_out(Inquiry *inquiry, Explanation *explanation, uint64_t horizon,
                        Phrase *picture) {
    Follower follower;
    uint64_t reach = 0;
    const bool ok =
        follower_init(&follower, inquiry->map, &explanation->hypothesis, inquiry->trace);
    if (ok)
        reach = follow_trace(&follower, horizon);
    inquiry->out_of_memory |= !ok || follower.out_of_memory || follower.shadow.out_of_memory;
    explanation->finding = follower.finding;
    explanation->habits = follower.habits;
    if (ok && picture != NULL && follower.finding.symptom != SYMPTOM_NONE) {
        picture->text[0] = '\0';
        picture_draw(&follower, picture);
    }
    follower_free(&follower);
    return reach;
}

/* Whether all that one is made of is in the other. */
static bool is_part_of(const Candidate *part, const Candidate *whole) {
    size_t shared = 0;
    for (size_t i = 0; i < part->explanation.rival_count; i++) {
        for (size_t j = 0; j < whole->explanation.rival_count; j++)
            shared += part->explanation.rivals[i].number == whole->explanation.rivals[j].number;
    }
    return part->frame == whole->frame && shared == part->explanation.rival_count;
}

static void propose(Inquiry *inquiry, const Candidate *candidate) {
    for (size_t i = 0; i < inquiry->count; i++) {
        const Candidate *other = &inquiry->candidates[i];
        if (is_part_of(candidate, other) && is_part_of(other, candidate))
            return;
    }
    if (inquiry->count == MOST_CANDIDATES && candidate->price > 0)
        return;
    Candidate *candidates = memory_grow(NULL, inquiry->candidates, &inquiry->capacity,
                                        inquiry->count + 1, sizeof *candidates);
    inquiry->out_of_memory |= candidates == NULL;
    if (candidates != NULL) {
        inquiry->candidates = candidates;
        candidates[inquiry->count++] = *candidate;
    }
}

/* Two conventions may fit together where neither does alone, so one that has not helped is still
 * tried with the others. */
static void propose_rivals(Inquiry *inquiry, Candidate parent) {
    const bool has_helped = parent.reach > parent.must_pass;
    const Explanation *known = &parent.explanation;
    for (size_t number = 0; number < rival_count() && known->rival_count < MOST_RIVALS; number++) {
        Candidate child = parent;
        Explanation *explanation = &child.explanation;
        Rival *rival = &explanation->rivals[explanation->rival_count++];
        bool fits =
            rival_apply(number, inquiry->map, &known->finding, &explanation->hypothesis, rival);
        for (size_t i = 0; i < known->rival_count; i++)
            fits &= !rivals_clash(known->rivals[i].number, number);
        if (!fits || (rival->price > 0 && (parent.faults == MOST_FAULTS || !has_helped)))
            continue;
        child.price += rival->price;
        child.faults += rival->price > 0;
        child.must_pass = has_helped ? parent.reach : parent.must_pass;
        child.tried = false;
        propose(inquiry, &child);
    }
}

/* The first event tells which frames are possible; if none is, the expected one takes the blame. */
static void propose_frames(Inquiry *inquiry, const Claim *claim) {
    const Rules rules = spec_rules(&claim->spec, inquiry->map);
    const Point start = rules_endpoint(&rules, inquiry->map->start);
    const Point goal = rules_endpoint(&rules, inquiry->map->goal);
    const Frame expected = {claim->transposed, claim->shift - map_origin(inquiry->map)};
    const bool ties_bind =
        !claim->spec.any_ties && (rules.world->has_agent || claim->spec.ties_stated);
    Candidate root = {
        .explanation.hypothesis = {.spec = claim->spec, .quirks = ties_bind ? 0 : QUIRK_ANY_TIES}};
    TraceCursor cursor = {.trace = inquiry->trace};
    const TraceEvent *first = trace_peek(&cursor);
    const bool stepwise = method_of(&claim->spec, inquiry->map).pick != PICK_UNKNOWN;
    for (root.frame = 0; root.frame < (first != NULL ? FRAME_COUNT : 2); root.frame++) {
        root.explanation.hypothesis.frame = frame_near(expected, root.frame);
        const Point at =
            first != NULL ? frame_read(root.explanation.hypothesis.frame, first->at) : start;
        const bool fits = first != NULL && first->kind == EVENT_EXPAND
                              ? point_equal(at, start) || point_equal(at, goal) || !stepwise
                              : point_manhattan(at, start) <= 1 || !rules.world->has_agent;
        if (fits)
            propose(inquiry, &root);
    }
    trace_cursor_free(&cursor);
    root.frame = 0;
    root.explanation.hypothesis.frame = expected;
    if (inquiry->count == 0)
        propose(inquiry, &root);
}

static Candidate *cheapest_untried(const Inquiry *inquiry) {
    Candidate *best = NULL;
    for (size_t i = 0; i < inquiry->count; i++) {
        Candidate *other = &inquiry->candidates[i];
        if (!other->tried && (best == NULL || other->price < best->price ||
                              (other->price == best->price && other->faults < best->faults)))
            best = other;
    }
    return best;
}

/* The free candidate that gets furthest, of those that `of` is made from; of all if it is NULL. */
static const Candidate *furthest_free(const Inquiry *inquiry, const Candidate *of) {
    const Candidate *best = NULL;
    for (size_t i = 0; i < inquiry->count; i++) {
        const Candidate *other = &inquiry->candidates[i];
        const bool related = of == NULL || is_part_of(other, of);
        if (other->price == 0 && related && (best == NULL || other->reach > best->reach))
            best = other;
    }
    return best;
}

/* The first to account for the whole trace, or else the one that gets furthest. */
static const Candidate *inquire(Inquiry *inquiry) {
    size_t furthest = 0;
    for (Candidate *next; !inquiry->out_of_memory && (next = cheapest_untried(inquiry)) != NULL;) {
        const bool is_free = next->price == 0;
        if (!is_free && inquiry->spent > MOST_EVENTS)
            break;
        /* Once one frame has accounted for every line, faults in another are not worth a thought.
         */
        const Candidate *leader = &inquiry->candidates[furthest];
        next->tried = true;
        if (!is_free && leader->explanation.habits.has_ended && next->frame != leader->frame)
            continue;
        const uint64_t free_reach = furthest_free(inquiry, NULL)->reach / SYMPTOM_COUNT;
        next->reach =
            try_out(inquiry, &next->explanation, is_free ? UINT64_MAX : free_reach + HORIZON, NULL);
        inquiry->spent += is_free ? 0 : next->explanation.habits.events;
        if (next->reach == UINT64_MAX)
            return next;
        if (next->reach <= next->must_pass && !is_free)
            continue;
        /* A fault is believed if it leaves only its own outcome, or accounts for some lines. */
        const uint64_t least =
            leader->reach + (is_free || next->explanation.finding.symptom == SYMPTOM_OUTCOME
                                 ? 0
                                 : LEAST_GAIN * SYMPTOM_COUNT);
        if (next->reach > least)
            furthest = (size_t)(next - inquiry->candidates);
        propose_rivals(inquiry, *next);
    }
    return &inquiry->candidates[furthest];
}

/* On a small map, several faults may leave the same trace. */
static void find_alternatives(Inquiry *inquiry, Diagnosis *diagnosis, int frame) {
    const uint64_t horizon = diagnosis->plain.habits.events + HORIZON;
    for (size_t i = 0; diagnosis->plain.habits.events < HORIZON && i < inquiry->count; i++) {
        Candidate *other = &inquiry->candidates[i];
        Explanation *explanation = &other->explanation;
        if (other->tried || other->faults != 1 || other->frame != frame)
            continue;
        const Cause cause = explanation->rivals[explanation->rival_count - 1].cause;
        if (!causes_have(&diagnosis->causes, cause) &&
            !causes_have(&diagnosis->alternatives, cause) &&
            try_out(inquiry, explanation, horizon, NULL) == UINT64_MAX)
            causes_add(&diagnosis->alternatives, cause);
    }
}

static void name_causes(Diagnosis *diagnosis) {
    Explanation *best = &diagnosis->best;
    /* A broken heap accounts for any order, and would hide what the heap is meant to order by. */
    if (best->habits.f_falls > 4 * best->habits.g_falls + 4 && best->rival_count < MOST_RIVALS &&
        method_of(&diagnosis->claimed, diagnosis->map).pick == PICK_SMALLEST_F) {
        memmove(&best->rivals[1], &best->rivals[0], best->rival_count++ * sizeof(Rival));
        best->rivals[0] = (Rival){.cause = CAUSE_H_UNUSED, .phrase = "orders mostly by g"};
    }
    for (size_t i = 0; i < best->rival_count; i++)
        causes_add(&diagnosis->causes, best->rivals[i].cause);
    if (diagnosis->causes.count == 0 || best->finding.symptom == SYMPTOM_OUTCOME) {
        causes_add(&diagnosis->causes, best->finding.cause);
        causes_add(&diagnosis->causes, best->finding.also);
    }
    if (diagnosis->plain.finding.symptom == SYMPTOM_STOPS)
        causes_add(&diagnosis->causes, diagnosis->plain.finding.cause);
}

/* A line that we could not read may be the very one that is missed. */
static void doubt_damaged(Diagnosis *diagnosis, size_t damaged_line) {
    Finding *finding = &diagnosis->plain.finding;
    if (damaged_line == 0 || diagnosis->causes.count == 0 ||
        (finding->line != 0 && finding->line < damaged_line))
        return;
    *finding =
        (Finding){.symptom = SYMPTOM_OUTCOME, .cause = CAUSE_UNREADABLE, .line = damaged_line};
    strcpy(finding->message, "expected two whole numbers, as in 'expand 3,4' or 'move to 3,4'");
    diagnosis->best = diagnosis->plain;
    diagnosis->causes = (Causes){{CAUSE_UNREADABLE}, 1};
}

/* Where no tie rule binds, one that the program keeps throughout still belongs in its SPEC. */
static void find_tie_rule(Inquiry *inquiry, Explanation *best) {
    static const char *const rules[] = {"smaller-g", "fifo", "larger-g"};
    if (best->hypothesis.quirks & ~(uint32_t)(QUIRK_ANY_TIES | QUIRK_OTHER_DIRECTION))
        return;
    for (size_t i = 0; best->habits.ties_broken > 0 && i < COUNT_OF(rules); i++) {
        Explanation other = *best;
        Error unused;
        if (spec_set(&other.hypothesis.spec, OPTION_TIES, rules[i], &unused) &&
            other.hypothesis.spec.ties != best->hypothesis.spec.ties &&
            try_out(inquiry, &other, HORIZON, NULL) == UINT64_MAX &&
            other.habits.ties_broken == 0) {
            best->hypothesis = other.hypothesis;
            best->habits.ties_broken = 0;
        }
    }
}

bool diagnose(const Map *map, const Claim *claim, Trace *trace, Diagnosis *diagnosis,
              Error *error) {
    const TraceFacts *facts = trace_facts(trace);
    Inquiry inquiry = {.map = map, .trace = trace};
    *diagnosis = (Diagnosis){.map = map, .claimed = claim->spec};
    propose_frames(&inquiry, claim);
    if (!inquiry.out_of_memory) {
        const Candidate *best = inquire(&inquiry);
        diagnosis->best = best->explanation;
        diagnosis->plain = furthest_free(&inquiry, best)->explanation;
        name_causes(diagnosis);
        if (diagnosis->causes.count > 0) {
            try_out(&inquiry, &diagnosis->plain, UINT64_MAX, &diagnosis->picture);
            find_alternatives(&inquiry, diagnosis, best->frame);
        } else {
            find_tie_rule(&inquiry, &diagnosis->best);
        }
        doubt_damaged(diagnosis, facts->damaged_line);
        diagnosis->ruling = diagnosis->causes.count == 0                        ? RULING_CORRECT
                            : causes_have(&diagnosis->causes, CAUSE_UNREADABLE) ? RULING_UNDECIDED
                                                                                : RULING_FAULTY;
    }
    memory_free(inquiry.candidates);
    if (facts->failed)
        return FAIL(error, "%s", facts->error.text);
    return !inquiry.out_of_memory || FAIL_AT(error, facts->name, 0, "out of memory");
}
