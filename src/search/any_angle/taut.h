/* A shortest path is taut: like a string pulled tight, it turns only by bending round a wall. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_TAUT_H
#define FOGPATH_SEARCH_ANY_ANGLE_TAUT_H

#include "grid/moves.h"

/* A direction on the map, of any length. */
typedef Point Vector;

/* The directions that a path may take from a corner: past `straight`, up to and along `wall`. They
 * span a quarter turn at most. */
typedef struct {
    Vector straight, wall;
} Bend;

/* There are two walls to bend round only at a pinch. */
typedef struct {
    Bend items[2];
    size_t count;
} Bends;

static inline Vector vector_between(Point from, Point to) {
    return (Vector){to.x - from.x, to.y - from.y};
}

/* 1 if b points clockwise of a, -1 if anticlockwise, and 0 if they are in line. */
static inline int32_t turn_between(Vector a, Vector b) {
    return sign_of(a.x * b.y - a.y * b.x);
}

/* For a path that comes to a corner in a direction. It cannot bend round a wall that lies ahead. */
static inline Bends bends_at(const Grid *grid, Point corner, Vector straight) {
    Bends bends = {.count = 0};
    for (uint32_t walls = vertex_walls(grid, corner); walls != 0; walls &= walls - 1) {
        const uint32_t which = 1U << lowest_bit(walls);
        const Vector wall = {which & (WALL_NE | WALL_SE) ? 1 : -1,
                             which & (WALL_SW | WALL_SE) ? 1 : -1};
        if (straight.x * wall.x < 0 && straight.y * wall.y >= 0)
            bends.items[bends.count++] = (Bend){straight, {0, wall.y}};
        else if (straight.y * wall.y < 0 && straight.x * wall.x >= 0)
            bends.items[bends.count++] = (Bend){straight, {wall.x, 0}};
    }
    return bends;
}

/* Going straight on is no bend: the vertex before sees as far. */
static inline bool bends_allow(const Bends *bends, Vector out) {
    for (const Bend *bend = bends->items; bend < bends->items + bends->count; bend++) {
        const int32_t turn = turn_between(bend->straight, bend->wall);
        if (turn_between(bend->straight, out) == turn && turn_between(bend->wall, out) != turn)
            return true;
    }
    return false;
}

/* Whether a taut path that comes from a vertex to a corner can go on. */
static inline bool can_bend(const Grid *grid, Point from, Point corner) {
    return bends_at(grid, corner, vector_between(from, corner)).count > 0;
}

#endif
