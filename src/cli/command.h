/* A command: its name, options, help and handler, kept together in one file each. */
#ifndef FOGPATH_CLI_COMMAND_H
#define FOGPATH_CLI_COMMAND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

typedef enum {
    STATUS_OK = 0,
    STATUS_NEGATIVE = 1, /* an unreachable goal, a length that differs, a bad path */
    STATUS_ERROR = 2     /* bad usage or input */
} ExitStatus;

/* A list of these ends with {0}. */
typedef struct {
    const char *name;  /* without the dashes */
    char letter;       /* or 0 */
    const char *value; /* a placeholder or the choices "a|b"; NULL if it takes none */
    const char *help;
} Flag;

/* Options that several commands share. */
typedef enum { GROUP_ALGORITHM = 1 << 0, GROUP_MAP = 1 << 1 } FlagGroup;

/* Those of GROUP_MAP; inputs.h reads them. */
extern const Flag MAP_FLAGS[];

typedef struct Args Args;

typedef struct {
    const char *name;     /* "" for the screen */
    const char *operands; /* as in the usage line: "MAP..." */
    const char *summary;  /* a few words, for the list of commands */
    const char *details;  /* optional lines for --help, each ending in a newline */
    const char *example;  /* a whole command line */
    const Flag *flags;
    const char *newer; /* "a|b": its flags that the first release did not have; optional */
    bool is_new;       /* the command itself came later, so a map may have its name */
    bool judges;       /* its SPEC describes another program */
    const char *alias; /* another spelling of its name; optional */
    unsigned groups;
    ExitStatus (*handler)(const Args *args);
} Command;

enum { MAX_FLAGS = 64 };

/* The command's own options, then those of its groups, then --help and --version. */
size_t command_flags(const Command *command, Flag flags[MAX_FLAGS]);

/* A newer flag never takes an abbreviation away from an older one. */
bool flag_is_newer(const Command *command, const Flag *flag);

#endif
