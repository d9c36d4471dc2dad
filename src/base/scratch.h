/* Temporary files and folders. All of them go under TMPDIR, which is how clusters hand out scratch
 * space, and which tmpfile() ignores. */
#ifndef FOGPATH_BASE_SCRATCH_H
#define FOGPATH_BASE_SCRATCH_H

#include "base/error.h"

#include <stdio.h>

/* The folder that holds them: TMPDIR, or else /tmp. */
const char *scratch_place(void);

/* Opens an empty file for writing and reading. It has no name, so it vanishes however we end, and
 * programs that we start do not inherit it. NULL on failure, and errno says why. */
FILE *scratch_file(void);

/* Makes an empty folder, and returns its absolute path for the caller to free. NULL on failure. */
char *scratch_folder(Error *error);

/* Removes a folder with all that it holds. Symbolic links are removed, and not followed. */
void scratch_remove(const char *folder);

#endif
