/* The cells round the edge of a grid, which in a maze are a wall with a gap or two. */
#include "formats/endpoints/outer_wall.h"

#include "base/compiler.h"

static bool is_stone(const Grid *grid, bool blocked, Point cell) {
    return grid_blocked(grid, cell) == blocked;
}

/* Counts a cell of the edge if it is missing from the wall. It then begins a new gap, unless the
 * cell before it, in the direction `back`, is missing too. */
static void survey_cell(const Grid *grid, bool blocked, Point cell, Direction back,
                        OuterWall *wall) {
    if (is_stone(grid, blocked, cell))
        return;
    wall->missing++;
    if (!is_stone(grid, blocked, point_step(cell, back)))
        return;
    if (wall->gap_count < COUNT_OF(wall->gaps))
        wall->gaps[wall->gap_count] = cell;
    wall->gap_count++;
}

OuterWall outer_wall_of(const Grid *grid, bool blocked) {
    OuterWall wall = {.stands = false};
    if (grid->width < 3 || grid->height < 3) /* it would have no inside */
        return wall;
    const int32_t right = grid->width - 1, bottom = grid->height - 1;
    const Point corners[] = {{0, 0}, {right, 0}, {0, bottom}, {right, bottom}};
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        if (!is_stone(grid, blocked, corners[i]))
            return wall;
    }

    /* The cells between the corners, in reading order: the top, both sides, and the bottom. */
    for (int32_t x = 1; x < right; x++)
        survey_cell(grid, blocked, (Point){x, 0}, WEST, &wall);
    for (int32_t y = 1; y < bottom; y++) {
        survey_cell(grid, blocked, (Point){0, y}, NORTH, &wall);
        survey_cell(grid, blocked, (Point){right, y}, NORTH, &wall);
    }
    for (int32_t x = 1; x < right; x++)
        survey_cell(grid, blocked, (Point){x, bottom}, WEST, &wall);

    const int32_t edge_cells = 2 * (right + bottom);
    wall.stands = 3 * wall.missing <= edge_cells;
    return wall;
}
