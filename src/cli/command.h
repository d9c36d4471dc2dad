/* A command: its name, options, help and handler, kept together in one file each. */
#ifndef FOGPATH_CLI_COMMAND_H
#define FOGPATH_CLI_COMMAND_H

#include "search/algorithm.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

typedef enum {
    STATUS_OK = 0,
    STATUS_NEGATIVE = 1, /* an unreachable goal, a length that differs, a bad path */
    STATUS_ERROR = 2     /* bad usage or input */
} ExitStatus;

/* An option of the command line. A list of these ends with {0}. */
typedef struct {
    const char *name;  /* without the dashes */
    char letter;       /* or 0 */
    const char *value; /* a placeholder or the choices "a|b"; NULL if it takes none */
    const char *help;
} Flag;

/* Options that several commands share. */
typedef enum { GROUP_ALGORITHM = 1 << 0, GROUP_MAP = 1 << 1 } FlagGroup;

/* GROUP_MAP is MAP_FLAGS, which inputs.h reads. GROUP_ALGORITHM is ALGORITHM_FLAGS, which holds -a,
 * and the list that spec_flags makes, with a flag for each option of a SPEC. */
extern const Flag MAP_FLAGS[], ALGORITHM_FLAGS[];
void spec_flags(Flag flags[OPTION_COUNT + 1]);

/* These options of a SPEC say how fogpath's own search is carried out. They mean nothing to a
 * command that judges somebody else's. */
#define OPTIONS_OF_OUR_SEARCH "queue|low-memory|plain|taut|tie-seed|lookahead"

typedef struct Args Args;

typedef struct {
    const char *name;     /* "" for the screen */
    const char *operands; /* as in the usage line: "MAP..." */
    const char *summary;  /* a few words, for the list of commands */
    const char *details;  /* lines for --help, each ending in a newline */
    const char *example;  /* a whole command line */
    const Flag *flags;
    unsigned groups; /* the FlagGroups that it takes as well */

    /* Help and completion leave out the options in `omits`, though they are accepted, and offer
     * only the `algorithms` if there is such a list. Both are written "a|b", and may be NULL. */
    const char *omits, *algorithms;

    bool is_new;       /* it came after the first release, so a map may have its name */
    bool judges;       /* its SPEC describes another program */
    const char *alias; /* another spelling of its name; optional */
    ExitStatus (*handler)(const Args *args);
} Command;

enum { MAX_FLAGS = 64 };

/* The command's own options, then those of its groups, then --help and --version. */
size_t command_flags(const Command *command, Flag flags[MAX_FLAGS]);

bool command_is_screen(const Command *command);
bool command_offers_option(const Command *command, const char *name);
bool command_offers_algorithm(const Command *command, const Algorithm *algorithm);

/* Says whether a name is in a list that is written "a|b". */
bool is_listed(const char *name, const char *list);

#endif
