/* Another program's trace as an algorithm, so that an ordinary Run can step through it. */
#ifndef FOGPATH_JUDGE_REPLAY_H
#define FOGPATH_JUDGE_REPLAY_H

#include "sim/run.h"

typedef struct Replay Replay;

/* Reads and judges the trace in `file` ("-" is standard input) as a run of `claimed` on the map,
 * which must outlive the replay, unchanged. NULL if there is nothing to play. */
Replay *replay_open(const char *file, const Map *map, const Spec *claimed, Error *error);
void replay_close(Replay *replay);

/* For run_create, on the same map, any number of times. Its algorithm is not in the table: it has
 * the file's name for name and title, has no options to change, and lasts until replay_close. A run
 * of it ends where the trace does or at a move that no agent could make, as RUN_UNREACHABLE unless
 * it has arrived. */
Spec replay_spec(const Replay *replay);

typedef struct {
    size_t line; /* of the trace; 0 if its end is at fault */
    Point at;    /* the node to look at, on the map */
    bool has_rival;
    Point rival; /* the node that should have gone first, or the step that was right */
    bool has_wall;
    Point wall;        /* the cell whose wall is in question, such as one that was not seen yet */
    const char *cause; /* "wrong-order" */
    const char *brief; /* one line: "expanded 7,3 with f=44 while 6,4 was open with f=42" */
} ReplayFault;

/* The first fault, or NULL if the run is correct or undecided. */
const ReplayFault *replay_fault(const Replay *replay);

/* Whether a run of the replay has played the line of the first fault, or has ended. */
bool replay_has_shown_fault(const Replay *replay, const Run *run);

/* The whole verdict, on a correct run too: ASCII paragraphs, each ending in a newline. */
const char *replay_explanation(const Replay *replay);

#endif
