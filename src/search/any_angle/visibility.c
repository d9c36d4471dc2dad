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

/* What takes as long as one word of the horizon: looking at corners, or checking edges. About one
 * untouched corner in four has a taut edge to check. */
enum { CORNERS_A_WORD = 16, CHECKS_A_WORD = 2, TAUT_SHARE = 4 };

typedef struct {
    BestFirst base;
    CornerList corners;
    Horizon horizon;

    Point *frontier; /* the open vertices, and some that have been closed since */
    size_t frontier_count;

    bool trusts_parents; /* h is consistent, so a vertex has its best parent when it is expanded */
    Bends bends;         /* under taut, what that parent allows */
} Visibility;

static bool prepare(Search *search) {
    Visibility *self = (Visibility *)search;
    const SearchSetup *setup = &search->setup;
    const Grid *grid = setup->grid;
    if (!corners_init(&self->corners, grid, setup->spec.no_squeeze, setup->meter))
        return false;
    const Heuristic heuristic = setup->spec.heuristic;
    self->trusts_parents = heuristic == HEURISTIC_ZERO ||
                           (setup->spec.weight <= 1 &&
                            (heuristic == HEURISTIC_EUCLID || heuristic == HEURISTIC_CHEBYSHEV));
    self->frontier = memory_alloc(setup->meter, self->corners.count + 1, sizeof *self->frontier);
    return self->frontier != NULL && horizon_init(&self->horizon, grid, setup->meter) &&
           best_first_prepare_any_angle(search);
}

static void release(Search *search) {
    memory_free(((Visibility *)search)->frontier);
    corners_free(&((Visibility *)search)->corners);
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

/* Updates the corners within the horizon, or else all, in row-major order, and then the goal. */
static void update_vertices(Visibility *self, Point s) {
    const Horizon *horizon = &self->horizon;
    if (horizon->budget < 0) {
        for (size_t i = 0; i < self->corners.count; i++)
            update_vertex(self, s, self->corners.points[i]);
    }
    for (int32_t y = horizon->top; horizon->budget >= 0 && y <= horizon->bottom; y++) {
        const Stretch row = horizon->rows[y];
        const Point *corner = corners_from(&self->corners, (Point){row.first, y});
        for (; corner->y == y && corner->x <= row.last; corner++)
            update_vertex(self, s, *corner);
    }
    if (!is_corner(&self->corners, self->base.search.goal))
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

static uint64_t untouched_count(const Visibility *self) {
    const Search *search = &self->base.search;
    uint64_t vertices = self->corners.count;
    if (!is_corner(&self->corners, search->start))
        vertices++;
    if (!is_corner(&self->corners, search->goal))
        vertices++;
    return vertices - search->counts.generated;
}

/* How many edges from s would lower a g if they were clear: those to every untouched vertex, and
 * to some open ones. */
static uint64_t edges_to_check(Visibility *self, Point s) {
    const BestFirst *base = &self->base;
    uint64_t edges = untouched_count(self);
    const Cost g = g_of(base, s);
    size_t kept = 0;
    for (size_t i = 0; i < self->frontier_count; i++) {
        const Point next = self->frontier[i];
        if (is_closed(base, next))
            continue;
        self->frontier[kept++] = next;
        if (improves(base, next, g + distance(EUCLID, s, next)))
            edges++;
    }
    self->frontier_count = kept;
    return edges;
}

/* Begins the sweep, which may take as long as the checks that it is meant to save. */
static void begin_horizon(Visibility *self, Point s, uint64_t checks) {
    const uint64_t budget = self->corners.count / CORNERS_A_WORD + checks / CHECKS_A_WORD;
    horizon_begin(&self->horizon, s, (int64_t)budget);
}

/* Every edge that would lower a g counts as checked, whether alone or by the horizon. */
static void expand(BestFirst *base, Point s) {
    Visibility *self = (Visibility *)base;
    const uint64_t edges = edges_to_check(self, s);
    const uint64_t checks = base->search.counts.sight_checks + edges;
    begin_horizon(self, s, edges);
    if (!horizon_look_all_round(&self->horizon))
        base->open.failed = true;
    update_vertices(self, s);
    base->search.counts.sight_checks = checks;
}

static void expand_taut(BestFirst *base, Point s) {
    Visibility *self = (Visibility *)base;
    begin_horizon(self, s, untouched_count(self) / TAUT_SHARE);
    if (self->trusts_parents && !point_equal(s, base->search.start)) {
        self->bends = bends_at(self->horizon.grid, s, vector_between(parent_of(base, s), s));
        if (!look_round_bends(&self->horizon, &self->bends))
            base->open.failed = true;
    } else if (!horizon_look_all_round(&self->horizon)) {
        base->open.failed = true;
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

const Algorithm visibility_algorithm = {
    .name = "visibility",
    .title = "Visibility graph",
    .summary = "Runs A* between the corners that see each other. Always shortest.",
    .world = &any_angle_world,
    .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE) | TAKES(OPTION_TAUT),
    .queue = QUEUE_BUCKETS,
    .promise = PROMISE_CHEAPEST,
    .has_sparse_nodes = true,
    .ops = &OPS,
};
