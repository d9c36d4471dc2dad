/* The ways in which programs depart from their algorithm as we know it: conventions, which are no
 * faults, and mistakes. */
#ifndef FOGPATH_JUDGE_TRACE_DEPARTURES_H
#define FOGPATH_JUDGE_TRACE_DEPARTURES_H

#include "judge/trace/finding.h"
#include "judge/trace/policy.h"

/* How surprising it is, in bits, that a program should depart in some way. */
typedef enum { CONVENTION = 1, COMMON = 4, UNCOMMON = 6, RARE = 8 } Surprise;

/* What can be true of a policy. A departure makes sense only where all that it names are. */
typedef enum {
    ANYWHERE = 0,
    IN_FOG = 1 << 0,
    ON_KNOWN_MAP = 1 << 1,
    ON_VERTICES = 1 << 2,
    ON_KNOWN_CELLS = 1 << 3,
    ON_TERRAIN = 1 << 4,
    WITH_KNOWN_WALLS = 1 << 5,
    WITH_DIAGONALS = 1 << 6,
    WITH_SHORTCUTS = 1 << 7,
    WITHOUT_SHORTCUTS = 1 << 8,
    BY_F = 1 << 9,
    BY_COST = 1 << 10, /* by f or by g */
    BREADTH_FIRST = 1 << 11,
    DEPTH_FIRST = 1 << 12,
    WITH_H = 1 << 13,
    WITH_OCTILE_H = 1 << 14,
    WITH_INCONSISTENT_H = 1 << 15,
    LEARNING = 1 << 16,
    NOT_LEARNING = 1 << 17,
    FORWARD = 1 << 18,
    BACKWARD = 1 << 19,
    SEEING = 1 << 20,
    FEELING = 1 << 21,          /* sense=bump */
    ADDING_DIAGONALS = 1 << 22, /* it orders by sums of straight and diagonal steps */
    ROUNDING_G = 1 << 23        /* sums of the costs of its steps may be rounded */
} Circumstance;

/* The fields of a Policy that a departure can set. */
typedef enum {
    TRAIT_NONE,
    TRAIT_TELLING,
    TRAIT_OMITS_ROOT,
    TRAIT_UNIT,
    TRAIT_G_FROM_ROOT,
    TRAIT_KNOWS,
    TRAIT_BACKWARD,
    TRAIT_WALKS_FROM_GOAL,
    TRAIT_STEP_SCALE,
    TRAIT_DIAGONAL,
    TRAIT_HUGS_BORDER,
    TRAIT_MISSING_MOVE,
    TRAIT_SHORTCUTS,
    TRAIT_UPDATE,
    TRAIT_LEFTOVER,
    TRAIT_REOPENS,
    TRAIT_REOPENS_BY_ROUNDING,
    TRAIT_HEURISTIC,
    TRAIT_AIM,
    TRAIT_H_SCALE,
    TRAIT_H_DIAGONAL,
    TRAIT_LEARNS,
    TRAIT_PICK,
    TRAIT_RERANK,
    TRAIT_TIES,
    TRAIT_FOLDS_TIES
} Trait;

typedef struct {
    Trait trait;
    double value; /* a number, a bool or an enum. The unit and the scales come from the finding */
} Assignment;

enum { MOST_ASSIGNMENTS = 2 };

typedef struct {
    Cause cause; /* CAUSE_NONE for a convention */
    Surprise surprise;
    uint32_t where;     /* a set of Circumstance */
    uint32_t symptoms;  /* those that it could be the reason for, a bit each */
    const char *phrase; /* to follow "it" */

    /* What it changes: fields of the policy, an option of the SPEC, and a liberty. */
    Assignment sets[MOST_ASSIGNMENTS];
    Liberty liberty;
    OptionId option;
    const char *option_value; /* NULL if it sets no option */
} Departure;

/* Of two that explain a trace equally well, the earlier is preferred. NULL after the last. */
const Departure *departure_at(size_t index);

static inline bool departure_is_mistake(const Departure *departure) {
    return departure->cause != CAUSE_NONE;
}

static inline bool departure_could_show(const Departure *departure, Symptom symptom) {
    return (departure->symptoms & (UINT32_C(1) << symptom)) != 0;
}

#endif
