/* The series of maps on which programs are tried: the user's, then edge cases, then random ones. */
#ifndef FOGPATH_JUDGE_GRADE_SYLLABUS_H
#define FOGPATH_JUDGE_GRADE_SYLLABUS_H

#include "judge/grade/shape.h"

enum { MOST_EDGE_CASES = 64 };

typedef struct {
    MapList *given; /* NULL if the user names none */
    size_t given_count;
    size_t edge_cases[MOST_EDGE_CASES], edge_count;
    uint64_t random_count, seed;
    bool only_square; /* a given map that is not square is left out, and is no error */
} Syllabus;

/* Adds the edge cases that the shape admits. False when memory runs out. */
bool syllabus_add_edge_cases(Syllabus *syllabus, const MapShape *shape);

size_t syllabus_count(const Syllabus *syllabus);

typedef enum { MAP_IS_SET, MAP_IS_LEFT_OUT, MAP_IS_REFUSED } MapChoice;

/* Makes one map of the series, which the caller frees in any case. The notice says how it was read
 * or why it is left out, and the error why it is refused. From any thread. */
MapChoice syllabus_map(const Syllabus *syllabus, const MapShape *shape, size_t index, Map *map,
                       Notice *notice, Error *error);

#endif
