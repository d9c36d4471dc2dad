/* A planner as a student would write it, in floating point and with a list for a heap, that has a
 * switch for each convention and each fault. It shares no code with the judge or the searches. */
#ifndef FOGPATH_TESTS_PUPIL_H
#define FOGPATH_TESTS_PUPIL_H

#include "judge/trace/diagnosis.h"
#include "support/cheapest.h"

typedef enum {
    PUPIL_FORWARD,
    PUPIL_BACKWARD,
    PUPIL_ADAPTIVE,
    PUPIL_ASTAR,
    PUPIL_THETA,
    PUPIL_CELL_ASTAR,
    PUPIL_DIJKSTRA,
    PUPIL_BFS,
    PUPIL_DFS,
    PUPIL_GREEDY,
    PUPIL_ALGORITHM_COUNT
} PupilAlgorithm;

typedef enum {
    BUG_NONE,
    BUG_SEES_ALL,
    BUG_SEES_TWO_CELLS,
    BUG_ONLY_BUMPS,
    BUG_FORGETS_OLD_WALLS,
    BUG_KEEPS_OLD_ENTRIES,
    BUG_BROKEN_HEAP,
    BUG_STALE_KEYS,
    BUG_OTHER_TIES,
    BUG_NO_TIES,
    BUG_ORDERS_BY_G,
    BUG_OTHER_H,
    BUG_ODD_H,
    BUG_NEVER_LEARNS,
    BUG_LEARNS_TOO_MUCH,
    BUG_DIAGONAL_IS_ONE,
    BUG_STEP_IS_TWO,
    BUG_NEVER_UPDATES,
    BUG_ALWAYS_UPDATES,
    BUG_SEES_THROUGH_WALLS,
    BUG_SHORT_SIGHTED,
    BUG_OUTSIDE_IS_FREE,
    BUG_CUTS_CORNERS,
    BUG_WALKS_INTO_WALLS,
    BUG_JUMPS,
    BUG_STOPS_AT_FIRST_SIGHT,
    BUG_WANDERS,
    BUG_TIRES,
    BUG_DENIES_PATH
} Bug;

typedef enum { GOAL_TESTED_BY_G, GOAL_POPPED, GOAL_EXPANDED, GOAL_RULE_COUNT } GoalRule;
typedef enum { LOOKS_FIRST, LOOKS_AFTER_SEARCH, LOOKS_AFTER_MOVE, LOOK_RULE_COUNT } LookRule;
typedef enum { AT_EVERY_MOVE, AT_BLOCKED_PLAN, AT_BLOCKED_STEP, REPLAN_RULE_COUNT } ReplanRule;
typedef enum { ENDS_SILENTLY, ENDS_IN_PATH, ENDS_IN_REVERSED_PATH, ENDING_COUNT } PupilEnding;

typedef struct {
    PupilAlgorithm algorithm;
    Bug bug;
    uint64_t seed; /* of its last ties */

    /* These are in its SPEC. */
    bool smaller_g, sees_diagonals, reopens;
    double weight;
    CellRules rules;

    /* These are not. */
    GoalRule goal_rule;
    LookRule look_rule;
    ReplanRule replan_rule;
    bool ignores_ties, marks_when_pushed, uses_floats;
    double root_2;

    bool transposed, omits_g, omits_h, prints_parent, omits_moves, omits_expansions, chatters;
    int origin; /* added to what the map's file would say */
    int style;  /* of a point and of a number */
    PupilEnding ending;
} Pupil;

/* Correct, with the plainest conventions, or with any. */
Pupil pupil_plain(PupilAlgorithm algorithm);
Pupil pupil_random(PupilAlgorithm algorithm, Random *random);

const char *pupil_spec(const Pupil *pupil, char text[SPEC_TEXT_SIZE]);

/* A map of the algorithm's world, up to `side` cells a side. */
Map pupil_map(const Pupil *pupil, Random *random, int32_t side);

/* What it prints. Free it. */
char *pupil_run(const Pupil *pupil, const Map *map);

/* The judge's verdict on some output. */
void diagnose_text(const Map *map, const char *spec, const char *output, Diagnosis *diagnosis);

#endif
