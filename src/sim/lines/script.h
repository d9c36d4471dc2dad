/* A script: the lines of pseudocode that one step of a run went through, and what each found.
 *
 * That step is a call of run_step for one expansion. It may also begin or end a search. */
#ifndef FOGPATH_SIM_LINES_SCRIPT_H
#define FOGPATH_SIM_LINES_SCRIPT_H

#include "search/listing/pseudocode.h"
#include "sim/run.h"
#include "world/sight_walk.h"

/* What became of a neighbour. Only the last line that deals with it says; the others are pending.
 */
typedef enum {
    FATE_PENDING,
    FATE_WALL,   /* it is one, or the way to it is barred */
    FATE_CORNER, /* the diagonal step would brush past more walls than the rules allow */
    FATE_CLOSED,
    FATE_WAITING,   /* breadth-first search has it in the queue already */
    FATE_NO_BETTER, /* it keeps the g that it has */
    FATE_NEW,
    FATE_IMPROVED,
    FATE_PUSHED_AGAIN /* depth-first search takes the latest way, better or not */
} Fate;

/* One execution of one line. All values are as they stand after it. */
typedef struct {
    CodeRole role;
    bool holds; /* its condition, if it has one; for a "for each", that there is work to do */
    bool has_s, has_n; /* whether those variables mean anything here */
    Node s, n;         /* n also stands for the root, and for the cell that the agent walks to */
    Counts counts;     /* of this search */
    TieCounts ties;    /* that s won */

    /* The line belongs after the run's step, whose outcome it needs or completes. */
    bool follows_step;

    Fate fate;
    Node old;      /* n before this expansion; for CODE_LEARN, s before it learned */
    double path_1; /* the g that n would have by way of s */
    double path_2; /* for Theta*, straight from p */
    Node p;
    bool has_looked; /* for a line of sight to n: from p, or from s if that step is barred */
    Barrier barrier;

    double goal_g, least_f; /* that the search in the fog compares; its goal may be the agent */
    size_t count;           /* the moves left of the plan, the walls noted, or the h that rise */
    size_t closed_count;
    Point walls[DIRECTION_COUNT]; /* those noted, or the one that blocks the plan */
} LineStep;

/* A closed cell of Adaptive A*, with its h before and after learning. */
typedef struct {
    Point at;
    double g, old_h, new_h;
} Rise;

/* An expansion has eight neighbours at most, and none takes more than this many lines. */
enum {
    MOST_LINES_A_NEIGHBOUR = 9,
    MOST_LINE_STEPS = DIRECTION_COUNT * MOST_LINES_A_NEIGHBOUR + 20
};

/* The lines that learn h can be very many, so they are kept in brief. They come just before the
 * last of `steps`, row by row. */
typedef struct {
    bool begins_search;
    LineStep steps[MOST_LINE_STEPS];
    size_t step_count;
    const Rise *rises;
    size_t rise_count;
} Script;

size_t script_length(const Script *script);
LineStep script_line(const Script *script, size_t index);

/* Returns how many of `steps`, and how many of `rises`, have run once that line has. */
size_t script_steps_done(const Script *script, size_t index);
size_t script_rises_done(const Script *script, size_t index);

/* Appends a line, with the values in `now`. */
void script_add(Script *script, const LineStep *now, CodeRole role, bool holds);

/* Orders rises row by row, for qsort and bsearch. */
int rise_compare(const void *a, const void *b);

#endif
