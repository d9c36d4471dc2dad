/* The third stage of the judge: naming the cause of a run's faults.
 *
 * The first wrong line seldom tells its cause: a program that sees every wall and one with a broken
 * heap both pass over an open node. So the trace is followed again under hypotheses with mistakes
 * in them, and of those that fit, the one that left the program the fewest choices is believed. */
#ifndef FOGPATH_JUDGE_TRACE_EXPLAIN_H
#define FOGPATH_JUDGE_TRACE_EXPLAIN_H

#include "judge/trace/inquiry.h"

typedef struct {
    Account best;
    Causes causes;                /* those of the best account; never empty */
    Causes alternatives;          /* each would account for the run alone, but is less likely */
    const Departure *close_rival; /* the mistake of one that is nearly as likely; or NULL */
} Attribution;

/* For an inquiry that decide() has found faulty. */
void explain(Inquiry *inquiry, Attribution *explanation);

#endif
