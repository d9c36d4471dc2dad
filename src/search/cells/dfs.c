/* Depth-first search: the open list is a stack, so the successor tried last is expanded first. An
 * open cell that is reached again is pushed again, and only its newest entry counts. */
#include "search/cells/graph_search.h"

static void consider(Tree *tree, Point s, Point next, Cost g) {
    if (!tree_is_closed(tree, next))
        tree_open(tree, next, s, g, g);
}

static const GraphSearchOps OPS = {
    .search = GRAPH_SEARCH_OPS, .order = NEWEST_FIRST, .consider = consider};

const Algorithm dfs_algorithm = {
    .name = "dfs",
    .title = "Depth-first search",
    .summary = "Expands the newest open cell. Finds a path, of any length.",
    .world = &cells_world,
    .options = TAKES_CELL_RULES,
    .pick = PICK_NEWEST,
    .picks = "the newest on the open list",
    .is_uninformed = true,
    .ops = &OPS.search,
};
