/* Telling a run's story as it happens: --log, --trace and --inspect. */
#ifndef FOGPATH_CLI_NARRATE_H
#define FOGPATH_CLI_NARRATE_H

#include "sim/run.h"

#include <stdio.h>

typedef struct {
    FILE *out;
    bool json; /* one object a line, each with an "event" field */
    bool log, trace, inspect;
    bool progress;  /* this is the only run under way, so it may use the terminal */
    const Run *run; /* set by narrate_run */
} Narrator;

/* What to give run_create: nothing, unless expansions are wanted. */
Watcher narrator_watcher(Narrator *narrator);

/* Takes the run to its end. */
RunStatus narrate_run(Narrator *narrator, Run *run);

/* One node of the run's last search. */
void narrate_node(const Narrator *narrator, Point at);

#endif
