/* Iterative-deepening A* (Korf 1985), with a table of the best g of each cell:
 *
 *     bound := h(start)
 *     loop
 *         search depth first, passing over each node whose f exceeds the bound
 *         if it reached the goal, return the path
 *         if it passed over none, there is no path
 *         bound := the smallest f that it passed over
 *
 * Without the table it would try every way to each cell, and never end on a walled-in goal. */
#include "search/cells/graph_search.h"

typedef struct {
    GraphSearch base;
    Cost bound, next_bound;
} Ida;

static void consider(Tree *tree, Point s, Point next, Cost g) {
    Ida *self = (Ida *)tree->search;
    /* A way as good as the best of an earlier round has still to be followed in this one. */
    const bool is_best = tree_has_reached(tree, next) ? tree_improves(tree, next, g)
                                                      : g <= tree_g(tree, next) + tree->tolerance;
    if (!is_best)
        return;
    const Cost f = g + tree_h(tree, next);
    if (f <= self->bound + COST_TOLERANCE)
        tree_open(tree, next, s, g, f);
    else if (f < self->next_bound)
        self->next_bound = f;
}

static SearchStatus advance(Search *search, uint64_t limit) {
    Ida *self = (Ida *)search;
    const uint64_t first = search->counts.expanded;
    for (;;) {
        const SearchStatus status =
            graph_search_advance(search, limit - (search->counts.expanded - first));
        if (status != SEARCH_NO_PATH || self->next_bound == COST_INFINITE)
            return status;
        self->bound = self->next_bound;
        self->next_bound = COST_INFINITE;
        tree_begin_round(&self->base.tree);
        consider(&self->base.tree, search->start, search->start, 0);
    }
}

static SearchStatus start(Search *search) {
    Ida *self = (Ida *)search;
    self->bound = distance(self->base.tree.heuristic, search->start, search->goal);
    self->next_bound = COST_INFINITE;
    return graph_search_start(search);
}

static const GraphSearchOps OPS = {
    .search = {.size = sizeof(Ida),
               .prepare = graph_search_prepare,
               .release = graph_search_release,
               .start = start,
               .advance = advance,
               .inspect = graph_search_inspect,
               .each_open = graph_search_each_open,
               .path = graph_search_path},
    .order = NEWEST_FIRST,
    .consider = consider,
};

const Algorithm ida_algorithm = {
    .name = "ida",
    .title = "IDA*",
    .world = &cells_world,
    .options = TAKES_CELL_RULES | TAKES_ANY_H,
    .picks = "the newest within the bound on f",
    .ops = &OPS.search,
};
