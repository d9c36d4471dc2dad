/* Spelling out a planner's moves as a path. */
#include "search/fog/planner.h"

bool planner_plan(const Planner *planner, Point from, uint32_t step, Path *path) {
    bool ok = path_add(path, point_spot(from));
    for (; ok && step < planner->plan_length; step++) {
        from = point_step(from, planner_ops(planner)->next_move(planner, from, step));
        ok = path_add(path, point_spot(from));
    }
    return ok;
}

bool planner_path(Search *search, Path *path) {
    return planner_plan((const Planner *)search, search->start, 0, path);
}
