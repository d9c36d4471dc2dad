/* A guess at how another program works: how it writes a place, and how it departs from the
 * algorithm that it claims. */
#ifndef FOGPATH_JUDGE_TRACE_HYPOTHESIS_H
#define FOGPATH_JUDGE_TRACE_HYPOTHESIS_H

#include "judge/trace/departures.h"

enum { MOST_DEPARTURES = 8 };

typedef struct {
    int frame; /* as frame_near numbers them */
    const Departure *departures[MOST_DEPARTURES];
    size_t count;
    double unit, step_scale, h_scale; /* for the departures that set them */
} Hypothesis;

/* Turns a hypothesis into the plain policy that a trace is followed under. */
Policy hypothesis_resolve(const Hypothesis *hypothesis, const Spec *claimed, const Map *map,
                          Frame expected);

/* Adds a departure to a hypothesis whose policy has met with a finding. False if it makes no sense
 * there, or could not be the reason for that finding. */
bool hypothesis_extend(Hypothesis *hypothesis, const Departure *departure, const Policy *policy,
                       const Finding *finding);

/* Whether they have one frame, and all the departures of the first are among the second's. */
bool hypothesis_is_part_of(const Hypothesis *part, const Hypothesis *whole);

size_t hypothesis_mistakes(const Hypothesis *hypothesis);

/* How unlikely it is before the trace is seen, in bits. */
unsigned hypothesis_surprise(const Hypothesis *hypothesis);

#endif
