/* The SPEC that describes best what a program really does. */
#ifndef FOGPATH_JUDGE_TRACE_NEAREST_H
#define FOGPATH_JUDGE_TRACE_NEAREST_H

#include "judge/trace/inquiry.h"

/* Writes a SPEC under which the trace is correct, or "" if none is found. `best` is the account of
 * the run that is believed. */
void nearest_spec(Inquiry *inquiry, const Account *best, char text[SPEC_TEXT_SIZE]);

/* Whether an agent made a search before every move, needed or not. */
bool replans_at_every_move(const Habits *habits);

#endif
