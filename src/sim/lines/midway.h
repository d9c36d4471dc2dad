/* A search as it stands in the middle of a step, after one line of pseudocode.
 *
 * No search can stop there. So this is a stand-in, which can be asked but not advanced: a run that
 * has not yet taken the step, with the changes of the lines so far laid over it. */
#ifndef FOGPATH_SIM_LINES_MIDWAY_H
#define FOGPATH_SIM_LINES_MIDWAY_H

#include "sim/lines/walkthrough.h"

typedef struct {
    Search search;
    const Search *before; /* NULL once the lines have begun a new search */
    const Walkthrough *walkthrough;
    const Script *script;
    size_t steps_done, rises_done;
} Midway;

/* Makes `run` show the state after a line of the walkthrough's script, until run_stand_in ends
 * that. The run must be one step behind the walkthrough, and `midway` must stay where it is. */
void midway_show(Midway *midway, Run *run, const Walkthrough *walkthrough, size_t index);

#endif
