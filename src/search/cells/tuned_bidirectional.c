/* Bidirectional A*, tuned: the same expansions as in bidirectional.c, from the parts of
 * best_first.h.
 *
 * Each side is a best-first search of its own, whose goal is the other's start. Neither runs its
 * main loop: the one here takes a node from each in turn, and does the counting. */
#include "search/cells/meeting.h"
#include "search/cells/sides.h"
#include "search/cells/successors.h"
#include "search/cells/tuned_cells.h"
#include "search/edge_moves.h"

typedef struct {
    Search search;
    BestFirst sides[2];
    SuccessorTable table;

    /* For each side, a bit a cell: whether it has reached that. The sides are far apart nearly all
     * the time, and asking these keeps each out of the other's memory. */
    Grid reached[2];

    Cost best;
    Point meeting;
    bool too_costly;
} TunedBidirectional;

static Node node_of(const TunedBidirectional *self, SearchSide side, Point s) {
    Node node = {.at = s, .g = INFINITY, .f = INFINITY};
    best_first_inspect(&self->sides[side].search, &node);
    node.from_goal = side == FROM_GOAL;
    return node;
}

static void tell(const TunedBidirectional *self, SearchSide side, NodeEvent event, Point s) {
    if (!search_wants(&self->search, event))
        return;
    const Node node = node_of(self, side, s);
    const Watcher *watcher = &self->search.setup.watcher;
    watcher->notify(watcher->context, event, &node);
}

static void count_generated(TunedBidirectional *self) {
    self->search.counts.generated =
        self->sides[FROM_START].generated_count + self->sides[FROM_GOAL].generated_count;
}

static ALWAYS_INLINE bool has_reached(const TunedBidirectional *self, SearchSide side, Point s) {
    const Grid *reached = &self->reached[side];
    return grid_bit(reached, grid_index(reached, s));
}

/* The other side has reached s, which this one has found to be g away. */
static void meet(TunedBidirectional *self, SearchSide side, Point s, Cost g) {
    const Cost through_s = g + g_of(&self->sides[other_side(side)], s);
    if (through_s + self->sides[side].tolerance < self->best) {
        self->best = through_s;
        self->meeting = s;
    }
}

static ALWAYS_INLINE void consider(TunedBidirectional *self, SearchSide side, Point s, Point next,
                                   Cost g) {
    BestFirst *own = &self->sides[side];
    if (is_closed(own, next) || !improves(own, next, g))
        return;
    if (has_reached(self, other_side(side), next))
        meet(self, side, next, g);
    if (g > COST_MOST)
        self->too_costly = true;
    const bool is_new = vertex_at(own, next)->state == NODE_UNTOUCHED;
    open_vertex(own, next, s, g, VIA_EDGE);
    grid_set(&self->reached[side], next, true);
    count_generated(self);
    if (UNLIKELY(search_is_watched(&self->search)))
        tell(self, side, is_new ? NODE_GENERATED : NODE_IMPROVED, next);
}

static void expand(TunedBidirectional *self, SearchSide side, Point s) {
    const Rules *rules = &self->search.rules;
    BestFirst *own = &self->sides[side];
    Vertex *vertex = vertex_at(own, s);
    open_pop(&own->open);
    vertex->state = NODE_CLOSED;
    vertex->was_expanded = true;
    self->search.counts.expanded++;
    if (UNLIKELY(search_is_watched(&self->search)))
        tell(self, side, NODE_EXPANDED, s);

    Moves moves = successors_of(&self->table, self->search.setup.grid, s);
    if (!rules_have_terrain(rules))
        moves &= improving_moves(own, s);
    while (moves != 0) {
        const Direction move = take_next_move(&self->table, &moves);
        const Point next = point_step(s, move);
        const Cost cost = side == FROM_START
                              ? rules_step_cost(rules, s, move)
                              : rules_step_cost(rules, next, direction_opposite(move));
        consider(self, side, s, next, vertex_g(vertex) + cost);
    }
}

/* Finds a side's first node, and says whether it may still lead to a better path. */
static ALWAYS_INLINE bool has_hope(TunedBidirectional *self, SearchSide side, Point *s) {
    BestFirst *own = &self->sides[side];
    for (;;) {
        Vertex *vertex = first_open_vertex(own, false, s);
        if (UNLIKELY(vertex == NULL))
            return false;
        if (!has_reached(self, other_side(side), *s) ||
            !is_closed(&self->sides[other_side(side)], *s))
            return vertex_g(vertex) + h_of(own, *s) + own->tolerance < self->best;
        vertex->state = NODE_CLOSED;
    }
}

static bool is_out_of_memory(const TunedBidirectional *self) {
    return self->sides[FROM_START].open.failed || self->sides[FROM_GOAL].open.failed;
}

