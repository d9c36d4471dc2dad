/* Best-first search on a known map: everything outside the main loop. */
#include "search/best_first.h"

#include "world/any_angle.h"

/* Does what open_sort_due does, but drops closed vertices. On a large map the others' neighbours
 * have left the cache by now, and fetching them all at once is quicker than waiting for each. */
void best_first_sort_due(BestFirst *self) {
    OpenEntry due[SORTED_MAX];
    for (;;) {
        const size_t count = open_take_due(&self->open, due);
        if (count == 0)
            return;
        size_t live = 0;
        for (size_t i = 0; i < count; i++) {
            const Vertex *vertex = vertex_at(self, numbered_point(entry_node(&self->open, due[i])));
#pragma GCC unroll 4
            for (int diagonal = SOUTH_EAST; diagonal <= NORTH_EAST; diagonal++)
                PREFETCH(neighbour_of(self, vertex, (Direction)diagonal));
            due[live] = due[i]; /* and kept only if live, which saves a branch */
            live += vertex->state != NODE_CLOSED;
        }
        while (live > 0)
            open_sort_in(&self->open, due[--live]);
    }
}

static bool is_sparse(const BestFirst *self) {
    return self->numbering.groups != NULL;
}

static Vertex *any_vertex(const BestFirst *self, Point s) {
    return find_vertex(self, is_sparse(self), s);
}

static bool prepare(BestFirst *self, bool exact_g) {
    const SearchSetup *setup = &self->search.setup;
    const Spec *spec = &setup->spec;
    self->heuristic = heuristic_metric(spec->heuristic, spec->weight);
    self->tolerance = exact_g ? 0 : COST_TOLERANCE;
    self->columns = setup->grid->width + 1;
    const size_t margin = is_sparse(self) ? 0 : (size_t)self->columns + 1;
    const size_t count =
        is_sparse(self) ? numbering_limit(&self->numbering)
                        : (size_t)self->columns * (size_t)(setup->grid->height + 1) + 2 * margin;
    self->block = memory_alloc(setup->meter, count, sizeof *self->block);
    self->generated = memory_alloc(setup->meter, count, sizeof *self->generated);
    if (self->block == NULL || self->generated == NULL ||
        !open_init(&self->open, spec, exact_g && !self->heuristic.euclid, setup->meter))
        return false;
    self->vertices = self->block + margin;
    return !spec->algorithm->world->on_vertices ||
           sight_init(&self->sight, setup->grid, spec->no_squeeze, setup->meter);
}

bool best_first_prepare_edges(Search *search) {
    return prepare((BestFirst *)search, true);
}

bool best_first_prepare_any_angle(Search *search) {
    return prepare((BestFirst *)search, false);
}

bool best_first_prepare_sparse(Search *search, Membership *nodes) {
    BestFirst *self = (BestFirst *)search;
    return numbering_init(&self->numbering, search->setup.grid, nodes, search->setup.meter) &&
           prepare(self, true);
}

void best_first_release(Search *search) {
    BestFirst *self = (BestFirst *)search;
    memory_free(self->block);
    memory_free(self->generated);
    numbering_free(&self->numbering);
    open_free(&self->open);
    sight_free(&self->sight);
}

void best_first_forget(BestFirst *self) {
    for (size_t i = 0; i < self->generated_count; i++)
        self->vertices[self->generated[i]] = (Vertex){0};
    self->generated_count = 0;
    open_clear(&self->open);
}

SearchStatus best_first_start(Search *search) {
    BestFirst *self = (BestFirst *)search;
    best_first_forget(self);
    open_found_vertex(self, any_vertex(self, search->start), search->start, search->start, 0,
                      VIA_EDGE);
    if (self->open.failed)
        return SEARCH_NO_MEMORY;
    return point_equal(search->start, search->goal) ? SEARCH_FOUND : SEARCH_RUNNING;
}

void best_first_inspect(const Search *search, Node *node) {
    const BestFirst *self = (const BestFirst *)search;
    const Vertex *vertex = any_vertex(self, node->at);
    const Cost h = h_of(self, node->at);
    node->h = cost_length(h);
    node->state = (NodeState)vertex->state;
    if (node->state == NODE_UNTOUCHED)
        return;
    node->g = cost_length(vertex_g(vertex));
    node->f = cost_length(vertex_g(vertex) + h);
    node->parent = vertex_parent(vertex);
    node->has_parent = !point_equal(node->parent, node->at);
    node->via = (Via)vertex->via;
}

typedef struct {
    const BestFirst *self;
    NodeVisitor *visit;
    void *context;
} VertexVisit;

static void visit_if_latest(void *context, uint32_t number, uint64_t key) {
    const VertexVisit *visit = context;
    const BestFirst *self = visit->self;
    const Point s = numbered_point(number);
    const Vertex *vertex = any_vertex(self, s);
    if (vertex->state == NODE_CLOSED || point_equal(s, self->search.goal) ||
        key != open_key(&self->open, vertex_g(vertex) + h_of(self, s)))
        return;
    const Node node = search_node(&self->search, s);
    visit->visit(visit->context, &node);
}

void best_first_each_open(const Search *search, NodeVisitor *visit, void *context) {
    const BestFirst *self = (const BestFirst *)search;
    open_each(&self->open, visit_if_latest, &(VertexVisit){self, visit, context});
    /* Lazy Theta* may have raised the goal's g above that of its entries. */
    const Node goal = search_node(search, search->goal);
    if (goal.state == NODE_OPEN)
        visit(context, &goal);
}

bool best_first_path_back(const BestFirst *self, Point s, Path *path) {
    while (path_add(path, point_spot(s))) {
        if (point_equal(s, self->search.start))
            return true;
        s = vertex_parent(any_vertex(self, s));
    }
    return false;
}

bool best_first_path(Search *search, Path *path) {
    if (!best_first_path_back((const BestFirst *)search, search->goal, path))
        return false;
    path_reverse(path);
    return true;
}

static Journey journey_of(const Search *search) {
    return (Journey){search->setup.grid, search->start, search->goal, search->setup.cell_endpoints};
}

bool best_first_sees(BestFirst *self, Point a, Point b) {
    self->search.counts.sight_checks++;
    return line_of_sight(&self->sight, a, b) &&
           (!self->sight.no_squeeze || unsqueezed_ends(journey_of(&self->search), a, b));
}

Moves best_first_unsqueezed(const BestFirst *self, Point s, Moves moves) {
    return unsqueezed_moves(journey_of(&self->search), s, moves);
}
