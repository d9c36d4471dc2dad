/* Whether any run on a map could have had the figures that a program reports. */
#ifndef FOGPATH_JUDGE_RESULTS_RUN_BOUNDS_H
#define FOGPATH_JUDGE_RESULTS_RUN_BOUNDS_H

#include "judge/results/map_limits.h"
#include "judge/results/reported.h"

/* What a right program may mean by the length of its trail. */
typedef enum {
    COUNTS_MOVES,
    COUNTS_CELLS,
    COUNTS_CELLS_OF_PLANS,   /* the cell where it plans again is in two plans; or bumps are moves */
    COUNTS_CELLS_OF_REPLANS, /* the same, with a count that leaves the first search out */
    LENGTH_HABIT_COUNT
} LengthHabit;

/* How one variant counts. It must keep to that on all maps. */
typedef struct {
    LengthHabit length;
    bool omits[FIGURE_COUNT]; /* it writes 0 for this on every map, so it does not count it */
    bool reports_failures;    /* it is known not to give a length for a run that gave up */
    bool sums_expansions;     /* it is known not to count each cell only once */
} Counting;

/* At most one for the outcome, and one for each figure. */
typedef struct {
    size_t count;
    struct {
        const char *field; /* "found", or a figure's name */
        char text[200];
    } at[FIGURE_COUNT + 1];
} Impossibilities;

Impossibilities run_impossibilities(const ReportedRun *run, const MapLimits *limits,
                                    const Counting *counting);

/* Returns the moves that a run made if it counts in this way; NAN if it does not say. */
double run_moves(const ReportedRun *run, const Counting *counting);

#endif
