/* Completing a command line. The scripts in shells/ run `fogpath --complete WORD...` at each Tab,
 * so they hold no list that could fall behind the tables. */
#ifndef FOGPATH_CLI_HELP_COMPLETION_H
#define FOGPATH_CLI_HELP_COMPLETION_H

#include <stddef.h>

/* `words` follow "fogpath", and the last is the one being typed. Prints a line for each word that
 * it could become: that word, a tab, and a description that may be empty. Where a file's name is
 * due it prints nothing, and leaves the work to the shell. */
void complete_words(size_t count, char *const *words);

#endif
