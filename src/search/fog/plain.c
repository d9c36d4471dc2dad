/* Repeated Forward A*, Repeated Backward A* and Adaptive A*, written to be read beside Figure 4 of
 * the course's assignment on fast trajectory replanning. The numbers are that figure's lines.
 *
 * This file is the definition: the tuned planners must make the same moves with the same counts.
 * Main()'s outer loop and its walk along the plan are in sim/run.c and sim/agent.c. */
#include "search/fog/plain.h"

#include "search/binary_heap.h"

typedef struct {
    Cost g;
    Cost learned;    /* what Adaptive A* has added to its h */
    uint32_t search; /* g and tree count only while this equals the counter */
    Point tree;      /* the state from which the search reached it */
    Point next;      /* on the plan */
} State;

typedef struct {
    Planner planner;
    Metric heuristic;
    uint32_t counter; /* 15: it and every search(s) start at 0 */
    State *states;
    Point s_start, s_goal; /* of the search: going backward, it starts at the agent's goal */
    BinaryHeap open;
    Point *closed;
    size_t closed_count;
} Plain;

static State *state(const Plain *self, Point s) {
    return &self->states[grid_cell_number(self->planner.search.setup.grid, s)];
}

static Cost g(const Plain *self, Point s) {
    return state(self, s)->g;
}

static Cost h(const Plain *self, Point s) {
    return distance(self->heuristic, s, self->s_goal) + state(self, s)->learned;
}

static Cost f(const Plain *self, Point s) {
    return g(self, s) + h(self, s);
}

static Cost smallest_f(const Plain *self) {
    return self->open.count > 0 ? f(self, heap_first(&self->open)) : COST_INFINITE;
}

static bool is_closed(const Plain *self, Point s) {
    return g(self, s) < COST_INFINITE && !heap_has(&self->open, s);
}

/* Gives s a g, and a place in OPEN. False when memory runs out. */
static bool open_state(Plain *self, Point s, Cost new_g, Point tree) {
    const bool is_new = !heap_has(&self->open, s);
    state(self, s)->g = new_g;                           /* 10 */
    state(self, s)->tree = tree;                         /* 11 */
    if (!heap_insert(&self->open, s, f(self, s), new_g)) /* 12, 13 */
        return false;
    if (is_new)
        self->planner.search.counts.generated++;
    search_notify(&self->planner.search, is_new ? NODE_GENERATED : NODE_IMPROVED, s);
    return true;
}

/* ComputePath(), which can pause after `limit` expansions and go on from there. */
static SearchStatus compute_path(Plain *self, uint64_t limit) {
    Search *search = &self->planner.search;
    while (g(self, self->s_goal) > smallest_f(self)) { /* 2 */
        if (limit-- == 0)
            return SEARCH_RUNNING;
        const Point s = heap_remove_first(&self->open); /* 3 */
        self->closed[self->closed_count++] = s;         /* 4 */
        search->counts.expanded++;
        search_notify(search, NODE_EXPANDED, s);
        for (Direction a = EAST; a <= NORTH; a++) { /* 5 */
            const Point succ = point_step(s, a);
            if (grid_blocked(search->setup.grid, succ))
                continue; /* the agent has seen that c(s, a) is infinite */
            if (state(self, succ)->search < self->counter) { /* 6 */
                state(self, succ)->g = COST_INFINITE;        /* 7 */
                state(self, succ)->search = self->counter;   /* 8 */
            }
            /* 9. Only under a weight above 1 can it hold for a closed state, which stays closed. */
            const Cost through_s = g(self, s) + COST_STRAIGHT;
            if (g(self, succ) > through_s && !is_closed(self, succ) &&
                !open_state(self, succ, through_s, s))
                return SEARCH_NO_MEMORY;
        }
    }
    return self->open.count > 0 ? SEARCH_FOUND : SEARCH_NO_PATH; /* 27 */
}

