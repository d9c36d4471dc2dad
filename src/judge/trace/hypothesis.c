/* A guess at how another program works, and the policy that it comes to. */
#include "judge/trace/hypothesis.h"

#include <assert.h>

static void set_trait_of_h(Policy *policy, const Hypothesis *hypothesis, Assignment assignment) {
    const int choice = (int)assignment.value;
    switch (assignment.trait) {
    case TRAIT_HEURISTIC:
        policy->heuristic = (Heuristic)choice;
        break;
    case TRAIT_AIM:
        policy->aim = (Aim)choice;
        break;
    case TRAIT_H_SCALE:
        policy->h_scale = hypothesis->h_scale;
        break;
    case TRAIT_H_DIAGONAL:
        policy->h_diagonal = assignment.value;
        break;
    case TRAIT_LEARNS:
        policy->method.learns = choice != 0;
        break;
    default:
        assert(assignment.trait == TRAIT_NONE);
        break;
    }
}

static void set_trait(Policy *policy, const Hypothesis *hypothesis, Assignment assignment) {
    const int choice = (int)assignment.value;
    const bool flag = choice != 0;
    switch (assignment.trait) {
    case TRAIT_TELLING:
        policy->telling = (Telling)choice;
        break;
    case TRAIT_OMITS_ROOT:
        policy->omits_root = flag;
        break;
    case TRAIT_UNIT:
        policy->unit = hypothesis->unit;
        break;
    case TRAIT_G_FROM_ROOT:
        policy->g_from_root = flag;
        break;
    case TRAIT_KNOWS:
        policy->knows = (Foreknowledge)choice;
        break;
    case TRAIT_BACKWARD:
        policy->backward = flag;
        break;
    case TRAIT_WALKS_FROM_GOAL:
        policy->walks_from_goal = flag;
        break;
    case TRAIT_STEP_SCALE:
        policy->step_scale = hypothesis->step_scale;
        break;
    case TRAIT_DIAGONAL:
        policy->diagonal = assignment.value;
        break;
    case TRAIT_HUGS_BORDER:
        policy->hugs_border = flag;
        break;
    case TRAIT_MISSING_MOVE:
        policy->missing_moves = move_if(true, (Direction)choice);
        break;
    case TRAIT_SHORTCUTS:
        policy->method.shortcuts = flag;
        break;
    case TRAIT_UPDATE:
        policy->update = (Update)choice;
        break;
    case TRAIT_LEFTOVER:
        policy->leftover = (Leftover)choice;
        break;
    case TRAIT_REOPENS:
        policy->reopens = flag;
        break;
    case TRAIT_REOPENS_BY_ROUNDING:
        policy->reopens_by_rounding = flag;
        break;
    case TRAIT_PICK:
        policy_set_pick(policy, (Pick)choice);
        break;
    case TRAIT_RERANK:
        policy->rerank = (Rerank)choice;
        break;
    case TRAIT_TIES:
        policy->ties = (Ties)choice;
        break;
    case TRAIT_FOLDS_TIES:
        policy->folds_ties = flag;
        break;
    default:
        set_trait_of_h(policy, hypothesis, assignment);
        break;
    }
}

/* False if the algorithm does not take that option. */
static bool set_option(Spec *spec, const Departure *departure) {
    Error unused;
    return departure->option_value == NULL ||
           spec_set(spec, departure->option, departure->option_value, &unused);
}

Policy hypothesis_resolve(const Hypothesis *hypothesis, const Spec *claimed, const Map *map,
                          Frame expected) {
    Spec spec = *claimed;
    for (size_t i = 0; i < hypothesis->count; i++)
        set_option(&spec, hypothesis->departures[i]);
    Policy policy = policy_of(&spec, map, frame_near(expected, hypothesis->frame));
    for (size_t i = 0; i < hypothesis->count; i++) {
        const Departure *departure = hypothesis->departures[i];
        for (size_t j = 0; j < MOST_ASSIGNMENTS; j++)
            set_trait(&policy, hypothesis, departure->sets[j]);
        if (departure->liberty != LIBERTY_NONE)
            policy.allows[departure->liberty] = true;
    }
    policy.is_faulty = hypothesis_mistakes(hypothesis) > 0;
    return policy;
}

static bool makes_sense(const Departure *departure, const Policy *policy) {
    const Map *map = policy->rules.map;
    const Method method = policy->method;
    const bool in_fog = policy_in_fog(policy), on_vertices = policy_on_vertices(policy);
    const bool has_h = !policy->spec.algorithm->is_uninformed;
    const bool by_f = method.pick == PICK_SMALLEST_F;
    const bool by_cost = by_f || method.pick == PICK_SMALLEST_G;
    const struct {
        Circumstance circumstance;
        bool holds;
    } facts[] = {
        {IN_FOG, in_fog},
        {ON_KNOWN_MAP, !in_fog},
        {ON_VERTICES, on_vertices},
        {ON_KNOWN_CELLS, !in_fog && !on_vertices},
        {ON_TERRAIN, map_has_terrain(map)},
        {WITH_KNOWN_WALLS, map->known.words != NULL},
        {WITH_DIAGONALS, rules_have_diagonals(&policy->rules)},
        {ADDING_DIAGONALS, by_cost && rules_have_diagonals(&policy->rules) && !method.shortcuts},
        {ROUNDING_G, policy->rounds_g},
        {WITH_SHORTCUTS, method.shortcuts},
        {WITHOUT_SHORTCUTS, !method.shortcuts},
        {BY_F, by_f},
        {BY_COST, by_cost},
        {BREADTH_FIRST, method.pick == PICK_SHALLOWEST},
        {DEPTH_FIRST, method.pick == PICK_NEWEST},
        {WITH_H, has_h},
        {WITH_OCTILE_H, has_h && policy->heuristic == HEURISTIC_OCTILE},
        {WITH_INCONSISTENT_H,
         by_f && (policy->spec.weight > 1 || method.promise == PROMISE_NONE || policy->is_faulty)},
        {LEARNING, method.learns},
        {NOT_LEARNING, !method.learns},
        {FORWARD, !policy->backward},
        {BACKWARD, policy->backward},
        {SEEING, policy->spec.sense != SENSE_BUMP},
        {FEELING, policy->spec.sense == SENSE_BUMP},
    };
    for (size_t i = 0; i < COUNT_OF(facts); i++) {
        if ((departure->where & (uint32_t)facts[i].circumstance) != 0 && !facts[i].holds)
            return false;
    }
    Spec spec = policy->spec;
    return set_option(&spec, departure);
}

