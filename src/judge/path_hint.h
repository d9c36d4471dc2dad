/* Guesses at why a path was judged illegal: it may only be written in another convention. */
#ifndef FOGPATH_JUDGE_PATH_HINT_H
#define FOGPATH_JUDGE_PATH_HINT_H

#include "judge/path_faults.h"

/* A way to read a path's points. All zero takes them as written. */
typedef struct {
    bool reverse, transpose;
    double shift; /* added to x and to y */
} Reading;

/* From the points as a file has them to the map's own numbering. False when memory runs out. */
bool reading_apply(const Map *map, Reading reading, const Path *written, Path *path);

enum { HINT_SIZE = 256 };

/* For a path that is illegal as `reading` has it. The hint is empty if nothing likely would help.
 * False when memory runs out. */
bool hint_find(const Rules *rules, Reading reading, const Path *written, char hint[HINT_SIZE]);

#endif
