/* Guesses at why a path was judged illegal: it may only be written in another convention. */
#ifndef FOGPATH_JUDGE_PATH_HINT_H
#define FOGPATH_JUDGE_PATH_HINT_H

#include "formats/path/written_path.h"
#include "judge/path_faults.h"

/* A way to read a path's points. All zero takes them as written. */
typedef struct {
    bool reverse, transpose;
    double shift; /* added to x and to y */
} Reading;

/* Turns a path as a file has it into one in the map's own numbering. Only points are shifted,
 * transposed or turned upside down, and in that order. Each function here returns false when memory
 * runs out. */
bool reading_apply(const Rules *rules, Reading reading, const WrittenPath *written, Path *path);

/* Adds the start before a path and the goal after it. A point given twice does no harm. */
bool path_complete(const Rules *rules, Path *path);

enum { HINT_SIZE = 256 };

typedef struct {
    char text[HINT_SIZE];
    bool only_misread; /* another reading makes it legal */
    bool needs_y_up;   /* the reading that the text names counts y from the bottom */
} Hint;

/* Looks for a hint on a path that is illegal as `reading` has it. The hint is left empty if nothing
 * likely would help. */
bool hint_find(const Rules *rules, Reading reading, const WrittenPath *written, Hint *hint);

#endif
