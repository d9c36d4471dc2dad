/* Judging another program's trace, and naming the cause of its faults. */
#ifndef FOGPATH_JUDGE_TRACE_DIAGNOSIS_H
#define FOGPATH_JUDGE_TRACE_DIAGNOSIS_H

#include "base/phrase.h"
#include "judge/trace/rivals.h"
#include "judge/trace/source.h"

/* What the program claims to be, and how its places are expected to be written. */
typedef struct {
    Spec spec;
    bool transposed;
    int32_t shift; /* added to the numbers of the map's file */
} Claim;

enum { MOST_RIVALS = 8 };

/* A hypothesis, what it is made of, and how far it accounts for the trace. */
typedef struct {
    Hypothesis hypothesis;
    Rival rivals[MOST_RIVALS];
    size_t rival_count;
    Finding finding; /* SYMPTOM_NONE if it accounts for all */
    Habits habits;
} Explanation;

typedef struct {
    const Map *map;
    Spec claimed;
    Ruling ruling;
    Causes causes;       /* empty unless the run is faulty or unreadable */
    Causes alternatives; /* each would account for it too, but is less likely */
    Explanation plain;   /* by conventions alone: its finding is the first fault */
    Explanation best;
    Phrase picture;
} Diagnosis;

/* False if the trace cannot be read, or memory runs out. One that holds nothing to judge has the
 * cause CAUSE_UNREADABLE. The map must outlive the diagnosis. */
bool diagnose(const Map *map, const Claim *claim, Trace *trace, Diagnosis *diagnosis, Error *error);

#endif
