/* The second stage of the judge: whether a run is correct, faulty or undecided.
 *
 * It follows the trace under every reading that a correct program could need: each frame, with each
 * set of conventions. A run is faulty only if all of them meet a line that no such program prints,
 * and correct only if one reaches evidence that the job was done. */
#ifndef FOGPATH_JUDGE_TRACE_DECIDE_H
#define FOGPATH_JUDGE_TRACE_DECIDE_H

#include "judge/trace/inquiry.h"

/* For an inquiry with no accounts yet. `reading` becomes the account that the ruling rests on; its
 * finding is the fault or the doubt. Neither means anything if the inquiry ran out of memory. */
Ruling decide(Inquiry *inquiry, Account *reading);

#endif
