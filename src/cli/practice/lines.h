/* Practice in plain lines, for a pipe or a screen reader. */
#ifndef FOGPATH_CLI_PRACTICE_LINES_H
#define FOGPATH_CLI_PRACTICE_LINES_H

#include "practice/course.h"

/* Asks on standard output and reads standard input, until the student or the input is done. A
 * problem must have been set, unless a course has no lesson chosen yet. */
bool practise_in_lines(Practice *practice, Error *error);

/* The same in JSON records. A problem must have been set. */
bool practise_in_json(Practice *practice, Error *error);

#endif
