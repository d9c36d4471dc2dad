/* Where in a program to look for each cause, in the terms of its own algorithm. */
#ifndef FOGPATH_JUDGE_ADVICE_H
#define FOGPATH_JUDGE_ADVICE_H

#include "base/phrase.h"
#include "judge/cause.h"
#include "search/spec.h"

/* Returns the words that follow "Look at": a line of the algorithm, and what it must do. It is
 * empty if there is nothing to say. */
Phrase cause_advice(Cause cause, const Spec *spec);

#endif
