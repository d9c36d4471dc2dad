/* The options of every command that takes a MAP. */
#ifndef FOGPATH_CLI_MAP_FLAGS_H
#define FOGPATH_CLI_MAP_FLAGS_H

#include "cli/command.h"

extern const Flag MAP_FLAGS[];

#endif
