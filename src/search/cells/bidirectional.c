/* Bidirectional A* (Pohl 1971): a search from each end toward the other, taking turns.
 *
 *     best := infinity
 *     while best > the smallest f of each side
 *         expand the first node of the side whose turn it is
 *         for each successor that the other side has reached: best := min(best, g + its g)
 *
 * The first meeting need not lie on a shortest path. But a shorter path than the best would have an
 * open node of smaller f on both sides, so the loop does not end before it is found. A node that
 * the other side has closed is dropped unexpanded (Kwa 1989): the best way through it is known. */
#include "search/cells/meeting.h"
#include "search/cells/sides.h"
#include "search/cells/tree.h"
#include "search/cells/tuned_cells.h"

typedef struct {
    Search search;
    Tree trees[2];
    Cost best;
    Point meeting;
} Bidirectional;

static void consider(Bidirectional *self, SearchSide side, Point s, Point next, Cost g) {
    Tree *tree = &self->trees[side];
    if (tree_is_closed(tree, next) || !tree_improves(tree, next, g))
        return;
    const Cost through_next = g + tree_g(&self->trees[other_side(side)], next);
    if (through_next + tree->tolerance < self->best) {
        self->best = through_next;
        self->meeting = next;
    }
    tree_open(tree, next, s, g, g + tree_h(tree, next));
}

static void expand(Bidirectional *self, SearchSide side) {
    const Rules *rules = &self->search.rules;
    Tree *tree = &self->trees[side];
    const Point s = heap_first(&tree->heap);
    tree_close_first(tree, s);
    Successor next[DIRECTION_COUNT];
    const size_t count = rules_successors(rules, self->search.setup.grid, s, next);
    for (size_t i = 0; i < count; i++) {
        /* The goal's side meets each step at its far end, and a step back may cost otherwise. */
        const Point to = next[i].to;
        const Cost cost =
            side == FROM_START ? next[i].cost : rules_step_cost(rules, to, direction_toward(to, s));
        consider(self, side, s, to, tree_g(tree, s) + cost);
    }
}

/* Whether a side's first node may still lead to a better path. */
static bool has_hope(Bidirectional *self, SearchSide side) {
    Tree *tree = &self->trees[side];
    Point s;
    while (tree_find_first(tree, &s)) {
        if (!tree_is_closed(&self->trees[other_side(side)], s))
            return tree_f(tree, s) + tree->tolerance < self->best;
        tree_drop_first(tree, s);
    }
    return false;
}

static SearchStatus advance(Search *search, uint64_t limit) {
    Bidirectional *self = (Bidirectional *)search;
    for (;;) {
        for (SearchSide side = FROM_START; side <= FROM_GOAL; side++) {
            if (self->trees[side].failure != SEARCH_RUNNING)
                return self->trees[side].failure;
        }
        if (!has_hope(self, FROM_START) || !has_hope(self, FROM_GOAL))
            return self->best < COST_INFINITE ? SEARCH_FOUND : SEARCH_NO_PATH;
        if (limit-- == 0)
            return SEARCH_RUNNING;
        expand(self, side_to_move(search));
    }
}

static SearchStatus start(Search *search) {
    Bidirectional *self = (Bidirectional *)search;
    self->best = COST_INFINITE;
    tree_begin_search(&self->trees[FROM_START], search->start, search->goal);
    tree_begin_search(&self->trees[FROM_GOAL], search->goal, search->start);
    consider(self, FROM_START, search->start, search->start, 0);
    consider(self, FROM_GOAL, search->goal, search->goal, 0);
    return advance(search, 0);
}

static bool joined_path(Search *search, Path *path) {
    const Bidirectional *self = (const Bidirectional *)search;
    if (!tree_path_back(&self->trees[FROM_START], self->meeting, path))
        return false;
    path_reverse(path);
    path->count--; /* the other half begins at the meeting too */
    return tree_path_back(&self->trees[FROM_GOAL], self->meeting, path);
}

static bool prepare(Search *search) {
    Tree *trees = ((Bidirectional *)search)->trees;
    return tree_init(&trees[FROM_START], search, SMALLEST_F_FIRST) &&
           tree_init(&trees[FROM_GOAL], search, SMALLEST_F_FIRST);
}

static void release(Search *search) {
    tree_free(&((Bidirectional *)search)->trees[FROM_START]);
    tree_free(&((Bidirectional *)search)->trees[FROM_GOAL]);
}

/* A cell shows the values of the side that expanded it, or else of one that has reached it. */
static void inspect(const Search *search, Node *node) {
    const Tree *trees = ((const Bidirectional *)search)->trees;
    const bool from_goal = tree_has_reached(&trees[FROM_GOAL], node->at) &&
                           (!tree_has_reached(&trees[FROM_START], node->at) ||
                            tree_marks(&trees[FROM_GOAL], node->at).was_expanded);
    tree_describe(&trees[from_goal ? FROM_GOAL : FROM_START], node);
}

static void each_open(const Search *search, NodeVisitor *visit, void *context) {
    const Tree *trees = ((const Bidirectional *)search)->trees;
    for (SearchSide side = FROM_START; side <= FROM_GOAL; side++)
        tree_each_open(&trees[side], visit_in_turn, &(SideVisit){search, side, visit, context});
}

static void explain(const Search *search, const Node *expanded, Insight *insight) {
    const Bidirectional *self = (const Bidirectional *)search;
    meeting_explain(search, expanded, self->meeting, self->best, insight);
}

static const SearchOps PLAIN_OPS = {.size = sizeof(Bidirectional),
                                    .prepare = prepare,
                                    .release = release,
                                    .start = start,
                                    .advance = advance,
                                    .inspect = inspect,
                                    .each_open = each_open,
                                    .path = joined_path,
                                    .explain = explain};

const Algorithm bidirectional_algorithm = {
    .name = "bidirectional",
    .title = "Bidirectional A*",
    .summary = "Runs A* from both ends until they meet. Always cheapest.",
    .world = &cells_world,
    .options = TAKES_CELL_RULES | TAKES_TIES | TAKES_ANY_H | TAKES(OPTION_PLAIN),
    .queue = QUEUE_BUCKETS,
    .promise = PROMISE_CHEAPEST,
    .picks = "the smallest f on the side whose turn it was",
    .ops = &TUNED_BIDIRECTIONAL_OPS,
    .plain = &PLAIN_OPS,
};
