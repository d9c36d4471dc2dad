/* Reading paths as people and programs print them: "x y" lines, "(x, y)" lists, tables, JSON,
 * moves such as "r,r,d", places such as "B3", or marks on a drawing of the maze. */
#ifndef FOGPATH_FORMATS_PATH_PATH_FILE_H
#define FOGPATH_FORMATS_PATH_PATH_FILE_H

#include "base/notice.h"
#include "formats/path/written_path.h"
#include "grid/map.h"

/* The paths in a text. If they are labelled, each is meant as a path. Otherwise they are
 * candidates, of which at most one is meant. */
typedef struct {
    const Map *map;     /* set by the caller, if drawings of this map are to be read */
    WrittenPath *paths; /* at least one; an empty one says that there is no path */
    size_t count, capacity;
    bool labelled;
    bool says_no_path;    /* perhaps beside the trail that found that out */
    bool denies_in_words; /* and not only with "None" or an empty list */
} PathFile;

/* Reads UTF-8 into a file that is all zero but for its map. Free it in either case. `name` is for
 * errors. */
bool path_file_read(const char *name, Lines text, PathFile *file, Notice *notice, Error *error);

void path_file_free(PathFile *file);

#endif
