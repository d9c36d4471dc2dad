/* Reading a path as people and programs print it: "x y" lines, "(x, y)" lists, tables or JSON. */
#ifndef FOGPATH_FORMATS_PATH_PATH_FILE_H
#define FOGPATH_FORMATS_PATH_PATH_FILE_H

#include "formats/load.h"
#include "grid/path.h"

/* Fills an empty path with the points as they are written. It stays empty if the file says that
 * there is no path. Free it in either case. `name` is for errors. */
bool path_parse(const char *name, const char *bytes, size_t size, Path *path, Notice *notice,
                Error *error);

/* The same from a file, or "-". */
bool path_load(const char *name, Path *path, Notice *notice, Error *error);

#endif
