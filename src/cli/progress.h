/* Showing that one long run is getting on. */
#ifndef FOGPATH_CLI_PROGRESS_H
#define FOGPATH_CLI_PROGRESS_H

#include "sim/run.h"

/* run_finish, which after a second keeps its expansions and moves on a line of standard error, if
 * that is a terminal. The line is gone when it returns. */
RunStatus finish_with_progress(Run *run);

#endif
