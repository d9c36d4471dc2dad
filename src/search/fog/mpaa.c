/* Multipath Adaptive A* (Hernandez, Baier and Asin 2014): Adaptive A* that remembers its plans, and
 * stops as soon as the best open cell lies on one that is still a shortest way to the goal. */
#include "search/fog/tuned_astar.h"

enum { NO_MOVE = 0 };

typedef struct {
    TunedAstar astar;
    uint8_t *next; /* for each cell, 1 + the move of the last plan through it, or NO_MOVE */
} Mpaa;

static uint8_t *next_of(const Mpaa *mpaa, Point cell) {
    return &mpaa->next[grid_index(mpaa->astar.planner.search.setup.grid, cell)];
}

static bool prepare(Search *search) {
    Mpaa *mpaa = (Mpaa *)search;
    mpaa->next = memory_alloc(search->setup.meter, grid_index_limit(search->setup.grid), 1);
    return mpaa->next != NULL && tuned_prepare(&mpaa->astar, true);
}

static void release(Search *search) {
    memory_free(((Mpaa *)search)->next);
    tuned_release(search);
}

static SearchStatus start(Search *search) {
    const Planner *planner = (Planner *)search;
    for (size_t i = 0; i < planner->new_wall_count; i++)
        *next_of((Mpaa *)search, planner->new_walls[i]) = NO_MOVE;
    return tuned_start_forward(search);
}

static Direction next_move(const Planner *planner, Point from, uint32_t step) {
    (void)step;
    return (Direction)(*next_of((const Mpaa *)planner, from) - 1);
}

/* If h falls with every remembered move and they end at the goal, they are as short as h says,
 * and h never overestimates. */
static bool leads_to_goal(const Mpaa *mpaa, Point cell) {
    const Store *store = &mpaa->astar.store;
    uint32_t h = store_h(store, cell);
    while (*next_of(mpaa, cell) != NO_MOVE) {
        cell = point_step(cell, next_move(&mpaa->astar.planner, cell, 0));
        if (store_h(store, cell) != --h)
            return false;
    }
    return point_equal(cell, store->target);
}

/* Joins the path just found to the remembered one that goes on from its end. */
static SearchStatus finish_at(Mpaa *mpaa, Point end) {
    Planner *planner = &mpaa->astar.planner;
    if (tuned_plan_to(&mpaa->astar, end) != SEARCH_FOUND)
        return SEARCH_NO_MEMORY;
    Point cell = planner->search.start;
    for (uint32_t step = 0; step < planner->plan_length; step++) {
        const Direction move = tuned_next_move(planner, cell, step);
        *next_of(mpaa, cell) = (uint8_t)(move + 1);
        cell = point_step(cell, move);
    }
    planner->plan_length = planner->h_after;
    return SEARCH_FOUND;
}

static SearchStatus advance(Search *search, uint64_t limit) {
    Mpaa *mpaa = (Mpaa *)search;
    for (;; limit--) {
        const Point best = tuned_best(&mpaa->astar);
        if (leads_to_goal(mpaa, best))
            return finish_at(mpaa, best);
        if (limit == 0)
            return SEARCH_RUNNING;
        const SearchStatus status = tuned_advance(&mpaa->astar, 1);
        if (status != SEARCH_RUNNING)
            return status == SEARCH_FOUND ? finish_at(mpaa, search->goal) : status;
    }
}

static const PlannerOps OPS = {.search = TUNED_OPS(Mpaa, prepare, release, start, advance),
                               .next_move = next_move};

const Algorithm mpaa_algorithm = {
    .name = "mpaa",
    .title = "Multipath Adaptive A*",
    .world = &fog_world,
    .options = TAKES_TUNED,
    .queue = QUEUE_BUCKETS,
    .ops = &OPS.search,
};
