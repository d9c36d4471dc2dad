/* The results of all of a program's attempts, and the failure that best stands for them. */
#ifndef FOGPATH_JUDGE_GRADE_SCORE_H
#define FOGPATH_JUDGE_GRADE_SCORE_H

#include "judge/grade/attempt.h"

typedef struct {
    Causes causes, alternatives;
} Failure;

/* A count of maps, and of those among them that many programs were never meant to handle. */
typedef struct {
    size_t all;
    size_t oblong, pathless, either;
} Traits;

/* Each attempt counts as just one of passed, failed and undecided. `failures` has an entry for each
 * that failed, with at least one cause. The score owns the attempts that it keeps, and no attempt
 * is kept twice. All zero is empty. */
typedef struct {
    size_t passed, failed, undecided;
    size_t unreadable;               /* of those undecided */
    size_t searched;                 /* of those decided, with expansions to go by */
    size_t solvable;                 /* of those decided, on maps that have a path */
    size_t finished;                 /* of those, runs that got to their end, rightly or not */
    Traits tried, unpassed, mishaps; /* the last are the crashes and timeouts */
    size_t late_mishaps;             /* those that came after a whole, right run */
    double usual_seconds;            /* the longest of a run that ended by itself */
    double waited_solvable, waited_pathless; /* for those that did not, on each kind of map */
    Failure *failures;
    size_t capacity;
    Attempt *simplest[CAUSE_COUNT]; /* by first cause */
    Attempt *doubt;                 /* the simplest that is undecided */
    Attempt *fullest;               /* the pass with most events, which shows most conventions */
} Score;

/* Takes the attempt over. False when memory runs out. */
bool score_add(Score *score, Attempt *attempt);
void score_free(Score *score);

/* Faulty if any run is; correct only if all are. */
Ruling score_ruling(const Score *score);

/* How many failures have the cause. */
size_t score_count(const Score *score, Cause cause);

/* Returns the causes of the failures, the commonest first. A cause is left out if, wherever it was
 * named, a commoner one would have done as well: on small maps, several faults can leave the same
 * trace. So is one that is a symptom of another. */
Causes score_causes(const Score *score);

/* Returns the place that holds the simplest failure of the commonest cause, or else the simplest
 * undecided run. If there is neither, that place holds NULL. */
Attempt **score_example(Score *score);

/* If what went wrong is confined to maps that an option would leave out, says so; else empty. */
Phrase score_hint(const Score *score);

#endif
