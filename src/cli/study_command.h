/* The command that a study records: run again, it gives the same results. */
#ifndef FOGPATH_CLI_STUDY_COMMAND_H
#define FOGPATH_CLI_STUDY_COMMAND_H

#include "base/phrase.h"
#include "cli/args.h"

/* The operands from `first_file` on are files. If the command does not fit in a Phrase, a notice on
 * standard error says so. */
Phrase study_command(const Args *args, size_t first_file);

#endif
