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

SearchStatus graph_search_advance(Search *search, uint64_t limit) {
    Tree *tree = &((GraphSearch *)search)->tree;
    while (tree->failure == SEARCH_RUNNING) {
        if (tree->open.count == 0)
            return SEARCH_NO_PATH;
        if (point_equal(heap_first(&tree->open), search->goal))
            return SEARCH_FOUND;
        if (limit-- == 0)
            return SEARCH_RUNNING;
        const Point s = tree_close_first(tree);
        Successor next[DIRECTION_COUNT];
        const size_t count = rules_successors(&search->rules, search->setup.grid, s, next);
        for (size_t i = 0; i < count; i++)
            ops_of(search)->consider(tree, s, next[i].to, tree_g(tree, s) + next[i].cost);
    }
    return tree->failure;
}

bool graph_search_path(Search *search, Path *path) {
    const bool ok = tree_path_back(&((GraphSearch *)search)->tree, search->goal, path);
    path_reverse(path);
    return ok;
}

bool graph_search_prepare(Search *search) {
    return tree_init(&((GraphSearch *)search)->tree, search, ops_of(search)->order);
}

void graph_search_release(Search *search) {
    tree_free(&((GraphSearch *)search)->tree);
}

void graph_search_inspect(const Search *search, Node *node) {
    tree_describe(&((const GraphSearch *)search)->tree, node);
}

void graph_search_each_open(const Search *search, NodeVisitor *visit, void *context) {
    const Tree *tree = &((const GraphSearch *)search)->tree;
    for (size_t i = 1; i <= tree->open.count; i++) {
        Node node;
        tree_describe_open(tree, i, &node);
        visit(context, &node);
    }
}
