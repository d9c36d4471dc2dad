/* A search tree over cells with its open list. */
#include "search/cells/tree.h"

bool tree_init(Tree *tree, Search *search, HeapOrder order) {
    const SearchSetup *setup = &search->setup;
    *tree = (Tree){
        .search = search,
        .heuristic = heuristic_metric(setup->spec.heuristic, setup->spec.weight),
        .tolerance = search_rounds_costs(search) ? COST_TOLERANCE : 0,
        .cells = memory_alloc(setup->meter, grid_cell_count(setup->grid), sizeof *tree->cells)};
    return tree->cells != NULL && heap_init(&tree->open, search, order);
}

void tree_free(Tree *tree) {
    memory_free(tree->cells);
    heap_free(&tree->open);
}

void tree_begin_round(Tree *tree) {
    tree->round++;
    heap_clear(&tree->open);
}

void tree_begin_search(Tree *tree, Point root, Point target) {
    tree_begin_round(tree);
    tree->first_round = tree->round;
    tree->root = root;
    tree->target = target;
    tree->failure = SEARCH_RUNNING;
}

/* Not search_notify, which would not know which of two trees to ask. */
static void tell(const Tree *tree, NodeEvent event, Point s) {
    if (!search_wants(tree->search, event))
        return;
    Node node = {.at = s};
    tree_describe(tree, &node);
    const Watcher *watcher = &tree->search->setup.watcher;
    watcher->notify(watcher->context, event, &node);
}

void tree_open(Tree *tree, Point s, Point parent, Cost g, Cost f) {
    Cell *cell = tree_cell(tree, s);
    const bool is_new = cell->round < tree->first_round;
    *cell = (Cell){g, f, parent, tree->round, cell->was_expanded && !is_new};
    if (!heap_insert(&tree->open, s, f, g))
        tree->failure = SEARCH_NO_MEMORY;
    else if (g > COST_MOST)
        tree->failure = SEARCH_TOO_COSTLY;
    tree->search->counts.generated += is_new;
    tell(tree, is_new ? NODE_GENERATED : NODE_IMPROVED, s);
}

Point tree_close_first(Tree *tree) {
    const Point s = heap_remove_first(&tree->open);
    tree->search->counts.expanded++;
    tree->search->counts.reexpanded += tree_cell(tree, s)->was_expanded;
    tree_cell(tree, s)->was_expanded = true;
    tell(tree, NODE_EXPANDED, s);
    return s;
}

bool tree_path_back(const Tree *tree, Point s, Path *path) {
    for (; path_add(path, point_spot(s)); s = tree_cell(tree, s)->parent) {
        if (point_equal(s, tree->root))
            return true;
    }
    return false;
}

void tree_describe(const Tree *tree, Node *node) {
    const Cell *cell = tree_cell(tree, node->at);
    node->h = cost_length(tree_h(tree, node->at));
    if (!tree_has_reached(tree, node->at))
        return;
    node->from_goal = !point_equal(tree->root, tree->search->start);
    node->state = tree_is_closed(tree, node->at) ? NODE_CLOSED : NODE_OPEN;
    node->g = cost_length(cell->g);
    node->f = cost_length(cell->f);
    node->parent = cell->parent;
    node->has_parent = !point_equal(node->at, tree->root);
}

void tree_describe_open(const Tree *tree, size_t i, Node *node) {
    *node = (Node){.at = tree->open.entries[i].s};
    tree_describe(tree, node);
    heap_describe_turn(&tree->open, i, node);
}
