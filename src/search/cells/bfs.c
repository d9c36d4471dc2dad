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
    .options = TAKES_CELL_RULES,
    .is_uninformed = true,
    .picks = "the oldest on the open list",
    .world = &cells_world,
    .ops = &OPS.search,
};
