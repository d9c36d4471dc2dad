/* A search as a value: start it, advance it by some expansions, ask it about any node.
 *
 * An algorithm's state is a struct whose first member is a Search, and its SearchOps cast back to
 * that struct. The screen advances a search by one and a batch by all, through the same code. */
#ifndef FOGPATH_SEARCH_SEARCH_H
#define FOGPATH_SEARCH_SEARCH_H

#include "grid/grid.h"
#include "grid/path.h"
#include "search/algorithm.h"

typedef enum { NODE_UNTOUCHED, NODE_OPEN, NODE_CLOSED } NodeState;

/* How the Theta* family chose a node's parent. Other algorithms say VIA_EDGE. */
typedef enum { VIA_EDGE, VIA_PATH_1, VIA_PATH_2, VIA_ANCESTOR } Via;

/* A description of one node, made on request: no algorithm stores these. h is NAN where it is
 * not known: for an untouched cell of a packed store that learns. */
typedef struct {
    Point at;
    NodeState state;
    Via via;
    double g, h, f; /* g and f are INFINITY while untouched; h includes weight and learning */
    double learned; /* how much of h the agent has learned */
    Point parent;
    bool has_parent;
    bool from_goal; /* it is in the half of a bidirectional search whose parents lead to the goal */

    bool is_interval; /* it has `left` and `right` */
    bool has_rhs;     /* it has `stored_g`, `rhs` and `km` */

    /* Anya's nodes are stretches of row at.y, seen from `parent`; `at` is a vertex near them. */
    double left, right;

    /* D* Lite keeps two values for a cell, and `g` is the lesser. Its key is [f + km, g]. */
    double stored_g, rhs, km;

    /* IDA* leaves a successor untouched if its f is beyond the bound. This is that f, or else 0. */
    double f_beyond;

    /* From each_open: what else decides the order, the smaller first. It is compared before f,
     * before g, and last; where `last` is 0, the place decides. */
    int64_t before_f, before_g, last;
} Node;

typedef enum {
    NODE_GENERATED, /* now on the open list for the first time */
    NODE_IMPROVED,  /* now on it with a smaller g */
    NODE_EXPANDED   /* now off it, with its successors about to be tried */
} NodeEvent;

/* Optional. `notify` may ask the search anything, but must not advance it. */
typedef struct {
    void (*notify)(void *context, NodeEvent event, const Node *node);
    void *context;
} Watcher;

typedef void NodeVisitor(void *context, const Node *node);

/* The work done since the last search_start. */
typedef struct {
    uint64_t expanded, generated, reexpanded, sight_checks;
} Counts;

/* SEARCH_TOO_COSTLY: on terrain, a g has outgrown what a Cost can hold. */
typedef enum {
    SEARCH_RUNNING,
    SEARCH_FOUND,
    SEARCH_NO_PATH,
    SEARCH_NO_MEMORY,
    SEARCH_TOO_COSTLY
} SearchStatus;

typedef struct {
    const Grid *grid; /* must outlive the search; outside the fog world it must not change */
    const Map *map;   /* for its terrain; may be NULL */
    Spec spec;        /* on a map, from spec_scaled */
    Meter *meter;
    Watcher watcher;
    bool expansions_only; /* the other events may be left out, which is faster */

    /* The endpoints stand for cells. Under no-squeeze, one that lies where two walls touch then
     * connects only to its own cell, at its south-east; a true vertex connects to both sides. */
    bool cell_endpoints;
} SearchSetup;

typedef struct {
    SearchSetup setup;
    const SearchOps *ops;
    Rules rules;
    Point start, goal;
    SearchStatus status;
    Counts counts;
} Search;

typedef struct Insight Insight; /* see insight.h */

struct SearchOps {
    size_t size; /* of the algorithm's struct, which search_create allocates zeroed */

    /* The only step that may visit every cell. False when memory runs out; `release` follows. */
    bool (*prepare)(Search *search);
    void (*release)(Search *search);

    /* Forgets the last search and generates the root. `start` and `advance` return the status. */
    SearchStatus (*start)(Search *search);
    SearchStatus (*advance)(Search *search, uint64_t limit);

    /* `node` arrives untouched, with `at` set to a place on the grid. */
    void (*inspect)(const Search *search, Node *node);
    void (*each_open)(const Search *search, NodeVisitor *visit, void *context);

    /* Appends the path from start to goal to an empty one. False when memory runs out. */
    bool (*path)(Search *search, Path *path);

    /* Optional: false for a map that the plain search had better take. */
    bool (*suits)(const Map *map);

    /* Optional: fills an empty insight, between two calls of `advance`. See insight_take. */
    void (*explain)(const Search *search, const Node *expanded, Insight *insight);
};

/* Returns NULL when memory runs out. One Search serves any number of queries. */
Search *search_create(const SearchSetup *setup);
void search_destroy(Search *search);

SearchStatus search_start(Search *search, Point start, Point goal);

/* Expands up to `limit` nodes. How a search is cut into calls changes none of its results. */
SearchStatus search_advance(Search *search, uint64_t limit);

/* Gives the path after SEARCH_FOUND. Ask once a search, since smoothing counts as its work. */
bool search_path(Search *search, Path *path);

/* Describes a cell, or a vertex in the any-angle world. Anything off the grid is untouched. */
Node search_node(const Search *search, Point at);

/* The open nodes that share a node's f, and of those, its g too. Asked from a watcher on
 * NODE_EXPANDED, they are the ones that it beat. Takes time in proportion to the open list. */
typedef struct {
    uint64_t same_f, same_f_and_g;
} TieCounts;
TieCounts search_ties(const Search *search, const Node *node);

/* Fills `best` with up to `room` open nodes, in the order of their expansion if nothing else were
 * to join them, and returns how many are open in all. Takes time in proportion to that. */
size_t search_best_open(const Search *search, Node *best, size_t room);

/* The same for one of the two open lists of a bidirectional search. */
size_t search_best_open_of_side(const Search *search, bool from_goal, Node *best, size_t room);

/* Returns the rank that has the last word on ties: the higher goes first. See tie_order.h. */
uint32_t search_rank(const Search *search, Point at);

/* For algorithms: tells the watcher, if there is one, about the node at a place. */
void search_notify(const Search *search, NodeEvent event, Point at);

static inline bool search_is_watched(const Search *search) {
    return search->setup.watcher.notify != NULL;
}

/* On terrain a step's cost may be rounded, and h too. For ties in f to be ties, costs then have
 * COST_TOLERANCE. */
static inline bool search_rounds_costs(const Search *search) {
    return rules_have_terrain(&search->rules);
}

static inline bool search_wants(const Search *search, NodeEvent event) {
    return search_is_watched(search) && (event == NODE_EXPANDED || !search->setup.expansions_only);
}

#endif
