/* Multipath Adaptive A* (Hernandez, Baier and Asin 2014): Adaptive A* that remembers its plans, and
 * stops as soon as the best open cell lies on one that is still a shortest way to the goal.
 *
 * The paper walks the old plan at every expansion to find that out. Here each walk leaves its
 * answer behind, so that a long plan is not walked again and again. */
#include "search/fog/tuned_astar.h"

enum { STAMP_BITS = 28, STAMP_MASK = (1 << STAMP_BITS) - 1 };

/* The step of the last plan through a cell. */
typedef struct {
    uint32_t exists : 1;
    uint32_t move : 2;

    /* It is known to lead to the goal, as is the next cell's. No search expands such a cell, so
     * its h and its move stand until a wall is found further on. */
    uint32_t arrives : 1;

    uint32_t walked_in : STAMP_BITS; /* the number of a search */
} Link;

typedef struct {
    TunedAstar astar;
    Link *links; /* for each cell of the store */
    uint32_t search_number;
    Point end; /* where this search meets an old plan, or else the goal */
} Mpaa;

static Link *link_at(const Mpaa *mpaa, Point cell) {
    return &mpaa->links[store_index(&mpaa->astar.store, place_of(cell))];
}

static bool prepare(Search *search) {
    Mpaa *mpaa = (Mpaa *)search;
    if (!tuned_prepare(search))
        return false;
    mpaa->links = memory_alloc(search->setup.meter, store_size(&mpaa->astar.store), sizeof(Link));
    return mpaa->links != NULL;
}

static void release(Search *search) {
    memory_free(((Mpaa *)search)->links);
    tuned_release(search);
}

static Direction next_move(const Planner *planner, Point from, uint32_t step) {
    (void)step;
    return (Direction)link_at((const Mpaa *)planner, from)->move;
}

/* The plans that ran into a new wall form a tree. Its links lead back, so no stack is needed. */
static void cut_plans_at(const Mpaa *mpaa, Point wall) {
    Point cell = wall;
    *link_at(mpaa, wall) = (Link){0};
    for (Direction side = EAST; side <= NORTH || !point_equal(cell, wall);) {
        if (side > NORTH) {
            const Direction back = (Direction)link_at(mpaa, cell)->move;
            cell = point_step(cell, back);
            side = direction_opposite(back);
        }
        Link *link = link_at(mpaa, point_step(cell, side));
        if (link->arrives && link->move == direction_opposite(side)) {
            link->arrives = false;
            cell = point_step(cell, side);
            side = EAST;
        } else {
            side++;
        }
    }
}

static SearchStatus start(Search *search) {
    Mpaa *mpaa = (Mpaa *)search;
    const Planner *planner = &mpaa->astar.planner;
    for (size_t i = 0; i < planner->new_wall_count; i++)
        cut_plans_at(mpaa, planner->new_walls[i]);
    mpaa->search_number++;
    mpaa->end = search->goal;
    return tuned_start_forward(search);
}

/* If h falls with every remembered move and they end at the goal, they are as short as h says,
 * and h never overestimates. Nothing is learned during a search, so a walk that meets an earlier
 * one of the same search, which did not arrive, must fail as that did. */
static bool walk_arrives(const Mpaa *mpaa, Point cell) {
    const Store *store = &mpaa->astar.store;
    const uint32_t stamp = mpaa->search_number & STAMP_MASK;
    for (Link *link = link_at(mpaa, cell); !link->arrives; link = link_at(mpaa, cell)) {
        if (!link->exists || link->walked_in == stamp)
            return point_equal(cell, store->target);
        link->walked_in = stamp & STAMP_MASK;
        const uint32_t h = wide_learned_h(store, cell);
        cell = point_step(cell, (Direction)link->move);
        if (wide_learned_h(store, cell) != h - 1)
            return false;
    }
    return true;
}

static bool leads_to_goal(TunedAstar *astar, Point cell) {
    Mpaa *mpaa = (Mpaa *)astar;
    if (!walk_arrives(mpaa, cell))
        return false;
    mpaa->end = cell;
    for (Link *link = link_at(mpaa, cell); link->exists && !link->arrives;
         link = link_at(mpaa, cell)) {
        link->arrives = true;
        cell = point_step(cell, (Direction)link->move);
    }
    return true;
}

/* Joins the path just found to the remembered one that goes on from its end. */
static SearchStatus finish(Mpaa *mpaa) {
    Planner *planner = &mpaa->astar.planner;
    if (tuned_plan_to(&mpaa->astar, mpaa->end) != SEARCH_FOUND)
        return SEARCH_NO_MEMORY;
    Point cell = planner->search.start;
    for (uint32_t step = 0; step < planner->plan_length; step++) {
        const Direction move = tuned_next_move(planner, cell, step);
        *link_at(mpaa, cell) = (Link){.exists = true, .move = move & MOVE_MASK, .arrives = true};
        cell = point_step(cell, move);
    }
    planner->plan_length = planner->h_after;
    return SEARCH_FOUND;
}

static SearchStatus advance(Search *search, uint64_t limit) {
    const SearchStatus status = tuned_advance_until((TunedAstar *)search, limit, leads_to_goal);
    return status == SEARCH_FOUND ? finish((Mpaa *)search) : status;
}

static const PlannerOps OPS = {.search = TUNED_OPS(Mpaa, prepare, release, start, advance),
                               .next_move = next_move};

const Algorithm mpaa_algorithm = {
    .name = "mpaa",
    .title = "Multipath Adaptive A*",
    .summary = "Learns h, and stops on meeting an old plan. Shortest for what it knows.",
    .world = &fog_world,
    .options = TAKES_TUNED,
    .queue = QUEUE_BUCKETS,
    .promise = PROMISE_CHEAPEST,
    .learns = true,
    .ops = &OPS.search,
};
