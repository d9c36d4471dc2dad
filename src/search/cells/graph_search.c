/* The textbook's GRAPH-SEARCH over cells. */
#include "search/cells/graph_search.h"

static const GraphSearchOps *ops_of(const Search *search) {
    return (const GraphSearchOps *)search->ops;
}

SearchStatus graph_search_start(Search *search) {
    Tree *tree = &((GraphSearch *)search)->tree;
    tree_begin_search(tree, search->start, search->goal);
    ops_of(search)->consider(tree, search->start, search->start, 0);
    return graph_search_advance(search, 0);
}

static void expand(GraphSearch *self, Point s) {
    const GraphSearchOps *ops = ops_of(&self->search);
    Tree *tree = &self->tree;
    const Cost g = tree_g(tree, s);
    Moves moves = successors_of(&self->table, self->search.setup.grid, s);
    if (ops->worth_trying != NULL)
        moves &= ops->worth_trying(tree, s);
    while (moves != 0) {
        const Direction move = take_next_move(&self->table, &moves);
        const Cost cost = rules_step_cost(&self->search.rules, s, move);
        ops->consider(tree, s, point_step(s, move), g + cost);
    }
}

SearchStatus graph_search_advance(Search *search, uint64_t limit) {
    GraphSearch *self = (GraphSearch *)search;
    Tree *tree = &self->tree;
    while (tree->failure == SEARCH_RUNNING) {
        Point s;
        if (!tree_find_first(tree, &s))
            return SEARCH_NO_PATH;
        if (point_equal(s, search->goal))
            return SEARCH_FOUND;
        if (limit-- == 0)
            return SEARCH_RUNNING;
        tree_close_first(tree, s);
        expand(self, s);
    }
    return tree->failure;
}

bool graph_search_path(Search *search, Path *path) {
    const bool ok = tree_path_back(&((GraphSearch *)search)->tree, search->goal, path);
    path_reverse(path);
    return ok;
}

bool graph_search_prepare(Search *search) {
    GraphSearch *self = (GraphSearch *)search;
    successor_table_fill(&self->table, &search->rules);
    return tree_init(&self->tree, search, ops_of(search)->order);
}

void graph_search_release(Search *search) {
    tree_free(&((GraphSearch *)search)->tree);
}

void graph_search_inspect(const Search *search, Node *node) {
    tree_describe(&((const GraphSearch *)search)->tree, node);
}

void graph_search_each_open(const Search *search, NodeVisitor *visit, void *context) {
    tree_each_open(&((const GraphSearch *)search)->tree, visit, context);
}
