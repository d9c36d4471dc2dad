/* Showing that one long run is getting on. */
#ifndef FOGPATH_CLI_PROGRESS_H
#define FOGPATH_CLI_PROGRESS_H

#include "sim/run.h"

/* Finishes the run. After a second it shows the expansions and moves so far on a line of standard
 * error, if that is a terminal. The line is gone when it returns. */
RunStatus finish_with_progress(Run *run);

#endif
