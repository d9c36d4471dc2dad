/* Copying a file, or a folder with all that it holds, for a program to run in. */
#ifndef FOGPATH_BASE_COPY_TREE_H
#define FOGPATH_BASE_COPY_TREE_H

#include "base/error.h"

#include <stdint.h>

typedef struct {
    bool follows_links;    /* copies what a symbolic link leads to, rather than the link */
    bool skips_unreadable; /* otherwise what we may not read is an error */
    const char *leave_out; /* a folder that is not to be copied, such as the one that holds `to` */
    const char *working;   /* the folder in whose copy the program will run; see below */
    uint64_t most_bytes;
    uint64_t bytes; /* that the copy takes on a disk, roughly; set by copy_tree */
} TreeCopy;

/* `from` is an absolute path, and `to` must not exist yet. Modes and the times of files are kept.
 * Devices, pipes and the folder .git are left out.
 *
 * If `working` is given, a Python virtual environment, which is large and works in one place only,
 * is linked instead, unless `working` lies in it. A link that climbs out of `from` is an error
 * unless it is followed, since its copy would lead nowhere. */
bool copy_tree(TreeCopy *copy, const char *from, const char *to, Error *error);

#endif
