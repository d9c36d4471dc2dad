/* What an algorithm is, and a Spec: an algorithm with its options. */
#ifndef FOGPATH_SEARCH_ALGORITHM_H
#define FOGPATH_SEARCH_ALGORITHM_H

#include "world/world.h"

typedef enum { QUEUE_HEAP, QUEUE_BUCKETS } Queue;

/* Each option has a row in spec.c. A written spec lists its options in this order. */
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

/* An algorithm that takes all these also honours terrain and ties=fifo. */
#define TAKES_CELL_RULES (TAKES(OPTION_MOVES) | TAKES(OPTION_CORNERS) | TAKES(OPTION_STEP_COST))

/* Which open node an algorithm expands next. */
typedef enum {
    PICK_UNKNOWN, /* none of these, so the judge can follow only its path or trail */
    PICK_SMALLEST_F,
    PICK_SMALLEST_G,
    PICK_SMALLEST_H,
    PICK_SHALLOWEST,
    PICK_NEWEST,
    PICK_LARGEST_F, /* these two only by mistake, in a program that is being judged */
    PICK_LARGEST_G
} Pick;

/* What an algorithm guarantees of its path, beyond that it is legal. */
typedef enum {
    PROMISE_NONE,
    PROMISE_CHEAPEST,    /* in the fog: of each plan, by the walls seen */
    PROMISE_ALONG_EDGES, /* no longer than the shortest path along grid edges */
    PROMISE_FEWEST_STEPS
} Promise;

typedef struct SearchOps SearchOps;

/* The facts about an algorithm, which its own file defines. It needs a name, a title, a summary, a
 * world and its ops. Any other field may be left at 0. */
typedef struct {
    const char *name;    /* as typed: "lazy-theta" */
    const char *alias;   /* another name, or NULL */
    const char *title;   /* as printed: "Lazy Theta*" */
    const char *summary; /* what it does and guarantees, in a line of a menu */
    const World *world;
    uint32_t options; /* TAKES() of each option that it honours */
    Queue queue;      /* its default, if it takes OPTION_QUEUE */
    Pick pick;
    Promise promise;

    /* Why a node goes next, as in "the oldest on the open list"; NULL for the smallest f. */
    const char *picks;

    bool is_uninformed;     /* its h is 0 */
    bool keeps_to_edges;    /* at any angle it could do better; its default h is octile */
    bool takes_shortcuts;   /* an expansion tries path 2 and then path 1, as Theta* does */
    bool searches_backward; /* from the goal, with h toward the agent */
    bool learns;            /* it raises h after a search, as Adaptive A* does */
    bool repairs_its_tree;  /* from search to search, and so may expand a node twice in one */
    bool deepens;           /* it starts afresh under a higher bound, and expands nodes again */
    bool has_sparse_nodes;  /* they lie far apart on the map */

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

/* Whether a spec needs the plain search, because it says so or because of an unusual option. */
static inline bool spec_is_plain(const Spec *spec) {
    if (spec->algorithm->plain == NULL)
        return false;
    if (spec->plain || spec->ties == TIES_FIFO)
        return true;
    const bool unusual_h = spec->heuristic != HEURISTIC_MANHATTAN || spec->weight != 1;
    return spec->algorithm->world->has_agent && unusual_h;
}

/* Returns the rules of movement of a spec that has been through spec_on_map. */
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
