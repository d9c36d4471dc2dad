/* A program's command as the user wrote it, and as it is run on one map. */
#ifndef FOGPATH_JUDGE_GRADE_INVOCATION_H
#define FOGPATH_JUDGE_GRADE_INVOCATION_H

#include "base/phrase.h"

#include <stdbool.h>
#include <stdio.h>

/* In `words` and `input`, {} stands for the map's file and {submission} for the submission. */
typedef struct {
    const char *const *words;
    size_t word_count;
    const char *input;      /* the answers to its prompts, with \n for a line's end; or NULL */
    const char *map_name;   /* under which it looks for the map, from its folder; or NULL */
    const char *build;      /* a line for sh(1) that must succeed first; or NULL */
    const char *submission; /* its name; NULL outside a class */
    const char *mirrored;   /* the current folder, if the program runs in a copy of it; or NULL */
} Invocation;

/* Returns the command for one map, with a NULL at its end; or NULL when memory runs out. */
char **invocation_words(const Invocation *invocation, const char *map_file);

/* The same for the build, all of whose output goes to standard error. */
char **invocation_build_words(const Invocation *invocation);
void invocation_free_words(char **words);

/* Writes the answers to the prompts, as whole lines. */
void invocation_write_input(FILE *out, const Invocation *invocation, const char *map_file);

/* Whether the program can find the map's file. Otherwise it gets the map on standard input. */
bool invocation_names_map(const Invocation *invocation);

/* How many times the map's name begins with "../". */
size_t invocation_levels_up(const Invocation *invocation);

/* The command, quoted as it would be typed. */
Phrase invocation_text(const Invocation *invocation);

#endif
