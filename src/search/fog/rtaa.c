/* Real-Time Adaptive A* (Koenig and Likhachev 2006): search a few cells ahead, learn from the best
 * open cell, and walk to it.
 *
 * So short a search cannot tell that the goal is walled in, and the agent would wander for ever.
 * After new walls, therefore, a probe now and then searches all the way. It learns nothing and is
 * not counted, so it can end a run but never changes its course. */
#include "search/fog/tuned_astar.h"

/* The next probe waits until the searches have done this many times the work of the last. */
enum { WORK_PER_PROBE = 8 };

typedef struct {
    TunedAstar astar;
    bool proven; /* no wall was found since a probe reached the goal */
    uint64_t expanded, next_probe;
} Rtaa;

static SearchStatus probe(Rtaa *rtaa) {
    Search *search = &rtaa->astar.planner.search;
    const Watcher watcher = search->setup.watcher;
    search->setup.watcher = (Watcher){0};
    tuned_start_forward(search);
    const SearchStatus status = tuned_advance(&rtaa->astar, UINT64_MAX);
    search->setup.watcher = watcher;

    rtaa->proven = true;
    rtaa->next_probe = rtaa->expanded + WORK_PER_PROBE * search->counts.expanded;
    search->counts = (Counts){0};
    return status;
}

static SearchStatus start(Search *search) {
    Rtaa *rtaa = (Rtaa *)search;
    if (rtaa->astar.planner.new_wall_count > 0)
        rtaa->proven = false;
    if (!rtaa->proven && rtaa->expanded >= rtaa->next_probe) {
        const SearchStatus status = probe(rtaa);
        if (status != SEARCH_FOUND)
            return status;
    }
    return tuned_start_forward(search);
}

static SearchStatus advance(Search *search, uint64_t limit) {
    Rtaa *rtaa = (Rtaa *)search;
    const uint32_t lookahead = search->setup.spec.lookahead;
    const uint64_t left = lookahead - search->counts.expanded;
    SearchStatus status = tuned_advance(&rtaa->astar, limit < left ? limit : left);
    if (status == SEARCH_RUNNING && search->counts.expanded < lookahead)
        return status;

    rtaa->expanded += search->counts.expanded;
    if (status == SEARCH_FOUND)
        return tuned_plan_to(&rtaa->astar, search->goal);
    return status == SEARCH_RUNNING ? tuned_plan_to(&rtaa->astar, tuned_best(&rtaa->astar))
                                    : status;
}

static const PlannerOps OPS = {.search =
                                   TUNED_OPS(Rtaa, tuned_prepare, tuned_release, start, advance),
                               .next_move = tuned_next_move};

const Algorithm rtaa_algorithm = {
    .name = "rtaa",
    .title = "Real-Time Adaptive A*",
    .summary = "Searches a few nodes ahead, learns, and moves. Arrives, but may wander.",
    .world = &fog_world,
    .options = TAKES_TUNED | TAKES(OPTION_LOW_MEMORY) | TAKES(OPTION_LOOKAHEAD),
    .queue = QUEUE_BUCKETS,
    .learns = true,
    .ops = &OPS.search,
};
