/* The textbook's GRAPH-SEARCH over cells:
 *
 *     open := {start}
 *     while open is not empty
 *         s := the first node of open
 *         if s is the goal, return the path to it
 *         move s from open to closed
 *         for each successor s' of s: consider(s, s')
 *
 * The classic searches differ only in the order of the open list, and in `consider`. */
#ifndef FOGPATH_SEARCH_CELLS_GRAPH_SEARCH_H
#define FOGPATH_SEARCH_CELLS_GRAPH_SEARCH_H

#include "search/cells/successors.h"
#include "search/cells/tree.h"

typedef struct {
    Search search;
    Tree tree;
    SuccessorTable table;
} GraphSearch;

/* Decides whether to open `next`, which is g away from the start by way of s. It is also given the
 * start itself, as its own successor. */
typedef void Consider(Tree *tree, Point s, Point next, Cost g);

typedef struct {
    SearchOps search;
    OpenOrder order;
    Consider *consider;

    /* An optional shortcut, which changes no result: `consider` would refuse all other moves. */
    Moves (*worth_trying)(const Tree *tree, Point s);
} GraphSearchOps;

/* For SearchOps. */
bool graph_search_prepare(Search *search);
void graph_search_release(Search *search);
SearchStatus graph_search_start(Search *search);
SearchStatus graph_search_advance(Search *search, uint64_t limit);
void graph_search_inspect(const Search *search, Node *node);
void graph_search_each_open(const Search *search, NodeVisitor *visit, void *context);
bool graph_search_path(Search *search, Path *path);

#define GRAPH_SEARCH_OPS                                                                           \
    {                                                                                              \
        .size = sizeof(GraphSearch), .prepare = graph_search_prepare,                              \
        .release = graph_search_release, .start = graph_search_start,                              \
        .advance = graph_search_advance, .inspect = graph_search_inspect,                          \
        .each_open = graph_search_each_open, .path = graph_search_path                             \
    }

#endif
