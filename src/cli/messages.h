/* What commands say on standard error. Each line is made safe for the terminal. */
#ifndef FOGPATH_CLI_MESSAGES_H
#define FOGPATH_CLI_MESSAGES_H

#include "base/error.h"
#include "base/notice.h"
#include "cli/command.h"

/* Prints a line that begins "fogpath: ". */
void say(const char *format, ...) PRINTF_LIKE(1, 2);

/* Says nothing if the notice is empty. */
void say_notice(const Notice *notice);

/* Both return STATUS_ERROR. The second adds where to find help. */
ExitStatus say_error(const Error *error);
ExitStatus say_usage(const Command *command, const char *format, ...) PRINTF_LIKE(2, 3);

/* The status that a batch ends with: an error outranks a negative answer. */
static inline ExitStatus worse_status(ExitStatus a, ExitStatus b) {
    return a > b ? a : b;
}

#endif
