/* A file of another program's results, in whichever form it has. */
#ifndef FOGPATH_JUDGE_RESULTS_REPORTED_FILE_H
#define FOGPATH_JUDGE_RESULTS_REPORTED_FILE_H

#include "judge/results/reported.h"

/* Whether a text is JSON, or CSV that is not our own. Like the next, it takes UTF-8. */
bool reported_recognises(Span text);

/* Fills an empty list with at least one run, each with a map and a variant. A variant without a
 * name is called after the file. Free the list in either case. */
bool reported_parse(const char *name, Span text, Reported *reported, Notice *notice, Error *error);

/* Returns a file's name without its folder and its ending. */
Span file_stem(const char *path);

#endif
