/* Trials of hypotheses on one trace. Deciding and explaining both work through such a list. */
#ifndef FOGPATH_JUDGE_TRACE_INQUIRY_H
#define FOGPATH_JUDGE_TRACE_INQUIRY_H

#include "base/phrase.h"
#include "judge/trace/follow/pass.h"
#include "judge/trace/hypothesis.h"

/* What the program claims to be, and how its places are expected to be written. */
typedef struct {
    Spec spec;
    bool transposed;
    int32_t shift; /* added to the numbers of the map's file */
} TraceClaim;

typedef enum { ACCOUNT_UNTRIED, ACCOUNT_TRIED, ACCOUNT_DISMISSED } AccountState;

/* A hypothesis, and how far it accounts for the trace. */
typedef struct {
    Hypothesis hypothesis;
    Policy policy;
    AccountState state;
    Finding finding; /* SYMPTOM_NONE if it accounts for all */
    Habits habits;
    uint64_t choice_bits; /* before it is tried, those of the account that it was made from */

    /* Of the account that it was made from. */
    uint64_t parent_reach;
    Point parent_other;
} Account;

/* No two accounts have the same hypothesis, and each comes after the one that it was made from. */
typedef struct {
    const Map *map;
    TraceClaim claim;
    TraceFile *trace;
    Account *accounts;
    size_t count, capacity;
    bool out_of_memory;
} Inquiry;

/* Start one as `{.map = map, .claim = claim, .trace = trace}`. */
void inquiry_free(Inquiry *inquiry);

/* The frame that the claim leads us to expect. */
Frame inquiry_frame(const Inquiry *inquiry);

/* Adds an untried account, unless the list has that hypothesis. This may move the list. */
void inquiry_propose(Inquiry *inquiry, const Hypothesis *hypothesis);

typedef enum { ADD_CONVENTIONS, ADD_MISTAKES } Additions;

/* Proposes a tried account again with each departure that could be the reason for its finding. */
void inquiry_extend(Inquiry *inquiry, size_t index, Additions additions);

/* Follows the trace under an account's hypothesis. `picture` may be NULL; otherwise the place of
 * the finding is drawn in it. */
void inquiry_try(Inquiry *inquiry, Account *account, PassLimits limits, Phrase *picture);

/* A number that grows with how much of the trace a tried account got right. */
uint64_t account_reach(const Account *account);

/* The tried account with no mistake that reaches furthest, among those that are part of a
 * hypothesis, or with NULL among all. */
const Account *inquiry_furthest_innocent(const Inquiry *inquiry, const Hypothesis *within);

#endif
