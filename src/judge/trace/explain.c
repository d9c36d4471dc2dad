/* The third stage of the judge: naming the cause of a run's faults.
 *
 * An account costs bits: for how surprising its departures are, and for each line that it allows
 * but does not predict. The cheapest untried one is tried next, and one that gets further than its
 * parent is extended in turn, as in a uniform-cost search. */
#include "judge/trace/explain.h"

enum {
    HORIZON = 200000,       /* events past the first fault that are evidence enough */
    MOST_EVENTS = 40000000, /* followed under all the hypotheses together */
    MOST_ACCOUNTS = 1024,
    MOST_MISTAKES = 3
};

/* In bits. */
enum {
    WRONG_ENDING = 12, /* the cost of leaving the end of the trace unexplained */
    EVENT_WORTH = 6,   /* of each event explained, by an account that does not explain them all */
    CLOSE_MARGIN = 2,  /* within this of the best, a rival is told of */
    WIDE_MARGIN = 48   /* within this, it is an alternative */
};

/* A mistake that does not explain everything must explain this many more events to be believed. */
enum { LEAST_GAIN = 4 };

/* Whether it accounts for every line that could be followed. A program that goes round in circles
 * is followed no further. */
static bool fits(const Account *account) {
    const Symptom symptom = account->finding.symptom;
    return account->state == ACCOUNT_TRIED &&
           (account->habits.has_ended || symptom == SYMPTOM_NONE || symptom == SYMPTOM_OUTCOME);
}

static bool has_fault(const Finding *finding) {
    return finding->symptom != SYMPTOM_NONE && finding->symptom != SYMPTOM_DOUBT;
}

static Causes causes_of_mistakes(const Hypothesis *hypothesis) {
    Causes causes = {0};
    for (size_t i = 0; i < hypothesis->count; i++)
        causes_add(&causes, hypothesis->departures[i]->cause);
    return causes;
}

/* A broken open list breaks ties as well as order, so those two count as one. */
static size_t count_causes(const Hypothesis *hypothesis) {
    const Causes causes = causes_of_mistakes(hypothesis);
    if (causes_have(&causes, CAUSE_WRONG_TIES) && causes_have(&causes, CAUSE_WRONG_ORDER))
        return causes.count - 1;
    return causes.count;
}

/* Returns the cost of an account, or for an untried one the least that it can be expected to cost.
 * Each cause after the first adds half again, so it needs evidence of its own: it is not enough
 * that it makes the first fit a little better. */
static uint64_t cost_of(const Account *account) {
    uint64_t cost = hypothesis_surprise(&account->hypothesis) + account->choice_bits;
    const size_t causes = count_causes(&account->hypothesis);
    if (causes > 1)
        cost += cost * (causes - 1) / 2;
    return fits(account) && has_fault(&account->finding) ? cost + WRONG_ENDING : cost;
}

static const Account *cheapest_fit(const Inquiry *inquiry) {
    const Account *best = NULL;
    for (size_t i = 0; i < inquiry->count; i++) {
        const Account *account = &inquiry->accounts[i];
        if (fits(account) && (best == NULL || cost_of(account) < cost_of(best)))
            best = account;
    }
    return best;
}

/* Returns the index of the cheapest untried account, or the count of accounts if there is none. */
static size_t cheapest_untried(const Inquiry *inquiry) {
    size_t best = inquiry->count;
    for (size_t i = 0; i < inquiry->count; i++) {
        const Account *account = &inquiry->accounts[i];
        if (account->state == ACCOUNT_UNTRIED &&
            (best == inquiry->count || cost_of(account) < cost_of(&inquiry->accounts[best])))
            best = i;
    }
    return best;
}

/* Whether its last departure takes it further. A line may pass over two nodes for two reasons, so
 * to account for one of them is a help too. */
static bool has_helped(const Account *account) {
    const uint64_t reach = account_reach(account);
    return reach > account->parent_reach ||
           (reach == account->parent_reach && account->finding.has_other &&
            !point_equal(account->finding.other, account->parent_other));
}

/* Extends an account if its last departure has helped, and there is more to explain. */
static void follow_up(Inquiry *inquiry, size_t index) {
    const Account *account = &inquiry->accounts[index];
    if (account->state != ACCOUNT_TRIED || account->finding.symptom == SYMPTOM_NONE ||
        !has_helped(account) || inquiry->count >= MOST_ACCOUNTS)
        return;
    const bool may_add_mistake = hypothesis_mistakes(&account->hypothesis) < MOST_MISTAKES;
    inquiry_extend(inquiry, index, ADD_CONVENTIONS);
    if (may_add_mistake)
        inquiry_extend(inquiry, index, ADD_MISTAKES);
}

