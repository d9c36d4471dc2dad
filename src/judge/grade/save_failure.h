/* Saving a failure, so that it can be replayed. */
#ifndef FOGPATH_JUDGE_GRADE_SAVE_FAILURE_H
#define FOGPATH_JUDGE_GRADE_SAVE_FAILURE_H

#include "judge/grade/attempt.h"

/* A way to refuse before doing any work. */
bool may_save_failure(const char *folder, bool force, Error *error);

/* Writes smallest.txt as the program read it, and smallest.trace. If fogpath would read another map
 * from the first, it adds smallest.map in its own format. `command` is then the one that replays.
 */
bool save_failure(const char *folder, bool force, const Exam *exam, const Attempt *attempt,
                  Phrase *command, Error *error);

#endif
