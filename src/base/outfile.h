/* Files that are written whole or not at all. */
#ifndef FOGPATH_BASE_OUTFILE_H
#define FOGPATH_BASE_OUTFILE_H

#include "base/error.h"

#include <stdio.h>

/* Write to `stream` without checking each call: outfile_commit finds any failure. */
typedef struct {
    FILE *stream;
    char *path;
    bool drafted; /* false when writing straight into a descriptor, a pipe or a device */
    bool force;
} OutFile;

/* "-" is standard output. Without `force`, an existing file is an error. A symbolic link stands for
 * what it names, and a descriptor such as /dev/stdout, a pipe or a device is never replaced. */
bool outfile_open(OutFile *file, const char *path, bool force, Error *error);

/* Either call ends the file's use, whatever it returns. */
bool outfile_commit(OutFile *file, Error *error);
void outfile_abandon(OutFile *file);

/* Fails as outfile_open would on an existing file: a way to refuse before doing any work. */
bool outfile_may_write(const char *path, bool force, Error *error);

/* Like mkdir -p. */
bool make_folder(const char *path, Error *error);

#endif
