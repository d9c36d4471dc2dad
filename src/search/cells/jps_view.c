/* The map as jump point search scans it. */
#include "search/cells/jps_view.h"

#include "grid/transpose.h"

/* is_wall_end for 64 cells at once. */
static uint64_t wall_ends(const Grid *walls, uint32_t index) {
    return grid_window(walls, index - 1) & ~grid_window(walls, index);
}

static bool find_stops(JpsView *view, Meter *meter) {
    const Grid *walls = &view->walls;
    if (!grid_copy(&view->stops, walls, meter))
        return false;
    const uint32_t end = grid_index(walls, (Point){-1, walls->height});
    for (uint32_t index = grid_index(walls, (Point){-1, 0}); index < end; index += 64)
        view->stops.words[index / 64] |=
            wall_ends(walls, index - walls->stride) | wall_ends(walls, index + walls->stride);
    return true;
}

static uint32_t turned_index(const JpsView views[VIEW_COUNT], int turns, Point cell) {
    for (int i = 0; i < turns; i++)
        cell = point_turn(&views[i].walls, cell);
    return grid_index(&views[turns].walls, cell);
}

bool views_init(JpsView views[VIEW_COUNT], const Grid *grid, Meter *meter) {
    for (int i = 0; i < VIEW_COUNT; i++) {
        JpsView *view = &views[i];
        const bool made = i == 0 ? grid_copy(&view->walls, grid, meter)
                                 : grid_turn(&view->walls, &views[i - 1].walls, meter);
        if (!made || !find_stops(view, meter))
            return false;
        view->origin = turned_index(views, i, (Point){0, 0});
        view->per_x = turned_index(views, i, (Point){1, 0}) - view->origin;
        view->per_y = turned_index(views, i, (Point){0, 1}) - view->origin;
        view->goal_was_stop = true; /* index 0 is in the frame */
    }
    return true;
}

void views_free(JpsView views[VIEW_COUNT]) {
    for (int i = 0; i < VIEW_COUNT; i++) {
        grid_free(&views[i].walls);
        grid_free(&views[i].stops);
    }
}

void views_set_goal(JpsView views[VIEW_COUNT], Point goal) {
    for (JpsView *view = views; view < views + VIEW_COUNT; view++) {
        uint64_t *words = view->stops.words;
        if (!view->goal_was_stop)
            words[view->goal / 64] &= ~(UINT64_C(1) << view->goal % 64);
        view->goal = view_index(view, goal);
        view->goal_was_stop = grid_bit(&view->stops, view->goal);
        words[view->goal / 64] |= UINT64_C(1) << view->goal % 64;
    }
}
