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
#include "search/insight.h"

typedef struct {
    GraphSearch base;
    Cost bound, next_bound;
    uint64_t iteration;       /* from 1 */
    uint64_t expanded_before; /* in the earlier iterations */
} Ida;

/* Opens a successor if this is the best way to it and its f is within the bound. */
static void consider(Tree *tree, Point s, Point next, Cost g) {
    Ida *self = (Ida *)tree->search;
    /* A way as good as the best of an earlier iteration must be followed again in this one. */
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
        self->iteration++;
        self->expanded_before = search->counts.expanded;
        tree_begin_round(&self->base.tree);
        consider(&self->base.tree, search->start, search->start, 0);
    }
}

static SearchStatus start(Search *search) {
    Ida *self = (Ida *)search;
    self->bound = distance(self->base.tree.heuristic, search->start, search->goal);
    self->next_bound = COST_INFINITE;
    self->iteration = 1;
    self->expanded_before = 0;
    return graph_search_start(search);
}

/* Describes a cell, with its f if that was beyond the bound. Such a cell has no g, although a
 * neighbour with a move to it is closed. */
static void inspect(const Search *search, Node *node) {
    const GraphSearch *base = (const GraphSearch *)search;
    const Tree *tree = &base->tree;
    const Point s = node->at;
    graph_search_inspect(search, node);
    if (tree_g(tree, s) < COST_INFINITE)
        return;
    Cost least_g = COST_INFINITE;
    for (Direction move = EAST; move <= NORTH_EAST; move++) {
        const Point from = point_step(s, direction_opposite(move));
        if (!tree_is_closed(tree, from))
            continue;
        const Moves moves = successors_of(&base->table, search->setup.grid, from);
        if ((moves & move_if(true, move)) == 0)
            continue;
        const Cost g = tree_g(tree, from) + rules_step_cost(&search->rules, from, move);
        if (g < least_g)
            least_g = g;
    }
    if (least_g < COST_INFINITE)
        node->f_beyond = cost_length(least_g + tree_h(tree, s));
}

static void explain(const Search *search, const Node *expanded, Insight *insight) {
    const Ida *self = (const Ida *)search;
    const Numeral iteration = insight_value((double)self->iteration);
    const Numeral bound = insight_value(cost_length(self->bound));
    insight_add_gauge(insight, "iteration", (double)self->iteration);
    insight_add_gauge(insight, "bound", cost_length(self->bound));
    if (expanded == NULL || search->status != SEARCH_RUNNING)
        return;
    Phrase *remark = &insight->remark;
    if (search->counts.expanded == self->expanded_before) {
        phrase_add(remark,
                   "None is left, so iteration %s starts afresh, with the bound raised to %s.",
                   iteration.text, bound.text);
        return;
    }
    phrase_add(remark, "Iteration %s has the bound %s", iteration.text, bound.text);
    if (self->next_bound < COST_INFINITE)
        phrase_add(remark, "; the least f beyond it so far is %s",
                   insight_value(cost_length(self->next_bound)).text);
    phrase_add(remark, ".");
}

static const GraphSearchOps OPS = {
    .search = {.size = sizeof(Ida),
               .prepare = graph_search_prepare,
               .release = graph_search_release,
               .start = start,
               .advance = advance,
               .inspect = inspect,
               .each_open = graph_search_each_open,
               .path = graph_search_path,
               .explain = explain},
    .order = NEWEST_FIRST,
    .consider = consider,
};

const Algorithm ida_algorithm = {
    .name = "ida",
    .title = "IDA*",
    .summary = "Searches depth first under a rising bound on f. Always cheapest.",
    .world = &cells_world,
    .options = TAKES_CELL_RULES | TAKES_ANY_H,
    .promise = PROMISE_CHEAPEST,
    .picks = "the newest within the bound on f",
    .deepens = true,
    .ops = &OPS.search,
};
