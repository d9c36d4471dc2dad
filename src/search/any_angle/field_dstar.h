/* Field D*'s interpolation, shared by its search and its path extraction. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_FIELD_DSTAR_H
#define FOGPATH_SEARCH_ANY_ANGLE_FIELD_DSTAR_H

#include "search/best_first.h"

/* A straight way to a place on the border of a cell. */
typedef struct {
    Spot to;
    double g;     /* there, interpolated */
    double total; /* that g plus the length of the way; INFINITY if there is no way */
} Crossing;

/* The best way from a place in a cell to the side of it between vertices a and b, if g varies
 * linearly along that side. */
Crossing field_cross(const BestFirst *self, Point cell, Spot from, Point a, Point b);

/* Whether a path may use a vertex from within a cell at it: no-squeeze limits the endpoints. */
bool field_admits(const BestFirst *self, Point cell, Point vertex);

/* For SearchOps. */
bool field_path(Search *search, Path *path);

#endif
