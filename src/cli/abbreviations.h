/* Which option a shortened name stands for. */
#ifndef FOGPATH_CLI_ABBREVIATIONS_H
#define FOGPATH_CLI_ABBREVIATIONS_H

#include "cli/command.h"

/* Options come in generations, and the first is 0. Of the options that begin with an abbreviation,
 * only those of the earliest generation count, so that a new option never takes an abbreviation
 * away. An option that has not been released comes after all that have. */
int option_generation(const Command *command, const char *name);

#endif
