/* Skeletons of a planner: each reads our maps and has the two prints, and leaves the search. */
#ifndef FOGPATH_CLI_GRADE_STARTERS_H
#define FOGPATH_CLI_GRADE_STARTERS_H

#include <stddef.h>

#define STARTER_LANGUAGES "python|java|cpp|c"

/* The program in the language at that position among them. */
const char *starter_text(size_t language);

#endif
