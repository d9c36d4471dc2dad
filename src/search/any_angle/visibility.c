/* A* on the visibility graph: the start, the goal and the corners of the walls, joined wherever
 * they see each other. Its shortest path is a shortest any-angle path.
 *
 * The graph is never built. An edge is checked when it would lower a g, and a corner is left out
 * unless a wall juts out there, since a shortest path turns nowhere else. Most corners lie beyond
 * the horizon of the vertex being expanded, which settles all their checks at once. */
#include "search/any_angle/corners.h"
#include "search/any_angle/horizon.h"
#include "search/any_angle/taut.h"
#include "search/best_first.h"

typedef struct {
    BestFirst base;
    Membership *corners;
    size_t corner_count;
    Horizon horizon;

    Point *frontier; /* the open vertices, and some that have been closed since */
    size_t frontier_count;

    /* Under taut: whether a vertex has its best parent when it is expanded, and what that allows.
     */
    bool trusts_parents;
    Bends bends;
} Visibility;

static bool is_corner(const Visibility *self, Point vertex) {
    const Grid *grid = self->base.search.setup.grid;
    return self->corners(grid, grid_index(grid, vertex)) & 1;
}

static bool prepare(Search *search) {
    Visibility *self = (Visibility *)search;
    const SearchSetup *setup = &search->setup;
    const Grid *grid = setup->grid;
    self->corners = setup->spec.no_squeeze ? jutting_corners : all_corners;
    const uint32_t end = grid_index(grid, (Point){-1, grid->height + 1});
    for (uint32_t index = grid_index(grid, (Point){-1, 0}); index < end; index += 64)
        self->corner_count += (size_t)count_bits(self->corners(grid, index));

    const Heuristic heuristic = setup->spec.heuristic;
    self->trusts_parents = heuristic == HEURISTIC_ZERO ||
                           (setup->spec.weight <= 1 &&
                            (heuristic == HEURISTIC_EUCLID || heuristic == HEURISTIC_CHEBYSHEV));
    self->frontier = memory_alloc(setup->meter, self->corner_count + 1, sizeof *self->frontier);
    return self->frontier != NULL && horizon_init(&self->horizon, grid, setup->meter) &&
           best_first_prepare_any_angle(search);
}

static void release(Search *search) {
    memory_free(((Visibility *)search)->frontier);
    horizon_free(&((Visibility *)search)->horizon);
    best_first_release(search);
}

static SearchStatus start(Search *search) {
    ((Visibility *)search)->frontier_count = 0;
    return best_first_start(search);
}

/* A parent that is not the best may hide a bend that the best one would make. Where that can
 * happen, it is enough that some path could bend round both ends of the edge. */
static bool is_taut(const Visibility *self, Point s, Point next) {
    const Search *search = &self->base.search;
    if (!point_equal(next, search->goal) && !can_bend(search->setup.grid, s, next))
        return false;
    if (point_equal(s, search->start))
        return true;
    return self->trusts_parents ? bends_allow(&self->bends, vector_between(s, next))
                                : can_bend(search->setup.grid, next, s);
}

static void update_vertex(Visibility *self, Point s, Point next) {
    BestFirst *base = &self->base;
    if ((base->search.setup.spec.taut && !is_taut(self, s, next)) || is_closed(base, next))
        return;
    const Cost g = g_of(base, s) + distance(EUCLID, s, next);
    if (!improves(base, next, g) || !best_first_sees(base, s, next))
        return;
    if (vertex_at(base, next)->state == NODE_UNTOUCHED)
        self->frontier[self->frontier_count++] = next;
    open_vertex(base, next, s, g, VIA_EDGE);
}

/* The corners within the horizon, in row-major order, and then the goal. */
static void update_vertices(Visibility *self, Point s) {
    const Horizon *horizon = &self->horizon;
    for (int32_t y = horizon->top; y <= horizon->bottom; y++) {
        const Stretch row = horizon->rows[y];
        for (int32_t x = row.first; x <= row.last; x += 64) {
            uint64_t word = self->corners(horizon->grid, grid_index(horizon->grid, (Point){x, y}));
            for (; word != 0 && x + lowest_bit(word) <= row.last; word &= word - 1)
                update_vertex(self, s, (Point){x + lowest_bit(word), y});
        }
    }
    if (!is_corner(self, self->base.search.goal))
        update_vertex(self, s, self->base.search.goal);
}

static Ray ray_of(Vector v) {
    return v.y != 0 ? (Ray){.run = v.x, .rise = abs(v.y)} : ray_along_row((Side)sign_of(v.x));
}

static bool look_round_bends(Horizon *horizon, const Bends *bends) {
    bool ok = true;
    for (const Bend *bend = bends->items; ok && bend < bends->items + bends->count; bend++) {
        const Ray a = ray_of(bend->straight), b = ray_of(bend->wall);
        const Heading heading = bend->straight.y + bend->wall.y > 0 ? DOWNWARD : UPWARD;
        ok = ray_compare(a, b) < 0 ? horizon_look(horizon, heading, a, b)
                                   : horizon_look(horizon, heading, b, a);
    }
    return ok;
}

/* How many edges from s would lower a g if they were clear: those to every untouched vertex, and
 * to some open ones. */
static uint64_t edges_to_check(Visibility *self, Point s) {
    const BestFirst *base = &self->base;
    uint64_t edges = self->corner_count + !is_corner(self, base->search.start) +
                     !is_corner(self, base->search.goal) - base->search.counts.generated;
    const Cost g = g_of(base, s);
    size_t kept = 0;
    for (size_t i = 0; i < self->frontier_count; i++) {
        const Point next = self->frontier[i];
        if (is_closed(base, next))
            continue;
        self->frontier[kept++] = next;
        edges += improves(base, next, g + distance(EUCLID, s, next));
    }
    self->frontier_count = kept;
    return edges;
}

/* Every edge that would lower a g counts as checked, whether alone or by the horizon. */
static void expand(BestFirst *base, Point s) {
    Visibility *self = (Visibility *)base;
    const uint64_t checks = base->search.counts.sight_checks + edges_to_check(self, s);
    horizon_begin(&self->horizon, s);
    base->open.failed |= !horizon_look_all_round(&self->horizon);
    update_vertices(self, s);
    base->search.counts.sight_checks = checks;
}

static void expand_taut(BestFirst *base, Point s) {
    Visibility *self = (Visibility *)base;
    horizon_begin(&self->horizon, s);
    if (self->trusts_parents && !point_equal(s, base->search.start)) {
        self->bends = bends_at(self->horizon.grid, s, vector_between(parent_of(base, s), s));
        base->open.failed |= !look_round_bends(&self->horizon, &self->bends);
    } else {
        base->open.failed |= !horizon_look_all_round(&self->horizon);
    }
    update_vertices(self, s);
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_advance(search, limit, NULL, search->setup.spec.taut ? expand_taut : expand);
}

static const SearchOps OPS = {.size = sizeof(Visibility),
                              .prepare = prepare,
                              .release = release,
                              .start = start,
                              .advance = advance,
                              .inspect = best_first_inspect,
                              .each_open = best_first_each_open,
                              .path = best_first_path};

const Algorithm visibility_algorithm = {.name = "visibility",
                                        .title = "Visibility graph",
                                        .world = &any_angle_world,
                                        .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE) |
                                                   TAKES(OPTION_TAUT),
                                        .queue = QUEUE_BUCKETS,
                                        .ops = &OPS};
