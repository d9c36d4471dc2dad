/* The table of commands. */
#ifndef FOGPATH_CLI_COMMANDS_H
#define FOGPATH_CLI_COMMANDS_H

#include "cli/command.h"

/* The screen is command 0. Both return NULL if there is no such command. */
const Command *command_at(size_t index);
const Command *command_find(const char *name);

#endif
