/* Trials of hypotheses on one trace. */
#include "judge/trace/inquiry.h"

#include "judge/trace/picture.h"

#include <assert.h>

void inquiry_free(Inquiry *inquiry) {
    memory_free(inquiry->accounts);
    inquiry->accounts = NULL;
    inquiry->count = inquiry->capacity = 0;
}

Frame inquiry_frame(const Inquiry *inquiry) {
    const int32_t height = inquiry->map->walls.height;
    return (Frame){.shift = inquiry->claim.shift - map_origin(inquiry->map),
                   .transposed = inquiry->claim.transposed,
                   .last_row =
                       inquiry->claim.spec.algorithm->world->on_vertices ? height : height - 1};
}

/* Returns the new account, or NULL if there is none. */
static Account *add_account(Inquiry *inquiry, const Hypothesis *hypothesis) {
    for (size_t i = 0; i < inquiry->count; i++) {
        const Hypothesis *other = &inquiry->accounts[i].hypothesis;
        if (other->count == hypothesis->count && hypothesis_is_part_of(hypothesis, other))
            return NULL;
    }
    Account *accounts = memory_grow(NULL, inquiry->accounts, &inquiry->capacity, inquiry->count + 1,
                                    sizeof *accounts);
    if (accounts == NULL) {
        inquiry->out_of_memory = true;
        return NULL;
    }
    inquiry->accounts = accounts;
    accounts[inquiry->count] = (Account){.hypothesis = *hypothesis};
    return &accounts[inquiry->count++];
}

void inquiry_propose(Inquiry *inquiry, const Hypothesis *hypothesis) {
    add_account(inquiry, hypothesis);
}

void inquiry_extend(Inquiry *inquiry, size_t index, Additions additions) {
    const Account parent = inquiry->accounts[index]; /* a copy, since the list may move */
    assert(parent.state == ACCOUNT_TRIED);
    for (size_t i = 0; departure_at(i) != NULL; i++) {
        const Departure *departure = departure_at(i);
        Hypothesis hypothesis = parent.hypothesis;
        if (departure_is_mistake(departure) != (additions == ADD_MISTAKES) ||
            !hypothesis_extend(&hypothesis, departure, &parent.policy, &parent.finding))
            continue;
        Account *child = add_account(inquiry, &hypothesis);
        if (child != NULL) {
            child->choice_bits = parent.choice_bits;
            child->parent_reach = account_reach(&parent);
            child->parent_other = parent.finding.other;
        }
    }
}

void inquiry_try(Inquiry *inquiry, Account *account, PassLimits limits, Phrase *picture) {
    account->policy = hypothesis_resolve(&account->hypothesis, &inquiry->claim.spec, inquiry->map,
                                         inquiry_frame(inquiry));
    Follower follower;
    const bool has_memory = follower_init(&follower, &account->policy, inquiry->trace);
    const bool counts = has_memory && follow_trace(&follower, limits);
    if (!has_memory || follower.out_of_memory || follower.shadow.out_of_memory)
        inquiry->out_of_memory = true;
    account->state = counts ? ACCOUNT_TRIED : ACCOUNT_DISMISSED;
    account->finding = follower.finding;
    account->habits = follower.habits;
    account->choice_bits = follower.choice_bits;
    if (counts && picture != NULL && follower.finding.symptom != SYMPTOM_NONE)
        picture_draw(&follower, picture);
    follower_free(&follower);
}

uint64_t account_reach(const Account *account) {
    assert(account->state == ACCOUNT_TRIED);
    if (account->finding.symptom == SYMPTOM_NONE)
        return UINT64_MAX;
    /* The end of the trace is one more thing to get right, after the events. */
    const uint64_t events = account->habits.events + (account->habits.has_ended ? 1 : 0);
    return events * SYMPTOM_COUNT + account->finding.symptom;
}

const Account *inquiry_furthest_innocent(const Inquiry *inquiry, const Hypothesis *within) {
    const Account *best = NULL;
    for (size_t i = 0; i < inquiry->count; i++) {
        const Account *account = &inquiry->accounts[i];
        if (account->state != ACCOUNT_TRIED || account->policy.is_faulty ||
            (within != NULL && !hypothesis_is_part_of(&account->hypothesis, within)))
            continue;
        if (best == NULL || account_reach(account) > account_reach(best))
            best = account;
    }
    assert(best != NULL); /* a frame alone is never dismissed */
    return best;
}
