/* A search tree over cells with its open list: what the plain searches of that world keep.
 *
 * A cell has a g and one byte of marks. Its parent is stored as the move that led from there. */
#ifndef FOGPATH_SEARCH_CELLS_TREE_H
#define FOGPATH_SEARCH_CELLS_TREE_H

#include "search/binary_heap.h"
#include "search/cells/queue.h"
#include "search/cells/stack.h"

/* The order of the open list decides what it is: a queue, a stack or a binary heap. */
typedef enum { OLDEST_FIRST, NEWEST_FIRST, SMALLEST_F_FIRST } OpenOrder;

/* A round is one growth from the root. Only IDA* has more than one in a search. */
typedef struct {
    bool is_reached : 1; /* in this round */
    bool is_open : 1;
    bool has_g : 1;        /* it was reached in some round of this search */
    bool was_expanded : 1; /* likewise */
    uint8_t move : 3;      /* the Direction from its parent */
} CellMarks;

typedef struct {
    Search *search;
    Point root, target;
    Metric heuristic;
    Cost tolerance;       /* by how much g must fall to count as smaller */
    SearchStatus failure; /* SEARCH_RUNNING while there is none */

    /* These go by tree_index. An uninformed search has no array of f, because its f is g. */
    CellMarks *marks;
    Cost *g, *f;
    int32_t columns;

    /* What to forget before the next search: the blocks of cells in which it has set a mark. */
    size_t *used;
    size_t used_count;
    bool *is_used; /* for each block, whether it is on that list */

    OpenOrder order; /* says which of these three is in use */
    CellQueue queue;
    CellStack stack;
    BinaryHeap heap;
} Tree;

/* False when memory runs out; tree_free is safe after that. */
bool tree_init(Tree *tree, Search *search, OpenOrder order);
void tree_free(Tree *tree);

/* Both empty the open list. A new search also forgets every g; a new round keeps them. */
void tree_begin_search(Tree *tree, Point root, Point target);
void tree_begin_round(Tree *tree);

/* The arrays have a frame round the map, so that every cell has eight neighbours to read. */
static inline int32_t tree_index(const Tree *tree, Point s) {
    return (s.y + 1) * tree->columns + s.x + 1;
}

static inline CellMarks tree_marks(const Tree *tree, Point s) {
    return tree->marks[tree_index(tree, s)];
}

/* The least found in this search, or COST_INFINITE. */
static inline Cost tree_g(const Tree *tree, Point s) {
    return tree_marks(tree, s).has_g ? tree->g[tree_index(tree, s)] : COST_INFINITE;
}

static inline Cost tree_h(const Tree *tree, Point s) {
    return distance(tree->heuristic, s, tree->target);
}

/* Returns what the algorithm ranks a reached cell by. */
static inline Cost tree_f(const Tree *tree, Point s) {
    return tree->f != NULL ? tree->f[tree_index(tree, s)] : tree_g(tree, s);
}

static inline bool tree_has_reached(const Tree *tree, Point s) {
    return tree_marks(tree, s).is_reached;
}

static inline bool tree_is_closed(const Tree *tree, Point s) {
    return tree_has_reached(tree, s) && !tree_marks(tree, s).is_open;
}

static inline bool tree_improves(const Tree *tree, Point s, Cost g) {
    return g + tree->tolerance < tree_g(tree, s);
}

/* Returns the directions in which s has a neighbour that this round has not reached. */
Moves tree_unreached_around(const Tree *tree, Point s);

/* Gives s these values and its place on the open list, with the counting and the telling. */
void tree_open(Tree *tree, Point s, Point parent, Cost g, Cost f);

/* Finds the first cell of the open list, or returns false if the list is empty. */
bool tree_find_first(Tree *tree, Point *s);

/* Both close the cell that tree_find_first has just found. The first counts and tells of an
 * expansion, and the second does not. */
void tree_close_first(Tree *tree, Point s);
void tree_drop_first(Tree *tree, Point s);

/* Appends the cells from s back to the root. False when memory runs out. */
bool tree_path_back(const Tree *tree, Point s, Path *path);

/* For SearchOps.inspect and SearchOps.each_open. */
void tree_describe(const Tree *tree, Node *node);
void tree_each_open(const Tree *tree, NodeVisitor *visit, void *context);

#endif
