/* A parsed command line. Options are asked for by their long names. */
#ifndef FOGPATH_CLI_ARGS_H
#define FOGPATH_CLI_ARGS_H

#include "cli/command.h"
#include "grid/typed_point.h"
#include "search/spec.h"

/* An option as it was typed. */
typedef struct {
    Flag flag;
    const char *value; /* NULL if the flag takes none */
} Given;

struct Args {
    const Command *command;
    const char **operands;
    size_t operand_count;
    size_t dashes_at; /* how many operands came before "--"; SIZE_MAX if there was none */
    Given *given;     /* in the order typed */
    size_t given_count;
};

/* GNU style: options and operands mix, "--" ends the options, and a long name may be shortened
 * while it stays unambiguous, or as abbreviations.h allows. `words` follow the command's name.
 * Free `args` whether or not it succeeds. */
bool args_parse(const Command *command, size_t count, char *const *words, Args *args, Error *error);
void args_free(Args *args);

size_t args_count(const Args *args, const char *name);
bool args_has(const Args *args, const char *name);

/* The value given last, or the index-th one; NULL if there is none. */
const char *args_text(const Args *args, const char *name);
const char *args_text_at(const Args *args, const char *name, size_t index);

/* Each leaves *value alone if the option is absent, so set the default first. */
bool args_whole(const Args *args, const char *name, uint64_t min, uint64_t max, uint64_t *value,
                Error *error);
bool args_real(const Args *args, const char *name, double min, double max, double *value,
               Error *error);
bool args_typed_point(const Args *args, const char *name, TypedPoint *value, Error *error);
/* Gives the position of the value among the choices that the flag lists. */
bool args_choice(const Args *args, const char *name, int *value, Error *error);

/* Reads the SPEC in `text` and adds the long options; those written in the SPEC itself win. */
bool args_spec(const Args *args, const char *text, Spec *spec, Error *error);

/* The same for a command that takes one -a, with the default that suits the map's format.
 * Without a map, it only checks what can be checked before any is loaded. */
bool args_spec_for_map(const Args *args, const Map *map, Spec *spec, Error *error);

#endif
