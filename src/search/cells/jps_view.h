/* The map as jump point search scans it: turned so that one of the four straight directions runs
 * along its words. The next direction clockwise then leads to the row below, so the same few lines
 * serve every direction. */
#ifndef FOGPATH_SEARCH_CELLS_JPS_VIEW_H
#define FOGPATH_SEARCH_CELLS_JPS_VIEW_H

#include "grid/moves.h"

typedef struct {
    Grid walls;
    Grid stops;                    /* what ends a straight run: walls, jump points and the goal */
    uint32_t origin, per_x, per_y; /* from a cell of the map to its index here */
    uint32_t goal;
    bool goal_was_stop;
} JpsView;

/* One for each straight Direction. */
enum { VIEW_COUNT = 4 };

/* The views must be zeroed. False when memory runs out; views_free is safe after that. */
bool views_init(JpsView views[VIEW_COUNT], const Grid *grid, Meter *meter);
void views_free(JpsView views[VIEW_COUNT]);

/* With the goal marked as a stop, no scan has to look out for it. */
void views_set_goal(JpsView views[VIEW_COUNT], Point goal);

static inline uint32_t view_index(const JpsView *view, Point cell) {
    return view->origin + (uint32_t)cell.x * view->per_x + (uint32_t)cell.y * view->per_y;
}

/* Whether a cell is free and comes just after a wall. The cells beside it are jump points. */
static inline bool is_wall_end(const JpsView *view, uint32_t index) {
    return (grid_peek(&view->walls, index - 1) & FIRST_TWO) == 1;
}

/* Whether a step ahead and clockwise would enter a wall or cut a corner. */
static inline bool diagonal_is_blocked(const JpsView *view, uint32_t index) {
    const Grid *walls = &view->walls;
    return ((grid_peek(walls, index) | grid_peek(walls, index + walls->stride)) & FIRST_TWO) != 0;
}

/* How many steps lead from an index to the next set bit. The frame makes sure of one. */
static inline uint32_t scan(const Grid *bits, uint32_t from) {
    const uint64_t near = grid_peek(bits, from + 1);
    if (near != 0)
        return 1 + (uint32_t)lowest_bit(near);
    uint32_t word = (from + 1 + PEEK_CELLS) / 64;
    uint64_t far = bits->words[word] & UINT64_MAX << (from + 1 + PEEK_CELLS) % 64;
    while (far == 0)
        far = bits->words[++word];
    return word * 64 + (uint32_t)lowest_bit(far) - from;
}

#endif