static SearchStatus advance(Search *search, uint64_t limit) {
    TunedBidirectional *self = (TunedBidirectional *)search;
    Point first[2];
    while (!self->too_costly) {
        if (!has_hope(self, FROM_START, &first[FROM_START]) ||
            !has_hope(self, FROM_GOAL, &first[FROM_GOAL])) {
            if (is_out_of_memory(self))
                return SEARCH_NO_MEMORY;
            return self->best < COST_INFINITE ? SEARCH_FOUND : SEARCH_NO_PATH;
        }
        if (limit-- == 0)
            return SEARCH_RUNNING;
        const SearchSide side = side_to_move(search);
        expand(self, side, first[side]);
    }
    return SEARCH_TOO_COSTLY;
}

static void begin_side(TunedBidirectional *self, SearchSide side, Point root, Point target) {
    BestFirst *own = &self->sides[side];
    const uint32_t columns = (uint32_t)own->columns;
    for (size_t i = 0; i < own->generated_count; i++) {
        const uint32_t index = own->generated[i];
        const Point s = {(int32_t)(index % columns), (int32_t)(index / columns)};
        grid_set(&self->reached[side], s, false);
    }
    best_first_forget(own);
    own->search.start = root;
    own->search.goal = target;
}

static SearchStatus start(Search *search) {
    TunedBidirectional *self = (TunedBidirectional *)search;
    self->best = COST_INFINITE;
    self->too_costly = false;
    begin_side(self, FROM_START, search->start, search->goal);
    begin_side(self, FROM_GOAL, search->goal, search->start);
    consider(self, FROM_START, search->start, search->start, 0);
    consider(self, FROM_GOAL, search->goal, search->goal, 0);
    return advance(search, 0);
}

static bool joined_path(Search *search, Path *path) {
    const TunedBidirectional *self = (const TunedBidirectional *)search;
    if (!best_first_path_back(&self->sides[FROM_START], self->meeting, path))
        return false;
    path_reverse(path);
    path->count--; /* the other half begins at the meeting too */
    return best_first_path_back(&self->sides[FROM_GOAL], self->meeting, path);
}

/* A side is set up like the whole search, but has no watcher. */
static bool prepare_side(TunedBidirectional *self, SearchSide side) {
    const SearchSetup *setup = &self->search.setup;
    if (!grid_init(&self->reached[side], setup->grid->width, setup->grid->height, setup->meter))
        return false;
    Search *search = &self->sides[side].search;
    *search = self->search;
    search->ops = &TUNED_CELL_ASTAR_OPS;
    search->setup.watcher = (Watcher){0};
    if (search_rounds_costs(search))
        return best_first_prepare_any_angle(search);
    return best_first_prepare_edges(search);
}

static bool prepare(Search *search) {
    TunedBidirectional *self = (TunedBidirectional *)search;
    successor_table_fill(&self->table, &search->rules);
    return prepare_side(self, FROM_START) && prepare_side(self, FROM_GOAL);
}

static void release(Search *search) {
    TunedBidirectional *self = (TunedBidirectional *)search;
    for (SearchSide side = FROM_START; side <= FROM_GOAL; side++) {
        best_first_release(&self->sides[side].search);
        grid_free(&self->reached[side]);
    }
}

/* A cell shows the values of the side that expanded it, or else of one that has reached it. */
static void inspect(const Search *search, Node *node) {
    const TunedBidirectional *self = (const TunedBidirectional *)search;
    const Vertex *forward = vertex_at(&self->sides[FROM_START], node->at);
    const Vertex *backward = vertex_at(&self->sides[FROM_GOAL], node->at);
    const bool from_goal = backward->state != NODE_UNTOUCHED &&
                           (forward->state == NODE_UNTOUCHED || backward->was_expanded);
    *node = node_of(self, from_goal ? FROM_GOAL : FROM_START, node->at);
}

static void each_open(const Search *search, NodeVisitor *visit, void *context) {
    const BestFirst *sides = ((const TunedBidirectional *)search)->sides;
    for (SearchSide side = FROM_START; side <= FROM_GOAL; side++)
        best_first_each_open(&sides[side].search, visit_in_turn,
                             &(SideVisit){search, side, visit, context});
}

static void explain(const Search *search, const Node *expanded, Insight *insight) {
    const TunedBidirectional *self = (const TunedBidirectional *)search;
    meeting_explain(search, expanded, self->meeting, self->best, insight);
}

const SearchOps TUNED_BIDIRECTIONAL_OPS = {.size = sizeof(TunedBidirectional),
                                           .prepare = prepare,
                                           .release = release,
                                           .start = start,
                                           .advance = advance,
                                           .inspect = inspect,
                                           .each_open = each_open,
                                           .path = joined_path,
                                           .explain = explain};