static void try_mistakes(Inquiry *inquiry, uint64_t horizon) {
    /* An unexpected frame that cannot even read the first event is no rival to one that can. */
    const bool some_frame_reads = inquiry_furthest_innocent(inquiry, NULL)->habits.events > 1;
    for (size_t i = 0, innocent = inquiry->count; i < innocent; i++) {
        const Account *account = &inquiry->accounts[i];
        if (account->hypothesis.frame == 0 || account->habits.events > 1 || !some_frame_reads)
            follow_up(inquiry, i);
    }
    uint64_t events = 0;
    while (!inquiry->out_of_memory && events < MOST_EVENTS) {
        const size_t next = cheapest_untried(inquiry);
        if (next == inquiry->count)
            return;
        Account *account = &inquiry->accounts[next];
        const Account *best = cheapest_fit(inquiry);
        /* A single mistake is followed further than it could win, to learn of alternatives. */
        const uint64_t margin = hypothesis_mistakes(&account->hypothesis) == 1 ? WIDE_MARGIN : 0;
        const uint64_t bound = best != NULL ? cost_of(best) + margin : UINT64_MAX;
        if (cost_of(account) >= bound) {
            account->state = ACCOUNT_DISMISSED;
            continue;
        }
        const PassLimits limits = {horizon, bound - hypothesis_surprise(&account->hypothesis)};
        inquiry_try(inquiry, account, limits, NULL);
        events += account->habits.events;
        follow_up(inquiry, next);
    }
}

/* A fault of this kind stands by itself, whatever mistake came before it. To go round in circles
 * is what many mistakes lead to. */
static bool is_own_evidence(const Finding *finding) {
    if (finding->symptom == SYMPTOM_OUTCOME)
        return finding->cause != CAUSE_TIMES_OUT;
    return finding->symptom == SYMPTOM_ILLEGAL_STEP || finding->symptom == SYMPTOM_OFF_MAP;
}

static bool is_believable(const Account *account) {
    if (account->state != ACCOUNT_TRIED)
        return false;
    const uint64_t parent_events = account->parent_reach / SYMPTOM_COUNT;
    return !account->policy.is_faulty || account->habits.events >= parent_events + LEAST_GAIN;
}

static int64_t worth_of(const Account *account) {
    return (int64_t)(account->habits.events * EVENT_WORTH) - (int64_t)cost_of(account);
}

/* Where nothing fits, returns the account that explains the most for what it costs. */
static const Account *best_partial(const Inquiry *inquiry) {
    const Account *best = inquiry_furthest_innocent(inquiry, NULL);
    for (size_t i = 0; i < inquiry->count; i++) {
        const Account *account = &inquiry->accounts[i];
        if (is_believable(account) && worth_of(account) > worth_of(best))
            best = account;
    }
    return best;
}

/* Almost any other mistake upsets ties too, so they are named as a cause only by themselves. */
static Causes causes_of(const Account *account) {
    const Causes mistaken = causes_of_mistakes(&account->hypothesis);
    Causes causes = {0};
    for (size_t i = 0; i < mistaken.count; i++) {
        if (mistaken.list[i] != CAUSE_WRONG_TIES || mistaken.count == 1)
            causes_add(&causes, mistaken.list[i]);
    }
    if (causes.count == 0 || is_own_evidence(&account->finding)) {
        causes_add(&causes, account->finding.cause);
        causes_add(&causes, account->finding.also);
    }
    return causes;
}

/* Returns the mistake of an account that has just one, or else NULL. */
static const Departure *only_mistake(const Account *account) {
    const Hypothesis *hypothesis = &account->hypothesis;
    for (size_t i = 0; hypothesis_mistakes(hypothesis) == 1 && i < hypothesis->count; i++) {
        if (departure_is_mistake(hypothesis->departures[i]))
            return hypothesis->departures[i];
    }
    return NULL;
}

/* On a small map, several mistakes may leave the same trace. */
static void find_alternatives(const Inquiry *inquiry, Attribution *explanation) {
    const uint64_t best_cost = cost_of(&explanation->best);
    uint64_t closest_cost = best_cost + CLOSE_MARGIN + 1;
    for (size_t i = 0; i < inquiry->count; i++) {
        const Account *account = &inquiry->accounts[i];
        const Departure *mistake = only_mistake(account);
        if (mistake == NULL || !fits(account) || has_fault(&account->finding) ||
            cost_of(account) > best_cost + WIDE_MARGIN ||
            causes_have(&explanation->causes, mistake->cause))
            continue;
        causes_add(&explanation->alternatives, mistake->cause);
        if (cost_of(account) < closest_cost) {
            closest_cost = cost_of(account);
            explanation->close_rival = mistake;
        }
    }
}

void explain(Inquiry *inquiry, Attribution *explanation) {
    try_mistakes(inquiry, inquiry_furthest_innocent(inquiry, NULL)->habits.events + HORIZON);
    const Account *best = cheapest_fit(inquiry);
    if (best == NULL)
        best = best_partial(inquiry);
    *explanation = (Attribution){.best = *best, .causes = causes_of(best)};
    find_alternatives(inquiry, explanation);
}
