/* Breadth-first search between cells. */
#include "grid/flood.h"

#include <math.h>

/* The cells that lie the same number of steps from the start. */
typedef struct {
    Point *cells;
    size_t count, capacity;
} Frontier;

/* Fills `next` with the free neighbours of `current`, and blocks them so that none comes twice. */
static bool spread(Grid *reached, FloodMoves moves, const Frontier *current, Frontier *next) {
    Point *cells =
        memory_grow(NULL, next->cells, &next->capacity, current->count * moves, sizeof *cells);
    if (cells == NULL)
        return false;
    next->cells = cells;
    next->count = 0;
    for (size_t i = 0; i < current->count; i++) {
        for (uint32_t move = 0; move < moves; move++) {
            const Point cell = point_step(current->cells[i], (Direction)move);
            if (!grid_bit(reached, grid_index(reached, cell))) {
                grid_set(reached, cell, true);
                cells[next->count++] = cell;
            }
        }
    }
    return true;
}

bool flood_distance(const Grid *grid, FloodMoves moves, Point from, Point to, double *steps) {
    *steps = INFINITY;
    if (grid_blocked(grid, from) || grid_blocked(grid, to))
        return true;
    Grid reached; /* the walls, and the cells met so far */
    if (!grid_copy(&reached, grid, NULL))
        return false;
    grid_set(&reached, from, true);

    const Frontier first = {.cells = &from, .count = 1};
    const Frontier *current = &first;
    Frontier frontiers[2] = {{0}}; /* they take turns to be the next one */
    uint32_t depth = 0;
    bool ok = true;
    while (ok && current->count > 0 && !grid_blocked(&reached, to)) {
        Frontier *next = &frontiers[depth % 2];
        ok = spread(&reached, moves, current, next);
        current = next;
        depth++;
    }
    if (grid_blocked(&reached, to))
        *steps = depth;
    grid_free(&reached);
    memory_free(frontiers[0].cells);
    memory_free(frontiers[1].cells);
    return ok;
}
