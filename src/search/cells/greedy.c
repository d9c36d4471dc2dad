/* Greedy best-first search: f is h alone, so it expands the cell that looks nearest to the goal. A
 * cheaper way to an open cell does not move it forward, but does become its way. */
#include "search/cells/graph_search.h"

static void consider(Tree *tree, Point s, Point next, Cost g) {
    if (!tree_is_closed(tree, next) && tree_improves(tree, next, g))
        tree_open(tree, next, s, g, tree_h(tree, next));
}

static const GraphSearchOps OPS = {
    .search = GRAPH_SEARCH_OPS, .order = SMALLEST_F_FIRST, .consider = consider};

const Algorithm greedy_algorithm = {
    .name = "greedy",
    .title = "Greedy best-first search",
    .summary = "Expands the least h. Often quick; finds a path, of any length.",
    .world = &cells_world,
    .options = TAKES_CELL_RULES | TAKES_TIES | TAKES(OPTION_HEURISTIC),
    .pick = PICK_SMALLEST_H,
    .picks = "the smallest h",
    .ops = &OPS.search,
};
