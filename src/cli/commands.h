/* The table of commands, and their help. */
#ifndef FOGPATH_CLI_COMMANDS_H
#define FOGPATH_CLI_COMMANDS_H

#include "cli/command.h"

/* The screen comes first. NULL past the end, or for a name that is not there. */
const Command *command_at(size_t index);
const Command *command_find(const char *name);

void command_help(FILE *out, const Command *command);

#endif
