/* fogpath grade --each: every submission of a class, side by side. */
#ifndef FOGPATH_CLI_GRADE_CLASS_H
#define FOGPATH_CLI_GRADE_CLASS_H

#include "cli/grade/setup.h"

/* Prints a row for each submission. False if the class as a whole could not be graded. */
bool grade_class(GradeSetup *setup, bool *all_correct, Error *error);

#endif
