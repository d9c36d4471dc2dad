/* What an algorithm is, and a Spec: an algorithm with its options. */
#ifndef FOGPATH_SEARCH_ALGORITHM_H
#define FOGPATH_SEARCH_ALGORITHM_H

#include "world/world.h"

typedef enum { QUEUE_HEAP, QUEUE_BUCKETS } Queue;

typedef enum {
    OPTION_TIES,
    OPTION_TIE_SEED,
    OPTION_QUEUE,
    OPTION_RULES,
    OPTION_SENSE,
    OPTION_REPLAN,
    OPTION_LOOKAHEAD,
    OPTION_LOW_MEMORY,
    OPTION_MOVES,
    OPTION_CORNERS,
    OPTION_STEP_COST,
    OPTION_HEURISTIC,
    OPTION_WEIGHT,
    OPTION_REOPEN,
    OPTION_ANCESTORS,
    OPTION_NO_SQUEEZE,
    OPTION_TAUT,
    OPTION_PLAIN,
    OPTION_COUNT
} OptionId;

#define TAKES(option) (UINT32_C(1) << (option))
#define TAKES_TIES (TAKES(OPTION_TIES) | TAKES(OPTION_TIE_SEED))
#define TAKES_ANY_H (TAKES(OPTION_HEURISTIC) | TAKES(OPTION_WEIGHT))

/* One that takes all these also honours terrain and ties=fifo. */
#define TAKES_CELL_RULES (TAKES(OPTION_MOVES) | TAKES(OPTION_CORNERS) | TAKES(OPTION_STEP_COST))

typedef struct SearchOps SearchOps;

/* Each algorithm's file defines its own row. */
typedef struct {
    const char *name;  /* as typed: "lazy-theta" */
    const char *title; /* as printed: "Lazy Theta*" */
    const World *world;
    uint32_t options;       /* TAKES() of each option that it honours */
    Queue queue;            /* its default, if it takes OPTION_QUEUE */
    bool keeps_to_edges;    /* at any angle it could do better; its default h is octile */
    bool searches_backward; /* from the goal, with h toward the agent */
    bool learns;            /* its h, as Adaptive A* does */
    bool is_uninformed;     /* its h is 0 */
    const char *alias;      /* another name, or NULL */

    /* Why a node goes next, as in "the oldest on the open list"; NULL for the smallest f. */
    const char *picks;

    /* `plain` reads like the pseudocode and takes every option; it is NULL where `ops` does. */
    const SearchOps *ops, *plain;
} Algorithm;

typedef enum { TIES_LARGER_G, TIES_SMALLER_G, TIES_FIFO } Ties;
typedef enum { SENSE_4, SENSE_8, SENSE_BUMP } Sense;
typedef enum { REPLAN_BLOCKED, REPLAN_EVERY_MOVE } Replan;

/* With the choice "auto", these follow the rules that the map's file implies. */
typedef enum { MOVES_AUTO, MOVES_4, MOVES_8 } MoveCount;
typedef enum { CORNER_RULE_AUTO, CORNER_RULE_NEVER, CORNER_RULE_ONE, CORNER_RULE_ANY } CornerRule;

typedef struct {
    const Algorithm *algorithm;
    Ties ties;
    bool is_claim;    /* it describes another program, for the judge, and is not run */
    bool ties_stated; /* of a claim: it names a rule for ties */
    bool any_ties;    /* of a claim: ties=any, which leaves the rule to the program */
    bool random_ties; /* ties left after g follow tie_seed, not the row-major index */
    uint64_t tie_seed;
    Queue queue;
    Sense sense;
    Replan replan;
    uint32_t lookahead;
    bool low_memory;
    MoveCount moves;
    CornerRule corners;
    StepCost step_cost;
    Heuristic heuristic;
    bool heuristic_chosen; /* otherwise it follows the moves */
    double weight;
    bool reopen, ancestors, no_squeeze, taut, plain;
} Spec;

static inline bool spec_takes(const Spec *spec, OptionId option) {
    return (spec->algorithm->options & TAKES(option)) != 0;
}

/* Whether it needs its algorithm's plain search, because it says so or for an unusual option. */
static inline bool spec_is_plain(const Spec *spec) {
    const bool unusual_h = spec->heuristic != HEURISTIC_MANHATTAN || spec->weight != 1;
    return spec->algorithm->plain != NULL && (spec->plain || spec->ties == TIES_FIFO ||
                                              (spec->algorithm->world->has_agent && unusual_h));
}

/* For a spec that has been through spec_on_map. */
static inline Rules settled_rules(const Spec *spec, const Map *map) {
    const bool chosen = spec->corners != CORNER_RULE_AUTO;
    return (Rules){.map = map,
                   .world = spec->algorithm->world,
                   .no_squeeze = spec->no_squeeze,
                   .four_moves = spec->moves == MOVES_4,
                   .corners = chosen ? (Corners)(spec->corners - CORNER_RULE_NEVER) : CORNERS_NEVER,
                   .step_cost = spec->step_cost};
}

#endif
