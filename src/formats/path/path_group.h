/* The numbers inside one pair of brackets, or on one line, and the points that they make. */
#ifndef FOGPATH_FORMATS_PATH_PATH_GROUP_H
#define FOGPATH_FORMATS_PATH_PATH_GROUP_H

#include "formats/path/path_token.h"
#include "grid/path.h"

/* From a line of names over a table, such as "step,row,col". All zero if there is none. */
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

/* Only GROUP_POINTS adds to the path. */
GroupKind group_read(PathLexer text, PathColumns columns, Path *path);

PathColumns group_columns(PathLexer line);

#endif
