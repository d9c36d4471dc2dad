/* Breadth-first search: the open list is a queue, so the cells come in order of their number of
 * moves from the start. The first way to reach a cell has the fewest, and is never replaced. */
#include "search/cells/graph_search.h"

static void consider(Tree *tree, Point s, Point next, Cost g) {
    if (!tree_has_reached(tree, next))
        tree_open(tree, next, s, g, g);
}

static const GraphSearchOps OPS = {.search = GRAPH_SEARCH_OPS,
                                   .order = OLDEST_FIRST,
                                   .consider = consider,
                                   .worth_trying = tree_unreached_around};

const Algorithm bfs_algorithm = {
    .name = "bfs",
    .title = "Breadth-first search",
    .summary = "Expands the oldest open cell. Fewest moves, which may not be cheapest.",
    .world = &cells_world,
    .options = TAKES_CELL_RULES,
    .pick = PICK_SHALLOWEST,
    .promise = PROMISE_FEWEST_STEPS,
    .picks = "the oldest on the open list",
    .is_uninformed = true,
    .ops = &OPS.search,
};
