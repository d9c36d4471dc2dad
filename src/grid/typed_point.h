/* A point as people write it: "3,4", or "B3" as in the course handouts. */
#ifndef FOGPATH_GRID_TYPED_POINT_H
#define FOGPATH_GRID_TYPED_POINT_H

#include "grid/point.h"

#include <stddef.h>

/* Numbers count as the map's file does. A name gives the row's letter and the column's number, and
 * A1 is the top left of any map; after Z come AA, AB and so on. */
typedef struct {
    Point written; /* of a name, counted from 1 */
    bool is_name;
} TypedPoint;

bool typed_point_parse(const char *text, TypedPoint *point);

/* Reads a name at the front of `size` bytes, and returns its length; 0 if there is none. */
size_t point_name_read(const char *text, size_t size, TypedPoint *point);

/* In our own numbering, on a map whose file counts from `origin`. */
Point typed_point_on(TypedPoint point, int32_t origin);

typedef struct {
    char row[8], whole[24];
} PointName;

/* For a point on a grid, in our own numbering. */
PointName point_name(Point at);

#endif
