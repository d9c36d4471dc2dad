/* A run that says, for any step, which lines of its pseudocode it went through.
 *
 * It runs the plain search and watches it, as anyone may. So the searches have no code for this,
 * and cost no more when nobody asks. */
#ifndef FOGPATH_SIM_LINES_WALKTHROUGH_H
#define FOGPATH_SIM_LINES_WALKTHROUGH_H

#include "sim/lines/script.h"

typedef struct Walkthrough Walkthrough;

/* The spec must have a listing, and the map must outlive it unchanged. NULL on failure. */
Walkthrough *walkthrough_create(const Map *map, const Spec *spec, Error *error);
void walkthrough_destroy(Walkthrough *self);

/* Goes back to before the first step. */
void walkthrough_restart(Walkthrough *self);

/* Each takes one step of a run that is still active. The second writes its script, which lasts
 * until the next call. Both return false if the run fails, or memory runs out. */
bool walkthrough_skip(Walkthrough *self);
bool walkthrough_tell(Walkthrough *self);

const Script *walkthrough_script(const Walkthrough *self);
const Run *walkthrough_run(const Walkthrough *self);
uint64_t walkthrough_steps(const Walkthrough *self); /* taken since the start */

#endif
