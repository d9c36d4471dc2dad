/* The start and goal of a cell map. */
#ifndef FOGPATH_FORMATS_ENDPOINTS_ENDPOINTS_H
#define FOGPATH_FORMATS_ENDPOINTS_ENDPOINTS_H

#include "formats/endpoints/captions.h"
#include "formats/reading.h"

typedef enum { END_START, END_GOAL, END_COUNT } End;

typedef struct {
    bool has[END_COUNT];
    Point at[END_COUNT];
} Ends;

static inline void ends_set(Ends *ends, End end, Point at) {
    ends->has[end] = true;
    ends->at[end] = at;
}

static inline const char *end_name(End end) {
    return end == END_START ? "start" : "goal";
}

/* --start and --goal, as typed. */
static inline Ends endpoints_typed(const LoadOptions *options) {
    return (Ends){{options->has_start, options->has_goal}, {options->start, options->goal}};
}

static inline bool pair_is_size(Point pair, Point size) {
    return point_equal(pair, size) || point_equal(pair, (Point){size.y, size.x});
}

/* Each comes from the first that has it: the options, a mark in the grid, the coordinates written
 * beside it, or our own choice. */
bool endpoints_place(Reading *reading, Ends marked, const Captions *captions);

#endif
