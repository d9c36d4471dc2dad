/* One path as a file has it, and how sure the reader is that this is what was meant. */
#ifndef FOGPATH_FORMATS_PATH_WRITTEN_PATH_H
#define FOGPATH_FORMATS_PATH_WRITTEN_PATH_H

#include "base/error.h"
#include "formats/text/span.h"
#include "grid/path.h"

typedef enum {
    WRITTEN_AS_POINTS, /* numbered like the map's file */
    WRITTEN_AS_MOVES,  /* counted from the start, which is 0,0 */
    WRITTEN_AS_NAMES,  /* counted from the top left, which is 0,0 */
    WRITTEN_AS_DRAWING /* likewise, and always from the start to the goal */
} Notation;

typedef enum {
    DOUBT_NONE,
    DOUBT_ENDS, /* numbers before or after it were passed over */
    DOUBT_ALL   /* its points were picked from among others */
} Doubt;

enum { PATH_TITLE_SIZE = 64 };

typedef struct {
    Path path;
    Notation notation;
    bool y_up; /* its points count y from the bottom; only a judge or the user can know this */
    Doubt doubt;
    size_t line;
    char title[PATH_TITLE_SIZE]; /* its label, or empty */
} WrittenPath;

#endif
