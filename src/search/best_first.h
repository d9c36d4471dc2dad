/* Best-first search over the vertices or cells of a known map: the Main() that A*, Theta* and
 * their relatives share. An algorithm adds how to expand a node, and little else. */
#ifndef FOGPATH_SEARCH_BEST_FIRST_H
#define FOGPATH_SEARCH_BEST_FIRST_H

#include "grid/sight.h"
#include "search/numbering.h"
#include "search/open_list.h"
#include "search/search.h"

/* What is stored for a vertex or a cell. All zero is untouched, so the system need not supply
 * memory for the parts of a map that no search reaches. */
typedef struct {
    Cost g_minus_infinity;
    uint32_t parent; /* its parent_code; the start is its own parent */
    uint8_t state;   /* a NodeState */
    uint8_t via;     /* a Via */
    bool was_expanded;
} Vertex;

typedef struct {
    Search search;
    Metric heuristic;
    Cost tolerance; /* by how much g must fall to count as smaller */
    Sight sight;    /* in the any-angle world */
    OpenList open;

    Vertex *vertices; /* row by row */
    Vertex *block; /* the same with a margin, so that every vertex has eight neighbours to read */
    ptrdiff_t columns;
    Numbering numbering; /* if it has groups the search is sparse: `vertices` go by these numbers */
    uint32_t *generated; /* which of them to forget before the next search */
    size_t generated_count;
} BestFirst;

/* For SearchOps. Along grid edges g is exact; at any angle it has COST_TOLERANCE. */
bool best_first_prepare_edges(Search *search);
bool best_first_prepare_any_angle(Search *search);
bool best_first_prepare_sparse(Search *search, Membership *nodes); /* along grid edges */
void best_first_release(Search *search);
SearchStatus best_first_start(Search *search);
void best_first_inspect(const Search *search, Node *node);
void best_first_each_open(const Search *search, NodeVisitor *visit, void *context);
bool best_first_path(Search *search, Path *path);

/* The SearchOps of a search whose state is of that type, and holds nothing more to release. */
#define BEST_FIRST_OPS(type, prepare_op, advance_op, path_op)                                      \
    {                                                                                              \
        .size = sizeof(type), .prepare = (prepare_op), .release = best_first_release,              \
        .start = best_first_start, .advance = (advance_op), .inspect = best_first_inspect,         \
        .each_open = best_first_each_open, .path = (path_op)                                       \
    }

#define BEST_FIRST_OPTIONS                                                                         \
    (TAKES_TIES | TAKES(OPTION_QUEUE) | TAKES(OPTION_HEURISTIC) | TAKES(OPTION_WEIGHT))

/* Makes every vertex untouched and empties the open list. */
void best_first_forget(BestFirst *self);

/* Appends the vertices from s back to the start. False when memory runs out. */
bool best_first_path_back(const BestFirst *self, Point s, Path *path);

/* A counted line-of-sight check that also honours SearchSetup.cell_endpoints. */
bool best_first_sees(BestFirst *self, Point a, Point b);

/* Of the steps from a vertex, those that no-squeeze allows. */
Moves best_first_unsqueezed(const BestFirst *self, Point s, Moves moves);

/* A point as a node of the open list: the number grows in row-major order. */
enum { COORDINATE_BITS = RANK_BITS / 2 };

static inline uint32_t point_number(Point s) {
    return (uint32_t)s.y << COORDINATE_BITS | (uint32_t)s.x;
}

static inline Point numbered_point(uint32_t number) {
    return (Point){(int32_t)(number % (1U << COORDINATE_BITS)),
                   (int32_t)(number >> COORDINATE_BITS)};
}

static inline Vertex *vertex_at(const BestFirst *self, Point s) {
    return &self->vertices[s.y * self->columns + s.x];
}

/* A sparse search must use this, and none of the functions that find a vertex by its Point. */
static ALWAYS_INLINE Vertex *find_vertex(const BestFirst *self, bool sparse, Point s) {
    if (!sparse)
        return vertex_at(self, s);
    return &self->vertices[number_of(&self->numbering, s, self->search.start, self->search.goal)];
}

static inline Cost vertex_g(const Vertex *vertex) {
    return vertex->g_minus_infinity + COST_INFINITE;
}

/* A parent as one number, which is quick to compare and never the 0 of an untouched vertex. */
static inline uint32_t parent_code(Point parent) {
    return point_number(parent) + 1;
}

static inline Point vertex_parent(const Vertex *vertex) {
    return numbered_point(vertex->parent - 1);
}

