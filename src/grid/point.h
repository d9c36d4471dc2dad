/* Places on a grid. Inside the program x and y count from 0, and y grows downward. */
#ifndef FOGPATH_GRID_POINT_H
#define FOGPATH_GRID_POINT_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

/* A cell, or the vertex at its top-left corner. */
typedef struct {
    int32_t x, y;
} Point;

/* A place that may lie between vertices, as on a Field D* path. */
typedef struct {
    double x, y;
} Spot;

static inline bool point_equal(Point a, Point b) {
    return a.x == b.x && a.y == b.y;
}

static inline Spot point_spot(Point point) {
    return (Spot){point.x, point.y};
}

static inline int32_t point_manhattan(Point a, Point b) {
    return abs(a.x - b.x) + abs(a.y - b.y);
}

/* Whether two points are the same, or are neighbours in one of the eight directions. */
static inline bool point_touches(Point a, Point b) {
    return abs(a.x - b.x) <= 1 && abs(a.y - b.y) <= 1;
}

/* The four straight directions come first, and direction ^ 2 is the opposite of any. */
typedef enum { EAST, SOUTH, WEST, NORTH, SOUTH_EAST, SOUTH_WEST, NORTH_WEST, NORTH_EAST } Direction;

static inline Point point_step(Point from, Direction direction) {
    static const int8_t dx[] = {1, 0, -1, 0, 1, -1, -1, 1};
    static const int8_t dy[] = {0, 1, 0, -1, 1, 1, -1, -1};
    return (Point){from.x + dx[direction], from.y + dy[direction]};
}

static inline Direction direction_opposite(Direction direction) {
    return (Direction)(direction ^ 2);
}

#endif
