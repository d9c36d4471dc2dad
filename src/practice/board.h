/* A search done by hand: what a person with pencil and paper writes down, a step at a time.
 *
 * The engine's searches settle every tie themselves. This one waits to be told which of the best
 * nodes goes next, and halts before each neighbour, so that a question can be put. When it is
 * always given board_first it makes the engine's expansions and moves, which the tests check. */
#ifndef FOGPATH_PRACTICE_BOARD_H
#define FOGPATH_PRACTICE_BOARD_H

#include "search/search.h"
#include "search/spec.h"

enum { BOARD_MAX_SIDE = 50 };

/* What is to be done next. */
typedef enum {
    BOARD_CHOOSE, /* an open node */
    BOARD_UPDATE, /* a neighbour of the node that is being expanded */
    BOARD_LEARN,  /* the h of the closed cells */
    BOARD_WALK,   /* along the plan */
    BOARD_REACHED,
    BOARD_NO_PATH
} BoardStage;

typedef struct {
    NodeState state;
    Cost g;       /* COST_INFINITE while it is untouched */
    Cost learned; /* what Adaptive A* has added to its h */
    Point parent; /* the root is its own */

    /* When it last took its place on the open list: in which expansion, and as which entry. */
    uint32_t joined, serial;
} BoardNode;

typedef enum {
    OFFER_NEW,
    OFFER_TAKEN,  /* the neighbour had a g, and gets this one instead */
    OFFER_REFUSED /* it keeps its g and its parent */
} OfferOutcome;

/* The way that an expansion offers to one neighbour. */
typedef struct {
    Point to;
    Point from; /* the node being expanded, or on path 2 of Theta*, its parent */
    Cost g;
    Cost g_by_step; /* the same as g, except on path 2 */
    OfferOutcome outcome;
    bool is_path_2;
    Fault sight; /* the line of path 2, and what blocks it if it was not taken */
} Offer;

typedef struct {
    const Map *map;
    Spec spec; /* from spec_scaled */
    Rules rules;
    Metric metric;
    Point size; /* in nodes */
    BoardNode *nodes;
    Grid known; /* the walls that the search knows of */

    BoardStage stage;
    Point agent, goal;  /* on a known map the agent stays at the start */
    Point root, target; /* of this search; a backward one has its root at the goal */
    uint32_t searches, moves, expanded;
    uint32_t step, serial; /* expansions and entries of the open list, in this search */

    Point current; /* the node expanded last */
    Successor neighbours[DIRECTION_COUNT];
    size_t neighbour_count, neighbour;

    Point *plan; /* from the agent to the goal, once a search has found it */
    size_t plan_count;
} Board;

/* Fails for a spec that has no pseudocode to follow. */
bool board_takes_spec(const Spec *spec, Error *error);

/* Opens the root of the first search. The map must outlive the board. board_free is safe after a
 * failure. */
bool board_init(Board *board, const Map *map, const Spec *spec, Error *error);
void board_free(Board *board);

/* The nodes are numbered row by row. */
size_t board_count(const Board *board);
Point board_point(const Board *board, size_t number);
bool board_has(const Board *board, Point at);
const BoardNode *board_node(const Board *board, Point at);
size_t board_open_count(const Board *board);

Cost board_h(const Board *board, Point at);

/* Returns what the open list is ranked by: g + h, or for greedy search h alone. */
Cost board_f(const Board *board, Point at);

bool board_is_over(const Board *board);
bool board_is_for(const Board *board, const Algorithm *algorithm);

/* Says whether the order of joining the open list counts, as it does in a queue or a stack. */
bool board_goes_by_age(const Board *board);

/* Says whether two lengths are equal but for rounding. */
bool costs_tie(Cost a, Cost b);

/* Why one open node must wait for another. With YIELDS_NOT it need not. */
typedef enum { YIELDS_NOT, YIELDS_BY_F, YIELDS_BY_G, YIELDS_BY_AGE } Yielding;
Yielding board_yields(const Board *board, Point node, Point other);

/* At BOARD_CHOOSE: the node that the engine would take, and whether another may go next too. */
Point board_first(const Board *board);
bool board_may_choose(const Board *board, Point at);

/* At BOARD_UPDATE. */
Offer board_offer(const Board *board);

/* At BOARD_LEARN: the h that a node is about to have. */
Cost board_learned_h(const Board *board, Point at);

/* At BOARD_WALK: where the agent will halt, and the wall that it will have found on its plan. */
typedef struct {
    size_t moves;
    Point at;
    bool is_blocked;
    Point wall;
} Halt;
Halt board_halt(const Board *board);

/* Expands a node that may be chosen, or if it is the target, ends the search. */
void board_choose(Board *board, Point at);

/* Does the next step at any stage before the end. At BOARD_CHOOSE it takes board_first. */
void board_step(Board *board);

#endif
