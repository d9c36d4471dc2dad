/* Judging another program's trace, in three stages that may each end in "I cannot tell":
 *
 * 1. Read the output into events (formats/path/trace_file.h).
 * 2. Decide whether the run is correct, faulty or undecided (decide.h).
 * 3. Explain a faulty one (explain.h). */
#ifndef FOGPATH_JUDGE_TRACE_DIAGNOSIS_H
#define FOGPATH_JUDGE_TRACE_DIAGNOSIS_H

#include "judge/trace/inquiry.h"
#include "judge/trace/source.h"

typedef struct {
    const Map *map;
    Spec claimed;
    Ruling ruling;
    Causes causes;       /* of a faulty run; an undecided one has none, or CAUSE_UNREADABLE */
    Causes alternatives; /* each would account for a faulty run too, but is less likely */
    const Departure *close_rival; /* a mistake that is nearly as likely, or NULL */

    Account plain; /* by conventions alone: its finding is the first fault, or the doubt */
    Account best;  /* with the mistakes that are believed */

    size_t skipped_lines, first_skipped; /* they looked like events, but could not be read */
    char nearest[SPEC_TEXT_SIZE];        /* a SPEC that the trace passes, or empty */
    Phrase picture;                      /* of the first fault */
} Diagnosis;

/* False if the trace cannot be read, or memory runs out. The map must outlive the diagnosis. */
bool diagnose(const Map *map, const TraceClaim *claim, TraceFile *trace, Diagnosis *diagnosis,
              Error *error);

#endif
