/* The numbers inside one pair of brackets, or on one line, and the points that they make. */
#ifndef FOGPATH_FORMATS_PATH_PATH_GROUP_H
#define FOGPATH_FORMATS_PATH_PATH_GROUP_H

#include "formats/path/path_token.h"
#include "grid/path.h"

/* How many columns a table has, and which hold x and y. All zero if there is no table. */
typedef struct {
    size_t count, x, y;
} PathColumns;

typedef enum {
    GROUP_NO_NUMBERS, /* or only named ones, such as "g=3" */
    GROUP_POINTS,
    GROUP_NOTE, /* numbers among words, or one alone, such as a count or a length */
    GROUP_UNPAIRED,
    GROUP_NO_MEMORY
} GroupKind;

/* Finds out what a group holds. If that is points, they are added to the path. */
GroupKind group_read(PathLexer text, PathColumns columns, Path *path);

/* Reads a line as the names over a table, such as "step,row,col". */
PathColumns group_columns(PathLexer line);

#endif
