/* Whether a path is legal under a world's rules. */
#include "judge/path_faults.h"

static bool is_on_map(const Rules *rules, Spot spot) {
    const Grid *grid = &rules->map->walls;
    /* A row has one more vertex than it has cells. */
    const int32_t inset = rules->world->on_vertices ? 0 : 1;
    return spot.x > -JUDGE_TOLERANCE && spot.x < grid->width - inset + JUDGE_TOLERANCE &&
           spot.y > -JUDGE_TOLERANCE && spot.y < grid->height - inset + JUDGE_TOLERANCE;
}

/* Whether the segment that `fault` names has a fault, which is then filled in. `first` and `last`
 * say whether the segment begins or ends the path. */
static bool find_on_segment(const Rules *rules, bool first, bool last, Fault *fault) {
    if (!is_on_map(rules, fault->to))
        return blame_no_wall(fault, FAULT_OFF_MAP);
    if (!is_on_map(rules, fault->from))
        return false; /* the segment before, or the start, has been blamed for it */
    return rules->world->find_fault(rules, first, last, fault);
}

static void add_fault(Faults *faults, Fault fault) {
    if (faults->count < MAX_FAULTS_KEPT)
        faults->first[faults->count] = fault;
    faults->count++;
}

static void judge_segments(const Rules *rules, const Path *path, Faults *faults) {
    /* Repeats of the last point make no segments. */
    size_t last = path->count - 1;
    while (last > 0 && spot_equal(path->spots[last - 1], path->spots[path->count - 1]))
        last--;
    /* Each segment begins at the last place that was judged, so that many steps which are each too
     * small to count cannot add up unseen. */
    for (size_t from = 0, to = 1; to <= last; to++) {
        Fault fault = {.segment = to, .from = path->spots[from], .to = path->spots[to]};
        if (spot_equal(fault.from, fault.to))
            continue;
        if (find_on_segment(rules, from == 0, to == last, &fault))
            add_fault(faults, fault);
        from = to;
    }
}

static void judge_end(const Rules *rules, FaultKind kind, Spot end, Point endpoint,
                      Faults *faults) {
    const Spot wanted = point_spot(rules_endpoint(rules, endpoint));
    if (spot_equal(end, wanted))
        return;
    add_fault(faults, (Fault){.kind = kind, .from = end, .to = wanted});
    faults->joins_endpoints = false;
}

Faults judge_path(const Rules *rules, const Path *path) {
    Faults faults = {.joins_endpoints = path->count > 0};
    if (path->count == 0) {
        add_fault(&faults, (Fault){.kind = FAULT_NO_PATH});
        return faults;
    }
    judge_end(rules, FAULT_WRONG_START, path->spots[0], rules->map->start, &faults);
    judge_segments(rules, path, &faults);
    judge_end(rules, FAULT_WRONG_GOAL, path->spots[path->count - 1], rules->map->goal, &faults);
    return faults;
}

bool path_keeps_to_grid(const Path *path) {
    for (size_t i = 1; i < path->count; i++) {
        if (!spot_is_whole(path->spots[i]) ||
            !is_run_of_moves(path->spots[i - 1], path->spots[i], true))
            return false;
    }
    return true;
}
