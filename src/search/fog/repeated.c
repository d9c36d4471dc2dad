/* Repeated Forward A*, Repeated Backward A* and Adaptive A*: a whole search at every replanning.
 * Adaptive A* (Koenig and Likhachev 2005) is the forward search with h-values that it learns.
 *
 * These are the tuned forms; plain.c has them as their pseudocode does. */
#include "search/fog/plain.h"
#include "search/fog/tuned_astar.h"

static SearchStatus advance_forward(Search *search, uint64_t limit) {
    TunedAstar *astar = (TunedAstar *)search;
    const SearchStatus status = tuned_advance(astar, limit);
    return status == SEARCH_FOUND ? tuned_plan_to(astar, search->goal) : status;
}

static SearchStatus start_backward(Search *search) {
    return tuned_begin((TunedAstar *)search, search->goal, search->start);
}

static SearchStatus advance_backward(Search *search, uint64_t limit) {
    TunedAstar *astar = (TunedAstar *)search;
    const SearchStatus status = tuned_advance(astar, limit);
    if (status == SEARCH_FOUND)
        astar->planner.plan_length = store_g(&astar->store, search->start);
    return status;
}

/* The tree is rooted at the goal, so the parents are the plan. */
static Direction move_to_parent(const Planner *planner, Point from, uint32_t step) {
    (void)step;
    const Store *store = &((const TunedAstar *)planner)->store;
    return direction_opposite(store_move(store, store->packed, store_index(store, place_of(from))));
}

static const PlannerOps FORWARD_OPS = {
    .search =
        TUNED_OPS(TunedAstar, tuned_prepare, tuned_release, tuned_start_forward, advance_forward),
    .next_move = tuned_next_move,
};

static const PlannerOps BACKWARD_OPS = {
    .search = TUNED_OPS(TunedAstar, tuned_prepare, tuned_release, start_backward, advance_backward),
    .next_move = move_to_parent,
};

const Algorithm forward_algorithm = {
    .name = "forward",
    .title = "Repeated Forward A*",
    .summary = "Searches from agent to goal. Each plan is shortest for what it knows.",
    .world = &fog_world,
    .options = TAKES_TUNED | TAKES(OPTION_LOW_MEMORY) | TAKES(OPTION_PLAIN) | TAKES_ANY_H,
    .queue = QUEUE_BUCKETS,
    .pick = PICK_SMALLEST_F,
    .promise = PROMISE_CHEAPEST,
    .ops = &FORWARD_OPS.search,
    .plain = &PLAIN_PLANNER_OPS.search,
};

const Algorithm backward_algorithm = {
    .name = "backward",
    .title = "Repeated Backward A*",
    .summary = "Searches from goal to agent. Plans are as short, but cost more to find.",
    .world = &fog_world,
    .options = TAKES_TUNED | TAKES(OPTION_LOW_MEMORY) | TAKES(OPTION_PLAIN) | TAKES_ANY_H,
    .queue = QUEUE_BUCKETS,
    .pick = PICK_SMALLEST_F,
    .promise = PROMISE_CHEAPEST,
    .searches_backward = true,
    .ops = &BACKWARD_OPS.search,
    .plain = &PLAIN_PLANNER_OPS.search,
};

const Algorithm adaptive_algorithm = {
    .name = "adaptive",
    .title = "Adaptive A*",
    .summary = "Learns a better h from each search. Plans are shortest for what it knows.",
    .world = &fog_world,
    .options = TAKES_TUNED | TAKES(OPTION_LOW_MEMORY) | TAKES(OPTION_PLAIN),
    .queue = QUEUE_BUCKETS,
    .pick = PICK_SMALLEST_F,
    .promise = PROMISE_CHEAPEST,
    .learns = true,
    .ops = &FORWARD_OPS.search,
    .plain = &PLAIN_PLANNER_OPS.search,
};
