/* Saving a failure, so that it can be replayed. */
#ifndef FOGPATH_JUDGE_GRADE_SAVE_FAILURE_H
#define FOGPATH_JUDGE_GRADE_SAVE_FAILURE_H

#include "judge/grade/attempt.h"

enum { FAILURE_FILE_COUNT = 3 };

/* The path of each of the files that save_failure may write. */
Phrase failure_file(const char *folder, size_t index);

/* Writes smallest.txt as the program read it, and smallest.trace. If fogpath would read another map
 * from the first, it adds smallest.map in its own format. With `force`, the files of an earlier
 * failure are replaced or removed; the attempt may be NULL, to leave none. */
bool save_failure(const char *folder, bool force, const Exam *exam, const Attempt *attempt,
                  Error *error);

/* The command that replays the failure in `folder`, for somebody to whom that is `shown_as`. */
Phrase replay_command(const char *folder, const char *shown_as, const Exam *exam);

#endif
