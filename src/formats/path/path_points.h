/* Gathering the points of one path from a stretch of text. */
#ifndef FOGPATH_FORMATS_PATH_PATH_POINTS_H
#define FOGPATH_FORMATS_PATH_PATH_POINTS_H

#include "formats/path/path_token.h"
#include "formats/path/written_path.h"

/* What stood in the way. Each is the number of the first such line, or 0. */
typedef struct {
    size_t skipped_line;  /* has numbers that were not taken */
    size_t bad_line;      /* should have been a point */
    size_t unclosed_line; /* opens a bracket */
} PointTrouble;

/* Gathers the points of a text. One that follows a label is read only as far as the path goes.
 * False when memory runs out. */
bool points_gather(PathLexer text, bool after_label, WrittenPath *written, PointTrouble *trouble);

#endif