static bool sets_trait(const Departure *departure, Trait trait) {
    for (size_t i = 0; i < MOST_ASSIGNMENTS; i++) {
        if (departure->sets[i].trait == trait)
            return true;
    }
    return false;
}

static bool is_about_sensing(Cause cause) {
    return cause == CAUSE_SEES_HIDDEN_WALLS || cause == CAUSE_DOES_NOT_SENSE;
}

/* Whether two departures would set the same thing, or be two accounts of one mistake. */
static bool clash(const Departure *a, const Departure *b) {
    if ((departure_is_mistake(a) && a->cause == b->cause) ||
        (is_about_sensing(a->cause) && is_about_sensing(b->cause)))
        return true;
    for (size_t i = 0; i < MOST_ASSIGNMENTS; i++) {
        if (a->sets[i].trait != TRAIT_NONE && sets_trait(b, a->sets[i].trait))
            return true;
    }
    if (a->option_value != NULL && b->option_value != NULL && a->option == b->option)
        return true;
    return a->liberty != LIBERTY_NONE && a->liberty == b->liberty;
}

/* A ratio that is read off a printed value, to the two decimals that a person would choose. */
static double as_chosen(double ratio) {
    const double rounded = round(ratio * 100) / 100;
    return fabs(rounded - ratio) < 1e-3 ? rounded : ratio;
}

/* Takes from the finding the number that a departure needs. False if it shows none that could be.
 */
static bool read_number(Hypothesis *hypothesis, const Departure *departure, const Policy *policy,
                        const Finding *finding) {
    if (sets_trait(departure, TRAIT_G_FROM_ROOT))
        return finding->root_has_g;
    if (sets_trait(departure, TRAIT_STEP_SCALE)) {
        hypothesis->step_scale = as_chosen(finding->g_ratio);
        return hypothesis->step_scale >= 0 && hypothesis->step_scale <= MAX_WEIGHT;
    }
    if (sets_trait(departure, TRAIT_UNIT)) {
        /* A power of ten, which h is counted in too. */
        const double h_unit = finding->h_ratio / fmax(policy->h_scale, 1e-9);
        const double ratio = finding->symptom == SYMPTOM_H ? h_unit : finding->g_ratio;
        hypothesis->unit = pow(10, round(log10(fmax(ratio, 1))));
        return hypothesis->unit > 1 && isfinite(hypothesis->unit) &&
               (finding->h_ratio == 0 || h_unit > hypothesis->unit / 2);
    }
    if (sets_trait(departure, TRAIT_H_SCALE)) {
        hypothesis->h_scale = as_chosen(finding->h_ratio);
        const double most = departure_is_mistake(departure) ? MAX_WEIGHT : policy->h_scale;
        return hypothesis->h_scale > 0 && hypothesis->h_scale < most;
    }
    return true;
}

bool hypothesis_extend(Hypothesis *hypothesis, const Departure *departure, const Policy *policy,
                       const Finding *finding) {
    if (hypothesis->count == MOST_DEPARTURES || !departure_could_show(departure, finding->symptom))
        return false;
    for (size_t i = 0; i < hypothesis->count; i++) {
        if (clash(hypothesis->departures[i], departure))
            return false;
    }
    if (!makes_sense(departure, policy) || !read_number(hypothesis, departure, policy, finding))
        return false;
    hypothesis->departures[hypothesis->count++] = departure;
    return true;
}

static bool includes(const Hypothesis *hypothesis, const Departure *departure) {
    for (size_t i = 0; i < hypothesis->count; i++) {
        if (hypothesis->departures[i] == departure)
            return true;
    }
    return false;
}

bool hypothesis_is_part_of(const Hypothesis *part, const Hypothesis *whole) {
    for (size_t i = 0; i < part->count; i++) {
        if (!includes(whole, part->departures[i]))
            return false;
    }
    return part->frame == whole->frame;
}

size_t hypothesis_mistakes(const Hypothesis *hypothesis) {
    size_t mistakes = 0;
    for (size_t i = 0; i < hypothesis->count; i++) {
        if (departure_is_mistake(hypothesis->departures[i]))
            mistakes++;
    }
    return mistakes;
}

unsigned hypothesis_surprise(const Hypothesis *hypothesis) {
    enum { OTHER_FRAME = 2 };
    unsigned bits = hypothesis->frame != 0 ? OTHER_FRAME : 0;
    for (size_t i = 0; i < hypothesis->count; i++)
        bits += (unsigned)hypothesis->departures[i]->surprise;
    return bits;
}
