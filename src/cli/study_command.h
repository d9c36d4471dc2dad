/* The command that a study records: run again, it gives the same results. */
#ifndef FOGPATH_CLI_STUDY_COMMAND_H
#define FOGPATH_CLI_STUDY_COMMAND_H

#include "base/phrase.h"
#include "cli/args.h"

/* The operands from `first_file` on are files. It leaves out the flags named in `ignored`, and
 * says so on standard error if the rest does not fit. */
Phrase study_command(const Args *args, size_t first_file, const Flag *ignored);

#endif
