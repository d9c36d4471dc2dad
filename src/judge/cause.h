/* What can be wrong with another program's planner. */
#ifndef FOGPATH_JUDGE_CAUSE_H
#define FOGPATH_JUDGE_CAUSE_H

#include "base/record.h"
#include "world/world.h"

typedef enum {
    CAUSE_NONE,
    CAUSE_SEES_HIDDEN_WALLS,
    CAUSE_DOES_NOT_SENSE,
    CAUSE_EXPANDS_TWICE,
    CAUSE_WRONG_ORDER,
    CAUSE_WRONG_TIES,
    CAUSE_H_UNUSED,
    CAUSE_WRONG_HEURISTIC,
    CAUSE_FORGETS_LEARNED_H,
    CAUSE_WRONG_COST,
    CAUSE_KEEPS_WORSE_PARENT,
    CAUSE_WRONG_SIGHT,
    CAUSE_OUTSIDE_IS_FREE,
    CAUSE_ILLEGAL_MOVE,
    CAUSE_NOT_SHORTEST,
    CAUSE_GIVES_UP,
    CAUSE_STALE_G,
    CAUSE_MISSING_NEIGHBOUR,
    CAUSE_WALKS_FROM_GOAL,
    CAUSE_WRONG_PRIORITY,
    CAUSE_CRASHES,
    CAUSE_TIMES_OUT,
    CAUSE_UNREADABLE,
    CAUSE_COUNT
} Cause;

/* The judge's answer on one run. An undecided run is neither a pass nor a fault. */
typedef enum { RULING_CORRECT, RULING_FAULTY, RULING_UNDECIDED } Ruling;

/* "correct", "faulty" or "undecided". */
const char *ruling_name(Ruling ruling);

const char *cause_name(Cause cause);

/* Returns the words that finish the sentence "The program ...". */
const char *cause_meaning(Cause cause);

/* A list in the order of finding. No cause is in it twice, and CAUSE_NONE never is. */
typedef struct {
    Cause list[CAUSE_COUNT];
    size_t count;
} Causes;

void causes_add(Causes *causes, Cause cause);
bool causes_have(const Causes *causes, Cause cause);
void causes_print(FILE *out, const Causes *causes, const char *separator);

/* The field "causes": a list in JSON, and names between spaces in CSV. */
void causes_record(Record *record, const Causes *causes);

#endif
