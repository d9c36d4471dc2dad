/* The two sides of a bidirectional search, for the plain one and the tuned one. */
#ifndef FOGPATH_SEARCH_CELLS_SIDES_H
#define FOGPATH_SEARCH_CELLS_SIDES_H

#include "search/search.h"

typedef enum { FROM_START, FROM_GOAL } SearchSide;

static inline SearchSide other_side(SearchSide side) {
    return side == FROM_START ? FROM_GOAL : FROM_START;
}

static inline SearchSide side_to_move(const Search *search) {
    return search->counts.expanded % 2 == 0 ? FROM_START : FROM_GOAL;
}

/* What SearchOps.each_open was asked, while it goes through the open list of one side. */
typedef struct {
    const Search *search;
    SearchSide side;
    NodeVisitor *visit;
    void *context;
} SideVisit;

/* Passes an open node on to a SideVisit. Those of the side to move go before the others. */
static inline void visit_in_turn(void *context, const Node *node) {
    const SideVisit *visit = context;
    Node in_turn = *node;
    in_turn.from_goal = visit->side == FROM_GOAL;
    in_turn.before_f = visit->side == side_to_move(visit->search) ? 0 : 1;
    visit->visit(visit->context, &in_turn);
}

#endif
