/* All that there is to say of a path from another program. */
#ifndef FOGPATH_JUDGE_PATH_VERDICT_H
#define FOGPATH_JUDGE_PATH_VERDICT_H

#include "formats/path/path_file.h"
#include "judge/path_hint.h"
#include "judge/trail.h"

/* What the paths on one map are measured against. */
typedef struct {
    Spec spec;
    Rules rules;
    double optimal;      /* INFINITY if there is no path */
    double grid_optimal; /* along grid edges; NAN until an any-angle verdict needs it */
} Standard;

typedef struct {
    const char *file;           /* borrowed */
    const WrittenPath *written; /* likewise; NULL unless the file has several to tell apart */
    Standard standard;
    size_t points;
    double length, cost;
    bool on_grid;     /* a legal any-angle path that keeps to grid edges */
    bool stops_short; /* an agent's trail that rightly ends before the goal */
    Faults faults;
    TrailVerdict trail; /* of a legal one in the fog */
    Hint hint;
} Verdict;

/* The map must outlive the standard and its verdicts. */
bool standard_init(Standard *standard, const Map *map, const Spec *spec, Error *error);

/* A file is due a verdict for each labelled path, or else one for all its candidates. */
size_t verdict_count(const PathFile *paths);

/* Makes one of those verdicts. If the reader had to guess which numbers the path is made of, an
 * illegal path is an error and not a verdict. */
bool verdict_of(Standard *standard, const char *file, const PathFile *paths, size_t index,
                Reading reading, Verdict *verdict, Error *error);

#endif
