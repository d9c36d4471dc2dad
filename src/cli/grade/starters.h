/* Skeletons of a planner: each reads our maps and has the two prints, and leaves the search. */
#ifndef FOGPATH_CLI_GRADE_STARTERS_H
#define FOGPATH_CLI_GRADE_STARTERS_H

enum { MOST_STARTER_PARTS = 3 };

/* A program's text is kept in parts, since C promises a string only 4,095 characters. */
typedef struct {
    const char *parts[MOST_STARTER_PARTS]; /* those that are not needed are NULL */
} Starter;

extern const Starter STARTER_IN_PYTHON, STARTER_IN_JAVA, STARTER_IN_CPP, STARTER_IN_C;

#endif
