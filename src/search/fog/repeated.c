/* Repeated Forward A*, Repeated Backward A* and Adaptive A*: a whole search at every replanning.
 * Adaptive A* (Koenig and Likhachev 2005) is the forward search with h-values that it learns. */
#include "search/fog/tuned_astar.h"

static bool prepare(Search *search) {
    return fog_astar_prepare((FogAstar *)search,
                             search->setup.spec.algorithm == &adaptive_algorithm);
}

static SearchStatus advance_forward(Search *search, uint64_t limit) {
    FogAstar *astar = (FogAstar *)search;
    const SearchStatus status = fog_astar_advance(astar, limit);
    return status == SEARCH_FOUND ? fog_astar_plan_to(astar, search->goal) : status;
}

static SearchStatus start_backward(Search *search) {
    return fog_astar_begin((FogAstar *)search, search->goal, search->start);
}

static SearchStatus advance_backward(Search *search, uint64_t limit) {
    FogAstar *astar = (FogAstar *)search;
    const SearchStatus status = fog_astar_advance(astar, limit);
    if (status == SEARCH_FOUND)
        astar->planner.plan_length = fog_store_g(&astar->store, search->start);
    return status;
}

/* The tree is rooted at the goal, so the parents are the plan. */
static Direction move_to_parent(const Planner *planner, Point from, uint32_t step) {
    (void)step;
    const FogStore *store = &((const FogAstar *)planner)->store;
    return direction_opposite(store_move(store, store->packed, store_index(store, place_of(from))));
}

static const PlannerOps FORWARD_OPS = {
    .search = {.size = sizeof(FogAstar),
               .prepare = prepare,
               .release = fog_astar_release,
               .start = fog_astar_start_forward,
               .advance = advance_forward,
               .inspect = fog_astar_inspect,
               .each_open = fog_astar_each_open,
               .path = planner_path},
    .next_move = fog_astar_next_move,
};

static const PlannerOps BACKWARD_OPS = {
    .search = {.size = sizeof(FogAstar),
               .prepare = prepare,
               .release = fog_astar_release,
               .start = start_backward,
               .advance = advance_backward,
               .inspect = fog_astar_inspect,
               .each_open = fog_astar_each_open,
               .path = planner_path},
    .next_move = move_to_parent,
};

const Algorithm forward_algorithm = {
    .name = "forward",
    .title = "Repeated Forward A*",
    .world = &fog_world,
    .options = TAKES_FOG_ASTAR | TAKES(OPTION_LOW_MEMORY),
    .queue = QUEUE_BUCKETS,
    .ops = &FORWARD_OPS.search,
};

const Algorithm backward_algorithm = {
    .name = "backward",
    .title = "Repeated Backward A*",
    .world = &fog_world,
    .options = TAKES_FOG_ASTAR | TAKES(OPTION_LOW_MEMORY),
    .queue = QUEUE_BUCKETS,
    .searches_backward = true,
    .ops = &BACKWARD_OPS.search,
};

const Algorithm adaptive_algorithm = {
    .name = "adaptive",
    .title = "Adaptive A*",
    .world = &fog_world,
    .options = TAKES_FOG_ASTAR | TAKES(OPTION_LOW_MEMORY),
    .queue = QUEUE_BUCKETS,
    .ops = &FORWARD_OPS.search,
};
