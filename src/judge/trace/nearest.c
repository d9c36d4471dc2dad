/* The SPEC that describes best what a program really does. */
#include "judge/trace/nearest.h"

#include "judge/trace/decide.h"

#include <string.h>

/* A longer trace is not followed again only to learn its rule for ties. */
enum { MOST_EVENTS_FOR_TIES = 200000 };

bool replans_at_every_move(const Habits *habits) {
    return habits->searches > 0 && habits->moves > 1 && habits->moves_unplanned == 0 &&
           habits->early_searches > 0;
}

/* The algorithm that has a policy's direction, learning and shortcuts. */
static const Algorithm *algorithm_of(const Policy *policy) {
    const Algorithm *claimed = policy->spec.algorithm;
    const Method usual = method_of(&policy->spec, policy->rules.map);
    if (policy->method.shortcuts != usual.shortcuts)
        return policy->method.shortcuts ? &theta_algorithm : &astar_algorithm;
    if (policy->method.pick == PICK_NEWEST)
        return &dfs_algorithm;
    if (policy->method.pick == PICK_SHALLOWEST)
        return &bfs_algorithm;
    if (!policy_in_fog(policy) || usual.pick == PICK_UNKNOWN)
        return claimed;
    if (policy->backward)
        return &backward_algorithm;
    return policy->method.learns ? &adaptive_algorithm : &forward_algorithm;
}

/* Says in a SPEC as much of an account as a SPEC can say. */
static Spec spec_of_account(const Account *account) {
    const Policy *policy = &account->policy;
    const Habits *habits = &account->habits;
    const Spec scaled = spec_scaled(&policy->spec, policy->rules.map);
    Spec spec = policy->spec;
    spec.algorithm = algorithm_of(policy);
    spec.heuristic = policy->method.pick == PICK_SMALLEST_G ? HEURISTIC_ZERO : policy->heuristic;
    if (policy->h_scale > 0 && policy->h_scale != scaled.weight)
        spec.weight = policy->h_scale / map_price_range(policy->rules.map).least_step;
    if (policy->ties != spec.ties) {
        spec.ties = policy->ties;
        spec.ties_stated = true;
    }
    if (account->finding.sees_diagonals)
        spec.sense = SENSE_8;
    if (habits->searches > 0 && habits->moves_unplanned > 0)
        spec.replan = REPLAN_BLOCKED;
    if (replans_at_every_move(habits))
        spec.replan = REPLAN_EVERY_MOVE;
    return spec;
}

/* Whether the trace is correct under a SPEC, read back from its text as a user's would be. */
static bool passes(Inquiry *inquiry, const char *text, Habits *habits) {
    Inquiry other = {.map = inquiry->map, .claim = inquiry->claim, .trace = inquiry->trace};
    Error unused;
    if (!spec_parse_claim(text, &other.claim.spec, &unused) ||
        !spec_suits_map(&other.claim.spec, inquiry->map, &unused))
        return false;
    Account reading = {0};
    const bool is_correct = decide(&other, &reading) == RULING_CORRECT;
    *habits = reading.habits;
    if (other.out_of_memory)
        inquiry->out_of_memory = true;
    inquiry_free(&other);
    return is_correct;
}

/* Writes the SPEC with another rule for ties. False if its algorithm does not take that rule. */
static bool format_with_ties(Spec spec, const char *rule, char text[SPEC_TEXT_SIZE]) {
    Error unused;
    spec.is_claim = true;
    if (!spec_set(&spec, OPTION_TIES, rule, &unused))
        return false;
    spec_format(&spec, text);
    return true;
}

/* Where no rule for ties binds, one that the program keeps throughout still belongs in its SPEC. */
static void add_tie_rule(Inquiry *inquiry, const Spec *spec, char text[SPEC_TEXT_SIZE]) {
    static const char *const rules[] = {"smaller-g", "fifo", "larger-g"};
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        char stricter[SPEC_TEXT_SIZE];
        Habits habits;
        if (format_with_ties(*spec, rules[i], stricter) && passes(inquiry, stricter, &habits) &&
            habits.ties_broken == 0) {
            memcpy(text, stricter, SPEC_TEXT_SIZE);
            return;
        }
    }
}

void nearest_spec(Inquiry *inquiry, const Account *best, char text[SPEC_TEXT_SIZE]) {
    const Spec spec = spec_of_account(best);
    spec_format(&spec, text);
    if (!best->policy.is_faulty && best->finding.symptom == SYMPTOM_NONE) {
        if (best->habits.ties_broken > 0 && best->habits.events < MOST_EVENTS_FOR_TIES)
            add_tie_rule(inquiry, &spec, text);
        return;
    }
    char claimed[SPEC_TEXT_SIZE];
    spec_format(&inquiry->claim.spec, claimed);
    const bool says_more = strcmp(text, claimed) != 0;
    Habits unused;
    if (says_more && passes(inquiry, text, &unused))
        return;
    /* Leaving ties open could also hide some other mistake, one that no SPEC describes. */
    const bool breaks_ties = best->policy.allows[LIBERTY_TIE] || best->policy.ties == TIES_FIFO;
    if (breaks_ties && (says_more || hypothesis_mistakes(&best->hypothesis) == 1) &&
        format_with_ties(spec, "any", text) && passes(inquiry, text, &unused))
        return;
    text[0] = '\0';
}