/* Main(), up to its call of ComputePath(). */
static SearchStatus start(Search *search) {
    Plain *self = (Plain *)search;
    const bool backward = search->setup.spec.algorithm->searches_backward;
    self->s_start = backward ? search->goal : search->start;
    self->s_goal = backward ? search->start : search->goal;
    self->planner.h_before = (uint32_t)(h(self, self->s_start) / COST_STRAIGHT);
    self->planner.h_after = self->planner.h_before;

    self->counter++;                                    /* 19 */
    state(self, self->s_start)->search = self->counter; /* 21 */
    state(self, self->s_goal)->g = COST_INFINITE;       /* 22 */
    state(self, self->s_goal)->search = self->counter;  /* 23 */
    heap_clear(&self->open);                            /* 24 */
    self->closed_count = 0;
    const bool opened = open_state(self, self->s_start, 0, self->s_start); /* 20, 25 */
    return opened ? SEARCH_RUNNING : SEARCH_NO_MEMORY;
}

/* 30: the tree-pointers lead from s_goal to s_start. Going backward, that is the agent's way. */
static void follow_tree(Plain *self) {
    const bool backward = self->planner.search.setup.spec.algorithm->searches_backward;
    self->planner.plan_length = 0;
    for (Point s = self->s_goal; !point_equal(s, self->s_start); s = state(self, s)->tree) {
        const Point tree = state(self, s)->tree;
        state(self, backward ? s : tree)->next = backward ? tree : s;
        self->planner.plan_length++;
    }
}

/* Adaptive A*: h(s) := g(s_goal) - g(s) for every s in CLOSED. */
static void learn(Plain *self) {
    for (size_t i = 0; i < self->closed_count; i++)
        state(self, self->closed[i])->learned += g(self, self->s_goal) - f(self, self->closed[i]);
    self->planner.h_after = self->planner.plan_length;
}

static SearchStatus advance(Search *search, uint64_t limit) {
    Plain *self = (Plain *)search;
    const SearchStatus status = compute_path(self, limit); /* 26 */
    if (status == SEARCH_FOUND)
        follow_tree(self);
    if (status == SEARCH_FOUND && search->setup.spec.algorithm->learns)
        learn(self);
    return status;
}

static Direction next_move(const Planner *planner, Point from, uint32_t step) {
    (void)step;
    return direction_toward(from, state((const Plain *)planner, from)->next);
}

/* The rest is for the program around it: memory, and showing a search. */

static bool prepare(Search *search) {
    Plain *self = (Plain *)search;
    const SearchSetup *setup = &search->setup;
    self->heuristic = heuristic_metric(setup->spec.heuristic, setup->spec.weight);
    self->states = memory_alloc(setup->meter, grid_cell_count(setup->grid), sizeof *self->states);
    self->closed = memory_alloc(setup->meter, grid_cell_count(setup->grid), sizeof *self->closed);
    return self->states != NULL && self->closed != NULL && heap_init(&self->open, search);
}

static void release(Search *search) {
    Plain *self = (Plain *)search;
    memory_free(self->states);
    memory_free(self->closed);
    heap_free(&self->open);
}

static void inspect(const Search *search, Node *node) {
    const Plain *self = (const Plain *)search;
    const Point s = node->at;
    node->h = cost_length(h(self, s));
    node->learned = cost_length(state(self, s)->learned);
    if (state(self, s)->search < self->counter || g(self, s) == COST_INFINITE)
        return;
    node->state = is_closed(self, s) ? NODE_CLOSED : NODE_OPEN;
    node->g = cost_length(g(self, s));
    node->f = cost_length(f(self, s));
    node->parent = state(self, s)->tree;
    node->has_parent = !point_equal(s, self->s_start);
}

static void each_open(const Search *search, NodeVisitor *visit, void *context) {
    const BinaryHeap *open = &((const Plain *)search)->open;
    for (size_t i = 1; i <= open->count; i++) {
        const Node node = search_node(search, open->entries[i].s);
        visit(context, &node);
    }
}

const PlannerOps PLAIN_PLANNER_OPS = {
    .search = {.size = sizeof(Plain),
               .prepare = prepare,
               .release = release,
               .start = start,
               .advance = advance,
               .inspect = inspect,
               .each_open = each_open,
               .path = planner_path},
    .next_move = next_move,
};
