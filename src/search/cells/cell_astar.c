/* A* over cells, and Dijkstra's algorithm, or uniform-cost search, which is A* with h = 0. */
#include "search/cells/graph_search.h"
#include "search/cells/tuned_cells.h"

static void consider(Tree *tree, Point s, Point next, Cost g) {
    if (!tree_is_closed(tree, next) && tree_improves(tree, next, g))
        tree_open(tree, next, s, g, g + tree_h(tree, next));
}

static const GraphSearchOps PLAIN_OPS = {
    .search = GRAPH_SEARCH_OPS, .order = SMALLEST_F_FIRST, .consider = consider};

#define TAKES_USUAL (TAKES_CELL_RULES | TAKES_TIES | TAKES(OPTION_PLAIN))

const Algorithm cell_astar_algorithm = {
    .name = "cell-astar",
    .title = "A* on cells",
    .summary = "Expands the least g + h. Always cheapest, if h never overestimates.",
    .world = &cells_world,
    .options = TAKES_USUAL | TAKES(OPTION_QUEUE) | TAKES_ANY_H,
    .queue = QUEUE_BUCKETS,
    .pick = PICK_SMALLEST_F,
    .promise = PROMISE_CHEAPEST,
    .ops = &TUNED_CELL_ASTAR_OPS,
    .plain = &PLAIN_OPS.search,
};

const Algorithm dijkstra_algorithm = {
    .name = "dijkstra",
    .alias = "ucs",
    .title = "Dijkstra's algorithm",
    .summary = "Expands the least g, with no estimate. Always cheapest.",
    .world = &cells_world,
    .options = TAKES_USUAL,
    .pick = PICK_SMALLEST_G,
    .promise = PROMISE_CHEAPEST,
    .is_uninformed = true,
    .ops = &TUNED_DIJKSTRA_OPS,
    .plain = &PLAIN_OPS.search,
};
