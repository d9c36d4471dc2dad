/* Depth-first search: the open list is a stack, so the successor tried last is expanded first. An
 * open cell that is reached again moves to the top, as if it were pushed twice and popped once. */
#include "search/cells/graph_search.h"

static void consider(Tree *tree, Point s, Point next, Cost g) {
    if (!tree_is_closed(tree, next))
        tree_open(tree, next, s, g, g);
}

static const GraphSearchOps OPS = {GRAPH_SEARCH_OPS, NEWEST_FIRST, consider};

const Algorithm dfs_algorithm = {
    .name = "dfs",
    .title = "Depth-first search",
    .options = TAKES_CELL_RULES,
    .is_uninformed = true,
    .picks = "the newest on the open list",
    .world = &cells_world,
    .ops = &OPS.search,
};
