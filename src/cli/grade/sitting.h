/* One program's turn: it is copied and built if need be, and then tried on all the maps. */
#ifndef FOGPATH_CLI_GRADE_SITTING_H
#define FOGPATH_CLI_GRADE_SITTING_H

#include "cli/grade/setup.h"
#include "judge/grade/grade.h"

#include <stdatomic.h>

/* The caller fills in the first five, and leaves the rest zero. It must not be copied. */
typedef struct {
    const GradeSetup *setup;
    const char *submission; /* its name; NULL for a program in the current folder */
    size_t number;          /* that no other sitting has */
    unsigned threads;
    Jobs *jobs; /* to show progress, notices and each map's JSON; NULL to print nothing */

    Grade grade;
    Exam exam;
    Desks desks;
    Phrase folder, current_folder;
    size_t left_out, untried_pathless;
    atomic_bool skips_pathless;
} Sitting;

/* Fills in the grade, whose hindrance says if the program could not be tried. Its smallest failure
 * is the simplest of the maps as they were. */
void sitting_try(Sitting *sitting);

/* Makes that failure smaller. If this goes wrong, the grade keeps the smallest found until then. */
bool sitting_shrink(Sitting *sitting, Error *error);

/* Frees the grade, and removes the program's scratch files. */
void sitting_close(Sitting *sitting);

#endif
