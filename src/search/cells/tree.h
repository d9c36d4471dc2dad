/* A search tree over cells with its open list: what the plain searches of that world keep. */
#ifndef FOGPATH_SEARCH_CELLS_TREE_H
#define FOGPATH_SEARCH_CELLS_TREE_H

#include "search/binary_heap.h"

typedef struct {
    Cost g, f;      /* f is whatever the algorithm ranks it by */
    Point parent;   /* the root is its own */
    uint32_t round; /* the last one that reached it */
    bool was_expanded;
} Cell;

/* A round is one growth from the root. Only IDA* has more than one in a search. */
typedef struct {
    Search *search;
    Point root, target;
    Metric heuristic;
    Cost tolerance; /* by how much g must fall to count as smaller */
    Cell *cells;
    uint32_t round, first_round;
    BinaryHeap open;
    SearchStatus failure; /* SEARCH_RUNNING while there is none */
} Tree;

/* False when memory runs out; tree_free is safe after that. */
bool tree_init(Tree *tree, Search *search, HeapOrder order);
void tree_free(Tree *tree);

/* Both empty the open list. A new search also forgets every g; a new round keeps them. */
void tree_begin_search(Tree *tree, Point root, Point target);
void tree_begin_round(Tree *tree);

static inline Cell *tree_cell(const Tree *tree, Point s) {
    return &tree->cells[grid_cell_number(tree->search->setup.grid, s)];
}

/* The least found in this search, or COST_INFINITE. */
static inline Cost tree_g(const Tree *tree, Point s) {
    return tree_cell(tree, s)->round >= tree->first_round ? tree_cell(tree, s)->g : COST_INFINITE;
}

static inline Cost tree_h(const Tree *tree, Point s) {
    return distance(tree->heuristic, s, tree->target);
}

static inline bool tree_has_reached(const Tree *tree, Point s) {
    return tree_cell(tree, s)->round == tree->round;
}

static inline bool tree_is_closed(const Tree *tree, Point s) {
    return tree_has_reached(tree, s) && !heap_has(&tree->open, s);
}

static inline bool tree_improves(const Tree *tree, Point s, Cost g) {
    return g + tree->tolerance < tree_g(tree, s);
}

/* Gives s these values and its place on the open list, with the counting and the telling. */
void tree_open(Tree *tree, Point s, Point parent, Cost g, Cost f);

/* Takes the first cell off the open list for its expansion, likewise. */
Point tree_close_first(Tree *tree);

/* Appends the cells from s back to the root. False when memory runs out. */
bool tree_path_back(const Tree *tree, Point s, Path *path);

void tree_describe(const Tree *tree, Node *node);
void tree_describe_open(const Tree *tree, size_t i, Node *node); /* entry i, from 1 */

#endif
