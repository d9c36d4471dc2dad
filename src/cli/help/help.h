/* What --help prints. It is made from the tables of commands, options and algorithms. */
#ifndef FOGPATH_CLI_HELP_HELP_H
#define FOGPATH_CLI_HELP_HELP_H

#include "cli/command.h"

/* Explains the command's own options, and only names those that it shares with other commands. */
void help_for_command(FILE *out, const Command *command);

/* Answers `fogpath help TOPIC`. A topic is a command or one of these, which explain the shared
 * options; any other word gets the help of fogpath itself. */
#define HELP_TOPICS "algorithms|maps"
void help_for_topic(FILE *out, const char *topic);

#endif
