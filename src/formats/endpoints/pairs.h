/* The start and goal that are written beside a grid, and in which order their numbers come. */
#ifndef FOGPATH_FORMATS_ENDPOINTS_PAIRS_H
#define FOGPATH_FORMATS_ENDPOINTS_PAIRS_H

#include "formats/endpoints/captions.h"
#include "formats/reading.h"

typedef enum { END_START, END_GOAL, END_COUNT } End;

typedef struct {
    bool has[END_COUNT];
    Point at[END_COUNT];
} KnownEnds;

static inline void ends_set(KnownEnds *ends, End end, Point at) {
    ends->has[end] = true;
    ends->at[end] = at;
}

static inline const char *end_name(End end) {
    return end == END_START ? "start" : "goal";
}

/* Whether a pair gives the size, either way round. */
static inline bool pair_is_size(Point pair, Point size) {
    return point_equal(pair, size) || point_equal(pair, (Point){size.y, size.x});
}

/* Returns the cell that a pair stands for, if the file writes its pairs in this order. */
Point stated_cell(Stated stated, PairOrder order);

/* Adds the endpoints that the captions state to `ends`, which holds those marked in the grid. It
 * refuses a pair that is no free cell, or that contradicts a mark. */
bool pairs_take(MapReading *reading, const Captions *captions, KnownEnds *ends);

#endif
