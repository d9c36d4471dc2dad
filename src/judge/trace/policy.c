/* How a program is supposed to work, in plain fields. */
#include "judge/trace/policy.h"

/* A float loses about the first in a few long segments, and the second in many short steps. */
static const double SEGMENT_ROUNDING = 2e-6, STEP_ROUNDING = 2e-5;

static bool steps_all_cost_one(const Rules *rules) {
    return !rules_have_diagonals(rules) && !map_has_terrain(rules->map);
}

static bool has_fractional_price(const Map *map) {
    for (size_t i = 0; map_has_terrain(map) && i < grid_cell_count(&map->walls); i++) {
        if ((map->prices[i] & ~PRICE_HIGHWAY) % PRICE_ONE != 0)
            return true;
    }
    return false;
}

/* Breadth-first search may print its depth or its cost, which can be judged where they agree. */
static bool g_matters(const Policy *policy) {
    if (policy->method.pick == PICK_SHALLOWEST)
        return steps_all_cost_one(&policy->rules);
    return !policy_keeps_any_way(policy);
}

Policy policy_of(const Spec *spec, const Map *map, Frame frame) {
    const Spec scaled = spec_scaled(spec, map);
    const Algorithm *algorithm = spec->algorithm;
    Policy policy = {.spec = *spec,
                     .rules = spec_rules(spec, map),
                     .method = method_of(spec, map),
                     .frame = frame,
                     .unit = 1,
                     .backward = algorithm->searches_backward,
                     .step_scale = 1,
                     .reopens = spec->reopen,
                     .heuristic = scaled.heuristic,
                     .h_scale = algorithm->is_uninformed ? 0 : scaled.weight,
                     .ties = spec->ties};
    /* The course that has fog sets a rule for ties. Elsewhere one binds only if it is named. */
    policy.ties_bind = !spec->any_ties && (policy_in_fog(&policy) || spec->ties_stated);
    policy_set_pick(&policy, policy.method.pick);
    policy.rounds_g = rules_have_diagonals(&policy.rules) || has_fractional_price(map);
    policy.g_matters = g_matters(&policy);
    return policy;
}

void policy_set_pick(Policy *policy, Pick pick) {
    policy->method.pick = pick;
    if (pick == PICK_NEWEST)
        policy->update = UPDATE_ALWAYS; /* a node that is pushed again is on top again */
    if (pick == PICK_SMALLEST_H)
        policy->update = UPDATE_NEVER;
}

Metric policy_metric(const Policy *policy) {
    Metric metric = heuristic_metric(policy->heuristic, policy->h_scale);
    if (policy->h_diagonal > 0 && policy->heuristic == HEURISTIC_OCTILE)
        metric.diagonal = (Cost)((double)metric.straight * policy->h_diagonal);
    return metric;
}

/* Whole numbers and quarters are exact in floating point. */
double policy_rounding(const Policy *policy) {
    const Cost quarter = COST_STRAIGHT / 4;
    const Metric metric = policy_metric(policy);
    if (steps_all_cost_one(&policy->rules) && !metric.euclid && metric.straight % quarter == 0 &&
        metric.diagonal % quarter == 0)
        return 0;
    return policy->method.shortcuts ? SEGMENT_ROUNDING : STEP_ROUNDING;
}
