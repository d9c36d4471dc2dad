/* Reading paths as people and programs print them: "x y" lines, "(x, y)" lists, tables, JSON,
 * moves such as "r,r,d", places such as "B3", or marks on a drawing of the maze. */
#ifndef FOGPATH_FORMATS_PATH_PATH_FILE_H
#define FOGPATH_FORMATS_PATH_PATH_FILE_H

#include "base/notice.h"
#include "formats/path/written_path.h"
#include "grid/map.h"

/* Labelled paths are each a path. Of several without a label, at most one is meant. */
typedef struct {
    const Map *map;     /* set by the caller, if drawings of this map are to be read */
    WrittenPath *paths; /* at least one; an empty one says that there is no path */
    size_t count, capacity;
    bool labelled;
    bool says_no_path;    /* perhaps beside the trail that found that out */
    bool denies_in_words; /* and not only with "None" or an empty list */
} PathFile;

/* Fills a file that is all zero but for its map. Free it in either case. `name` is for errors. */
bool path_file_read(const char *name, Lines text, PathFile *file, Notice *notice, Error *error);

/* The same from bytes in any encoding. */
bool path_file_parse(const char *name, Span bytes, PathFile *file, Notice *notice, Error *error);

void path_file_free(PathFile *file);

#endif
