/* What a pass over a trace comes back with: what the program did, and where it went wrong. */
#ifndef FOGPATH_JUDGE_TRACE_FINDING_H
#define FOGPATH_JUDGE_TRACE_FINDING_H

#include "judge/cause.h"

/* In the order in which a line is checked, so that a later one means that more of it was right. */
typedef enum {
    SYMPTOM_NONE,
    SYMPTOM_NO_ROOT,    /* the first search begins beside its root, or at neither end of the map */
    SYMPTOM_UNFINISHED, /* the search before this line */
    SYMPTOM_ROOT,
    SYMPTOM_OFF_MAP,
    SYMPTOM_CLOSED,
    SYMPTOM_WALL,
    SYMPTOM_UNREACHED,
    SYMPTOM_G,
    SYMPTOM_PARENT,
    SYMPTOM_H,
    SYMPTOM_ORDER,
    SYMPTOM_TIE,
    SYMPTOM_ILLEGAL_STEP,
    SYMPTOM_OFF_PLAN,
    SYMPTOM_STOPS,
    SYMPTOM_OUTCOME, /* an answer or a path that is wrong, however it was come by */
    SYMPTOM_DOUBT,   /* no fault, but too little to tell that there is none */
    SYMPTOM_COUNT
} Symptom;

enum { MESSAGE_SIZE = 400 };

typedef struct {
    Symptom symptom;
    Cause cause, also; /* as far as this line alone can tell; either may be CAUSE_NONE */
    size_t line;       /* 0 at the end of the trace */
    Point at;          /* the place at fault */
    bool has_other, has_wall;
    Point other; /* the place that would have been right */
    Point wall;  /* the wall in question */

    /* What was printed, over the right g and over the right h at weight 1. 0 if it is not known. */
    double g_ratio, h_ratio;
    bool root_has_g;     /* the root of this search was printed with a g other than 0 */
    bool sees_diagonals; /* its trail would be honest under sense=8 */
    char message[MESSAGE_SIZE];
} Finding;

/* What the program did, and which of the accepted conventions it kept. */
typedef struct {
    uint64_t events, expansions, searches, moves;
    size_t last_line; /* of the last event taken, which begins another run if there is one */
    uint64_t ties_broken;
    uint64_t moves_unplanned; /* with no search since the move before */
    uint64_t early_searches;  /* though the next step of the plan was free */
    bool counts_goal, searches_before_sensing, runs_again;
    bool has_ended; /* every event was accepted */
    bool has_arrived, has_path, path_unjudged, says_no_path;
} Habits;

#endif