static inline const Vertex *neighbour_of(const BestFirst *self, const Vertex *vertex,
                                         Direction direction) {
    const Point step = point_step((Point){0, 0}, direction);
    return vertex + step.y * self->columns + step.x;
}

static inline Cost g_of(const BestFirst *self, Point s) {
    return vertex_g(vertex_at(self, s));
}

static inline Cost h_of(const BestFirst *self, Point s) {
    return distance(self->heuristic, s, self->search.goal);
}

static inline Point parent_of(const BestFirst *self, Point s) {
    return vertex_parent(vertex_at(self, s));
}

static inline bool is_closed(const BestFirst *self, Point s) {
    return vertex_at(self, s)->state == NODE_CLOSED;
}

static inline bool improves(const BestFirst *self, Point s, Cost g) {
    return g + self->tolerance < g_of(self, s);
}

/* succ(s) in the any-angle world. */
static inline Moves successors(const BestFirst *self, Point s) {
    const Moves moves = vertex_moves(self->search.setup.grid, s);
    return self->sight.no_squeeze ? best_first_unsqueezed(self, s, moves) : moves;
}

static inline void set_parent(Vertex *vertex, Point parent, Cost g, Via via) {
    vertex->g_minus_infinity = g - COST_INFINITE;
    vertex->parent = parent_code(parent);
    vertex->via = (uint8_t)via;
}

/* Gives s a smaller g and a new parent, and its place on the open list. */
static ALWAYS_INLINE void open_found_vertex(BestFirst *self, Vertex *vertex, Point s, Point parent,
                                            Cost g, Via via) {
    const bool is_new = vertex->state == NODE_UNTOUCHED;
    /* Written every time and kept only if new, which saves an unpredictable branch. */
    self->generated[self->generated_count] = (uint32_t)(vertex - self->vertices);
    self->generated_count += is_new;
    self->search.counts.generated = self->generated_count;
    set_parent(vertex, parent, g, via);
    vertex->state = NODE_OPEN;
    open_push(&self->open, point_number(s), g, h_of(self, s));
    if (UNLIKELY(search_is_watched(&self->search)))
        search_notify(&self->search, is_new ? NODE_GENERATED : NODE_IMPROVED, s);
}

static ALWAYS_INLINE void open_vertex(BestFirst *self, Point s, Point parent, Cost g, Via via) {
    open_found_vertex(self, vertex_at(self, s), s, parent, g, via);
}

void best_first_sort_due(BestFirst *self);

/* Finds the first open vertex, dropping outdated entries on the way. NULL if there is none. */
static ALWAYS_INLINE Vertex *first_open_vertex(BestFirst *self, bool sparse, Point *s) {
    for (;;) {
        if (!sparse && self->open.sorted_count == 0)
            best_first_sort_due(self);
        uint32_t number = 0;
        if (!open_first(&self->open, &number))
            return NULL;
        *s = numbered_point(number);
        Vertex *vertex = find_vertex(self, sparse, *s);
        if (vertex->state != NODE_CLOSED)
            return vertex;
        open_pop(&self->open);
    }
}

typedef void VertexStep(BestFirst *self, Point s);

/* The main loop. `select`, if there is one, sees each vertex as it leaves the open list, and the
 * goal; `expand` tries the successors. The goal itself stays open. */
static ALWAYS_INLINE SearchStatus best_first_loop(BestFirst *self, bool sparse, uint64_t limit,
                                                  VertexStep *select, VertexStep *expand) {
    Search *search = &self->search;
    Point s;
    for (;; limit--) {
        Vertex *vertex = first_open_vertex(self, sparse, &s);
        if (vertex == NULL)
            return self->open.failed ? SEARCH_NO_MEMORY : SEARCH_NO_PATH;
        const bool found = point_equal(s, search->goal);
        if (limit == 0 && !found)
            return SEARCH_RUNNING;
        if (select != NULL)
            select(self, s);
        if (found)
            return SEARCH_FOUND;

        open_pop(&self->open);
        search->counts.expanded++;
        search->counts.reexpanded += vertex->was_expanded;
        vertex->state = NODE_CLOSED;
        vertex->was_expanded = true;
        if (UNLIKELY(search_is_watched(search)))
            search_notify(search, NODE_EXPANDED, s);
        expand(self, s);
    }
}

static ALWAYS_INLINE SearchStatus best_first_advance(Search *search, uint64_t limit,
                                                     VertexStep *select, VertexStep *expand) {
    return best_first_loop((BestFirst *)search, false, limit, select, expand);
}

#endif
