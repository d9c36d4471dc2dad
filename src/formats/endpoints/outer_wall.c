/* The cells round the edge of a grid, which in a maze are a wall with a gap or two. */
#include "formats/endpoints/outer_wall.h"

#include "base/compiler.h"

OuterWall outer_wall_of(const Grid *grid, bool blocked) {
    const Point last = {grid->width - 1, grid->height - 1};
    OuterWall wall = {.stands = last.x > 1 && last.y > 1};
    int32_t lacking = 0;
    for (Point cell = {0, 0}; wall.stands && cell.y <= last.y; cell.y++) {
        const bool across = cell.y == 0 || cell.y == last.y;
        for (cell.x = 0; cell.x <= last.x; cell.x += across ? 1 : last.x) {
            if (grid_blocked(grid, cell) == blocked)
                continue;
            lacking++;
            wall.stands &= !across || (cell.x > 0 && cell.x < last.x);
            if (grid_blocked(grid, point_step(cell, across ? WEST : NORTH)) != blocked)
                continue;
            if (wall.gap_count < COUNT_OF(wall.gaps))
                wall.gaps[wall.gap_count] = cell;
            wall.gap_count++;
        }
    }
    wall.stands &= 3 * lacking <= 2 * (last.x + last.y);
    return wall;
}
