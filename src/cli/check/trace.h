/* fogpath check --trace: judges one saved run, and prints the verdict. */
#ifndef FOGPATH_CLI_CHECK_TRACE_H
#define FOGPATH_CLI_CHECK_TRACE_H

#include "cli/command.h"
#include "cli/results.h"
#include "judge/trace/diagnosis.h"

/* A file of "-" is standard input. */
ExitStatus check_trace(const Map *map, const TraceClaim *claim, const char *file,
                       ResultPrinter *printer);

#endif
