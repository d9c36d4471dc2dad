/* Anya's intervals, described as nodes and as vertices. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_ANYA_INSPECT_H
#define FOGPATH_SEARCH_ANY_ANGLE_ANYA_INSPECT_H

#include "search/any_angle/anya_store.h"

/* For a watched search: a note of the vertices in a node, and that with a word to the watcher. */
void anya_mark(Anya *self, const AnyaNode *node, NodeState state);
void anya_notify(Anya *self, NodeEvent event, const AnyaNode *node);

/* For SearchOps. */
void anya_inspect(const Search *search, Node *node);
void anya_each_open(const Search *search, NodeVisitor *visit, void *context);
void anya_explain(const Search *search, const Node *expanded, Insight *insight);

#endif
